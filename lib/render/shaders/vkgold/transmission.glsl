// What is seen through glass: the backdrop, an image of all that is not glass, bent, blurred and dimmed. Private.
#pragma once
#include <vkgold/frame.glsl>
#include <vkgold/surface.glsl>

// Linear light, multiplied by its alpha, with mipmaps.
layout(set = 1, binding = 5) uniform sampler2D vgBackdrop;

// How much of its roughness a surface shows in what it lets through: none if its index is that of air.
float vgScattering(float ior) {
  return ior == 0.0 ? 1.0 : clamp(2.0 * ior - 2.0, 0.0, 1.0);
}

// The way through the volume in the world, from a unit direction.
vec3 vgCrossing(Surface surface, vec3 direction) {
  return direction * surface.thickness * sqrt(max(dot(direction, surface.stretch * direction), 0.0));
}

// The same for the camera's ray, which Snell's law bends. An index of 0 stands for an infinite one.
vec3 vgRefracted(Surface surface, float ior) {
  return vgCrossing(surface, refract(-toCamera(surface.position), surface.normal, ior == 0.0 ? 0.0 : 1.0 / max(ior, 1.0)));
}

vec3 vgUnabsorbed(Surface surface, vec3 way) {
  return exp(-surface.absorption * length(way));
}

// The backdrop where the ray leaves the volume.
vec4 vgBehind(Surface surface, float ior) {
  vec4 exit = frame.viewProjection * vec4(surface.position + vgRefracted(surface, ior), 1.0);
  // The blur doubles with each tenth of roughness, from a 1024th of the height, so it is alike at every size.
  float unit = frame.resolution.y / 1024.0;
  float pixels = unit * (exp2(10.0 * surface.roughness * vgScattering(ior)) - 1.0) + min(unit, 1.0);
  return textureLod(vgBackdrop, exit.xy / max(exit.w, 1e-20) * 0.5 + 0.5, log2(pixels));
}

// The share of the light behind that comes through, before the surface's reflection takes its own.
vec3 vgTint(Surface surface) {
  return surface.color.rgb * vgUnabsorbed(surface, vgRefracted(surface, surface.ior));
}

vec3 vgTransmitted(Surface surface) {
  vec3 light = vgBehind(surface, surface.ior).rgb;
  if (VG_DISPERSIVE) {
    float spread = 0.025 * max(surface.ior - 1.0, 0.0) * surface.dispersion;
    light.r = vgBehind(surface, surface.ior - min(spread, max(surface.ior - 1.0, 0.0))).r;
    light.b = vgBehind(surface, surface.ior + spread).b;
  }
  return light * vgTint(surface);
}
