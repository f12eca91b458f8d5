// The light that comes from all around.
#pragma once
#include <vkgold/frame.glsl>

layout(constant_id = 102) const int VG_ENVIRONMENT = 0;
const int VG_DARK = 0, VG_UNIFORM = 1, VG_STUDIO = 2, VG_MAP = 3;

// Its levels are blurred for roughness 0, 0.2, ... 1.
layout(set = 1, binding = 1) uniform samplerCube vgEnvironment;
const float VG_ROUGHEST_LEVEL = 5.0;

// A grey room with three round soft boxes. It is a formula, so that there is nothing to load or to filter.
vec3 vgStudio(vec3 direction, float roughness) {
  const mat3 BOXES = mat3(-0.557, 0.597, 0.577, 0.921, 0.307, 0.240, 0.0, 0.640, -0.768);
  const mat3 RADIANCES = mat3(5.0, 4.85, 4.6, 2.3, 2.45, 2.7, 3.5, 3.5, 3.5);
  // Sizes are in 1 - cos(radius), which grows as the area does: so it is easy to spread a box and keep its energy.
  const vec3 SIZES = vec3(0.055, 0.05, 0.04);
  float alpha = roughness * roughness;
  float blur = mix(0.008, 1.0, alpha * (0.6 + 0.4 * alpha));
  vec3 inner = max(SIZES - blur, 0.0), outer = mix(SIZES, vec3(1), blur);
  vec3 boxes = (1.0 - smoothstep(inner, outer, 1.0 - direction * BOXES)) * 2.0 * SIZES / (inner + outer);

  float horizon = mix(0.12, 1.5, alpha);
  float room = mix(0.14, 0.4, smoothstep(-horizon, horizon, direction.y)) + 0.08 * direction.y;
  return room + RADIANCES * boxes;
}

vec3 vgTurn(vec3 direction) {
  vec2 turn = frame.environmentTurn;
  return vec3(direction.x * turn.x - direction.z * turn.y, direction.y, direction.x * turn.y + direction.z * turn.x);
}

// The radiance from a unit direction, blurred as a surface of this roughness reflects it. At roughness 1 it is the
// mean that a matte surface facing that way receives.
vec3 environmentLight(vec3 direction, float roughness) {
  vec3 light = vec3(VG_ENVIRONMENT == VG_UNIFORM);
  if (VG_ENVIRONMENT == VG_STUDIO) light = vgStudio(vgTurn(direction), roughness);
  if (VG_ENVIRONMENT == VG_MAP) light = textureLod(vgEnvironment, vgTurn(direction), roughness * VG_ROUGHEST_LEVEL).rgb;
  return light * frame.environmentColor;
}
