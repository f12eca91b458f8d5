// What is seen through glass: the backdrop, an image of all that is not glass, bent, blurred and dimmed. Private.
#pragma once
#include <vkgold/frame.glsl>

// Linear light, multiplied by its alpha, with mipmaps.
layout(set = 1, binding = 5) uniform sampler2D vgBackdrop;

// How much of its roughness a surface shows in what it lets through: none if its index is that of air.
float vgScattering(float ior) {
  return ior == 0.0 ? 1.0 : clamp(2.0 * ior - 2.0, 0.0, 1.0);
}

// The way through a volume along a unit direction. `extent` is the square of its thickness, as a matrix.
vec3 vgCrossing(mat3 extent, vec3 direction) {
  return direction * sqrt(max(dot(direction, extent * direction), 0.0));
}

// The camera's ray inside a surface, by Snell's law. An index of 0 stands for an infinite one.
vec3 vgRefracted(vec3 toViewer, vec3 normal, float ior) {
  return refract(-toViewer, normal, ior == 0.0 ? 0.0 : 1.0 / max(ior, 1.0));
}

// The backdrop at the point where a ray leaves the glass.
vec4 vgBehind(vec3 exit, float roughness) {
  vec4 point = frame.viewProjection * vec4(exit, 1.0);
  // The blur doubles with each tenth of roughness, from a 1024th of the height, so it is alike at every size.
  float unit = frame.resolution.y / 1024.0;
  float pixels = unit * (exp2(10.0 * roughness) - 1.0) + min(unit, 1.0);
  return textureLod(vgBackdrop, point.xy / max(point.w, 1e-20) * 0.5 + 0.5, log2(pixels));
}
