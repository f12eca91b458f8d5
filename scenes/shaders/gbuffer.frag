#version 450
// Keeps what lighting needs of each material, in place of shading it.
#include <vkgold/material.glsl>

layout(location = 0) out vec4 albedo;
layout(location = 1) out vec4 normalAndRoughness;

void main() {
  Surface surface = materialSurface();
  albedo = surface.color;
  normalAndRoughness = vec4(surface.normal, surface.roughness);
}
