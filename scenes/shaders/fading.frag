#version 450
// A floor without an edge: it is shaded as its material says, and fades out towards `radius`.
#include <vkgold/lighting.glsl>
#include <vkgold/material.glsl>

layout(push_constant) uniform Fade { float radius; };
layout(location = 0) out vec4 result;

void main() {
  vec4 color = shade(materialSurface());
  result = toTarget(vec4(color.rgb, 1.0 - smoothstep(0.25 * radius, radius, length(worldPosition.xz))));
}
