#version 450
#include <vkgold/vertex.glsl>

// `time` is built in, `height` is a parameter of the scene, and `wavelength` is an input of the material.
layout(binding = 0) uniform Ripples {
  float time;
  float height;
  float wavelength;
};

void main() {
  const float TURN = 6.2831853;
  Vertex vertex = meshVertex();
  float radius = length(vec3(vertex.position.xz, 0.1));
  float phase = TURN * (radius / wavelength - time);
  vec2 slope = height * cos(phase) * TURN / wavelength * vertex.position.xz / radius;
  vertex.position.y = height * sin(phase);
  vertex.normal = normalize(vec3(-slope.x, 1.0, -slope.y));
  drawVertex(vertex);
}
