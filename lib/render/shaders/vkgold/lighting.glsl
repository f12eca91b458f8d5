// Shades a surface with the scene's lights, shadows and environment.
#pragma once
#include <vkgold/brdf.glsl>
#include <vkgold/environment.glsl>
#include <vkgold/iridescence.glsl>
#include <vkgold/lights.glsl>
#include <vkgold/surface.glsl>
#include <vkgold/transmission.glsl>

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

// What an iridescent film reflects, on the non-metal and on the metal. It is the same for every light.
mat2x3 vgFilm(Surface surface) {
  if (!VG_IRIDESCENT) return mat2x3(0);
  float nv = clamp(dot(surface.normal, toCamera(surface.position)), 0.0, 1.0);
  return mat2x3(
    vgFilmReflectance(nv, surface.iridescenceIor, surface.iridescenceThickness, vgHeadOn(surface)),
    vgFilmReflectance(nv, surface.iridescenceIor, surface.iridescenceThickness, surface.color.rgb)
  );
}

// Puts the film in the place of the surface's own reflectance. `body` is the light from beneath the surface.
vec3 vgUnderFilm(Surface surface, mat2x3 film, vec3 color, vec3 body, vec3 glossy) {
  vec3 nonMetal = body * max(1.0 - max(max(film[0].r, film[0].g), film[0].b), 0.0) + glossy * film[0];
  float share = surface.iridescenceThickness > 0.0 ? surface.iridescence : 0.0;
  return mix(color, mix(nonMetal, glossy * film[1], surface.metallic), share);
}

// The colour that light from the far side has when it has been scattered through.
vec3 vgScatteredThrough(Surface surface) {
  return surface.diffuseTransmissionColor * vgUnabsorbed(surface, vgCrossing(surface, surface.normal));
}

vec3 vgReflectLight(Surface surface, mat2x3 film, Light light) {
  vec3 toViewer = toCamera(surface.position), halfway = vgHalfway(light.direction, toViewer);
  float facing = dot(surface.normal, light.direction), nl = clamp(facing, 0.0, 1.0);
  // A light on the far side comes through as its mirror image would be reflected.
  vec3 mirrored = reflect(light.direction, surface.normal);
  if ((VG_TRANSMISSIVE || VG_TRANSLUCENT) && facing < 0.0) halfway = vgHalfway(mirrored, toViewer);
  float grazing = vgGrazing(min(dot(toViewer, halfway), 1.0));
  float glossy = vgGlossy(surface.normal, light.direction, toViewer, halfway, surface.roughness);
  if (VG_ANISOTROPIC && surface.anisotropy > 0.0) {
    vec3 tangent = surface.anisotropyDirection;
    glossy = vgAnisotropic(surface.normal, tangent, light.direction, toViewer, halfway, surface.roughness, surface.anisotropy);
  }

  vec3 body = surface.color.rgb * (nl / VG_PI);
  if (VG_TRANSLUCENT) body = mix(body, vgScatteredThrough(surface) * max(-facing, 0.0) / VG_PI, surface.diffuseTransmission);
  if (VG_TRANSMISSIVE) {
    float through = vgGlossy(surface.normal, mirrored, toViewer, halfway, surface.roughness * sqrt(vgScattering(surface.ior)));
    body = mix(body, vgTint(surface) * through, surface.transmission);
  }
  vec3 fresnel = mix(vgHeadOn(surface), vec3(surface.specular), grazing);
  vec3 nonMetal = mix(body, vec3(glossy), fresnel);
  vec3 color = mix(nonMetal, mix(surface.color.rgb, vec3(1), grazing) * glossy, surface.metallic);
  if (VG_IRIDESCENT) color = vgUnderFilm(surface, film, color, body, vec3(glossy));
  if (VG_SHEENY) {
    float nv = clamp(dot(surface.normal, toViewer), 0.0, 1.0);
    color *= min(vgUnderSheen(surface, nv), vgUnderSheen(surface, VG_TRANSLUCENT ? min(abs(facing), 1.0) : nl));
    color += surface.sheenColor * vgSheen(nl, nv, dot(surface.normal, halfway), surface.sheenRoughness);
  }
  if (VG_COATED) {
    float coat = vgGlossy(surface.clearcoatNormal, light.direction, toViewer, halfway, surface.clearcoatRoughness);
    color = mix(color, vec3(coat), vgCoat(surface, toViewer));
  }
  return color * light.color;
}

