#version 450
#include <vkgold/vertex.glsl>

void main() {
  drawVertex(meshVertex());
}
