#version 450
// Points each instance of the mesh the way that its bird flies, and colours it by that way.
#include <vkgold/vertex.glsl>
#include "bird.glsl"

layout(binding = 0) readonly buffer Flock { Bird birds[]; };

void main() {
  Bird bird = birds[gl_InstanceIndex];
  vec3 ahead = normalize(bird.velocity), side = normalize(cross(ahead, vec3(0, 1, 0)));
  mat3 turn = mat3(side, ahead, cross(side, ahead));

  Vertex vertex = meshVertex();
  vertex.position = bird.position + turn * vertex.position;
  vertex.normal = turn * vertex.normal;
  vertex.color.rgb = pow(0.55 + 0.45 * ahead.xzy, vec3(2));
  drawVertex(vertex);
}
