#version 450
#include <vkgold/frame.glsl>
#include <vkgold/material.glsl>

layout(location = 0) out vec4 result;

void main() {
  // Points and lines without normals come here too, whatever their material, and keep its glow.
  vec3 emissive = vgMaterial.emissive * VG_SAMPLE(VG_EMISSIVE).rgb;
  result = toTarget(materialColor() + vec4(emissive, 0.0));
}