// What a surface reflects of one light to the camera.
vec3 reflectLight(Surface surface, Light light) {
  return vgReflectLight(surface, vgFilm(surface), light);
}

// An anisotropic surface mirrors its surroundings as fibres across its direction would: by a normal bent to the viewer.
vec3 vgMirrorNormal(Surface surface, vec3 toViewer) {
  if (!VG_ANISOTROPIC) return surface.normal;
  vec3 fibre = cross(surface.normal, surface.anisotropyDirection);
  float kept = 1.0 - surface.anisotropy * (1.0 - surface.roughness);
  return vgHalfway(mix(toViewer - fibre * dot(fibre, toViewer), surface.normal, kept * kept * kept * kept), vec3(0));
}

vec3 vgReflectEnvironment(Surface surface, mat2x3 film) {
  if (VG_ENVIRONMENT == VG_DARK && !VG_TRANSMISSIVE) return vec3(0);
  vec3 toViewer = toCamera(surface.position), mirrored = reflect(-toViewer, vgMirrorNormal(surface, toViewer));
  float nv = clamp(dot(surface.normal, toViewer), 0.0, 1.0);
  vec2 albedo = vgGlossyAlbedo(nv, surface.roughness);
  vec3 glossy = environmentLight(mirrored, surface.roughness), matte = environmentLight(surface.normal, 1.0);

  vec3 body = surface.color.rgb * matte;
  if (VG_TRANSLUCENT) {
    body = mix(body, vgScatteredThrough(surface) * environmentLight(-surface.normal, 1.0), surface.diffuseTransmission);
  }
  if (VG_TRANSMISSIVE) body = mix(body, vgTransmitted(surface), surface.transmission);
  vec3 nonMetal = mix(body, glossy, vgReflected(albedo, vgHeadOn(surface), surface.specular));
  vec3 color = mix(nonMetal, glossy * vgReflected(albedo, min(surface.color.rgb, 1.0), 1.0), surface.metallic);
  if (VG_IRIDESCENT) color = vgUnderFilm(surface, film, color, body, glossy);
  if (VG_SHEENY) {
    color = color * vgUnderSheen(surface, nv) + surface.sheenColor * vgSheenAlbedo(nv, surface.sheenRoughness) * matte;
  }
  if (VG_COATED) {
    vec3 coat = environmentLight(reflect(-toViewer, surface.clearcoatNormal), surface.clearcoatRoughness);
    color = mix(color, coat, vgCoat(surface, toViewer));
  }
  return color * surface.occlusion;
}

// What a surface reflects of the environment to the camera, with what it lets through of the scene behind it.
vec3 reflectEnvironment(Surface surface) {
  return vgReflectEnvironment(surface, vgFilm(surface));
}

// Where nothing lies behind glass, alpha lets through what all its channels do, and the rest is drawn as over white.
vec4 vgOverNothing(Surface surface, vec3 color) {
  float nv = clamp(dot(surface.normal, toCamera(surface.position)), 0.0, 1.0);
  vec3 reflected = vgReflected(vgGlossyAlbedo(nv, surface.roughness), vgHeadOn(surface), surface.specular);
  float uncovered = surface.transmission * (1.0 - surface.metallic) * (1.0 - vgBehind(surface, surface.ior).a);
  vec3 through = min(vgTint(surface), 1.0) * (1.0 - reflected) * uncovered;
  float clear = min(min(through.r, through.g), through.b);
  color += through - clear;
  // The screen holds colours multiplied by their alpha, so a highlight needs one as high as itself.
  vec3 shown = toDisplay(color);
  return vec4(color, max(1.0 - clear, max(max(shown.r, shown.g), shown.b)) * surface.color.a);
}

// The linear light that leaves a surface for the camera, by glTF's model, and its alpha.
vec4 shade(Surface surface) {
  mat2x3 film = vgFilm(surface);
  vec3 color = vgReflectEnvironment(surface, film) + surface.emissive * (1.0 - vgCoat(surface, toCamera(surface.position)));
  for (int i = 0; i < frame.lightCount; i++) {
    color += vgReflectLight(surface, film, lightAt(i, surface.position, surface.meshNormal));
  }
  return VG_TRANSMISSIVE && VG_TRANSPARENT ? vgOverNothing(surface, color) : vec4(color, surface.color.a);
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
