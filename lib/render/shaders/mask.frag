#version 450
// Cuts a masked material out of a target that has only depth.
#include <vkgold/material.glsl>

void main() {
  materialColor();
}
