// All that shading needs to know about a point.
#pragma once

// Colours are linear; `position` and the unit normals are in world space.
struct Surface {
  vec3 position;
  vec3 normal;
  vec4 color;
  float metallic;
  float roughness;
  vec3 emissive;
  float occlusion;
  float ior;
  float specular;
  vec3 specularColor;
  float clearcoat;
  float clearcoatRoughness;
  vec3 clearcoatNormal;
  vec3 sheenColor;
  float sheenRoughness;
  float shininess;
  // The mesh's own normal, without a normal texture: shadows are looked up along it.
  vec3 meshNormal;
};

// A plain surface, neither metal nor varnished, whose other members can then be set.
Surface plainSurface(vec3 position, vec3 normal, vec4 color) {
  return Surface(
    position, normal, color, 0.0, 0.5, vec3(0), 1.0, 1.5, 1.0, vec3(1), 0.0, 0.0, normal, vec3(0), 0.5, 32.0, normal
  );
}
