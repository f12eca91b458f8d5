// Shades a surface with the scene's lights, shadows and environment.
#pragma once
#include <vkgold/brdf.glsl>
#include <vkgold/environment.glsl>
#include <vkgold/lights.glsl>
#include <vkgold/surface.glsl>

// Off only for built-in materials that have no such layer.
layout(constant_id = 104) const bool VG_COATED = true;
layout(constant_id = 105) const bool VG_SHEENY = true;

float vgReflectance(float ior) {
  float ratio = (ior - 1.0) / (ior + 1.0);
  return ratio * ratio;
}

// What a non-metal reflects head-on.
vec3 vgHeadOn(Surface surface) {
  return min(vgReflectance(surface.ior) * surface.specularColor, 1.0) * surface.specular;
}

// How much of what lies beneath the sheen is let through.
float vgUnderSheen(Surface surface, float cosine) {
  vec3 sheen = surface.sheenColor;
  return 1.0 - max(max(sheen.r, sheen.g), sheen.b) * vgSheenAlbedo(cosine, surface.sheenRoughness);
}

// The share of the clear coat in what is seen.
float vgCoat(Surface surface, vec3 toViewer) {
  float cosine = clamp(dot(surface.clearcoatNormal, toViewer), 0.0, 1.0);
  return VG_COATED ? surface.clearcoat * mix(vgReflectance(surface.ior), 1.0, vgGrazing(cosine)) : 0.0;
}

vec3 vgHalfway(vec3 a, vec3 b) {
  return (a + b) * inversesqrt(max(dot(a + b, a + b), 1e-20));
}

// What a surface reflects of one light to the camera.
vec3 reflectLight(Surface surface, Light light) {
  vec3 toViewer = toCamera(surface.position), halfway = vgHalfway(light.direction, toViewer);
  float nl = clamp(dot(surface.normal, light.direction), 0.0, 1.0);
  float grazing = vgGrazing(min(dot(toViewer, halfway), 1.0));
  float glossy = vgGlossy(surface.normal, light.direction, toViewer, halfway, surface.roughness);

  vec3 fresnel = mix(vgHeadOn(surface), vec3(surface.specular), grazing);
  vec3 nonMetal = mix(surface.color.rgb * (nl / VG_PI), vec3(glossy), fresnel);
  vec3 color = mix(nonMetal, mix(surface.color.rgb, vec3(1), grazing) * glossy, surface.metallic);
  if (VG_SHEENY) {
    float nv = clamp(dot(surface.normal, toViewer), 0.0, 1.0);
    color *= min(vgUnderSheen(surface, nv), vgUnderSheen(surface, nl));
    color += surface.sheenColor * vgSheen(nl, nv, dot(surface.normal, halfway), surface.sheenRoughness);
  }
  if (VG_COATED) {
    float coat = vgGlossy(surface.clearcoatNormal, light.direction, toViewer, halfway, surface.clearcoatRoughness);
    color = mix(color, vec3(coat), vgCoat(surface, toViewer));
  }
  return color * light.color;
}

// What a surface reflects of the environment to the camera.
vec3 reflectEnvironment(Surface surface) {
  if (VG_ENVIRONMENT == VG_DARK) return vec3(0);
  vec3 toViewer = toCamera(surface.position), mirrored = reflect(-toViewer, surface.normal);
  float nv = clamp(dot(surface.normal, toViewer), 0.0, 1.0);
  vec2 albedo = vgGlossyAlbedo(nv, surface.roughness);
  vec3 glossy = environmentLight(mirrored, surface.roughness), matte = environmentLight(surface.normal, 1.0);

  vec3 nonMetal = mix(surface.color.rgb * matte, glossy, vgReflected(albedo, vgHeadOn(surface), surface.specular));
  vec3 color = mix(nonMetal, glossy * vgReflected(albedo, min(surface.color.rgb, 1.0), 1.0), surface.metallic);
  if (VG_SHEENY) {
    color = color * vgUnderSheen(surface, nv) + surface.sheenColor * vgSheenAlbedo(nv, surface.sheenRoughness) * matte;
  }
  if (VG_COATED) {
    vec3 coat = environmentLight(reflect(-toViewer, surface.clearcoatNormal), surface.clearcoatRoughness);
    color = mix(color, coat, vgCoat(surface, toViewer));
  }
  return color * surface.occlusion;
}

// The linear light that leaves a surface for the camera, by glTF's model, and its alpha.
vec4 shade(Surface surface) {
  vec3 color = reflectEnvironment(surface) + surface.emissive * (1.0 - vgCoat(surface, toCamera(surface.position)));
  for (int i = 0; i < frame.lightCount; i++) {
    color += reflectLight(surface, lightAt(i, surface.position, surface.meshNormal));
  }
  return vec4(color, surface.color.a);
}

// The same by Blinn-Phong, scaled so that a highlight keeps its energy as it gets smaller.
vec4 shadePhong(Surface surface) {
  vec3 color = surface.emissive + surface.color.rgb * environmentLight(surface.normal, 1.0) * surface.occlusion;
  vec3 specular = surface.specularColor * surface.specular * (surface.shininess + 8.0) / 8.0;
  for (int i = 0; i < frame.lightCount; i++) {
    Light light = lightAt(i, surface.position, surface.meshNormal);
    float nh = dot(surface.normal, vgHalfway(light.direction, toCamera(surface.position)));
    vec3 reflected = surface.color.rgb + specular * pow(max(nh, 1e-6), surface.shininess);
    color += reflected / VG_PI * light.color * max(dot(surface.normal, light.direction), 0.0);
  }
  return vec4(color, surface.color.a);
}
