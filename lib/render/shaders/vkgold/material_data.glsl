// A material's numbers, which vertex and fragment shaders share. Private.
#pragma once

// In the order of TEXTURE_SLOTS.
const int VG_BASE_COLOR = 0, VG_METALLIC_ROUGHNESS = 1, VG_NORMAL = 2, VG_OCCLUSION = 3, VG_EMISSIVE = 4;
const int VG_SPECULAR = 5, VG_SPECULAR_COLOR = 6, VG_CLEARCOAT = 7, VG_CLEARCOAT_ROUGHNESS = 8;
const int VG_CLEARCOAT_NORMAL = 9, VG_SHEEN_COLOR = 10, VG_SHEEN_ROUGHNESS = 11, VG_SLOTS = 12;

// A bit for each slot that has a texture, a bit for each that has a transform, and two bits for each one's UV set.
layout(constant_id = 110) const int VG_TEXTURES = 0;
layout(constant_id = 111) const int VG_TRANSFORMS = 0;
layout(constant_id = 112) const int VG_UV_SETS = 0;

layout(set = 2, binding = 0) uniform VgMaterial {
  vec4 baseColor;
  vec3 emissive;
  float metallic;
  vec3 specularColor;
  float specular;
  vec3 sheenColor;
  float sheenRoughness;
  float roughness;
  float ior;
  float clearcoat;
  float clearcoatRoughness;
  float normalScale;
  float clearcoatNormalScale;
  float occlusionStrength;
  float alphaCutoff;
  float shininess;
  float pointSize;
  mat3x2 transforms[VG_SLOTS];
} vgMaterial;
