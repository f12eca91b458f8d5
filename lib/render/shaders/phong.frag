#version 450
#include <vkgold/lighting.glsl>
#include <vkgold/material.glsl>

layout(location = 0) out vec4 result;

void main() {
  result = toTarget(shadePhong(materialSurface()));
}
