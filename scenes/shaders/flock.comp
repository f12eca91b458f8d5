#version 450
// One step of Reynolds's three rules. Neighbours fade out smoothly, so that rounding cannot tip a bird another way.
#include "bird.glsl"

layout(local_size_x = 64) in;
layout(binding = 0) readonly buffer Before { Bird birds[]; };
layout(binding = 1) writeonly buffer After { Bird next[]; };
layout(push_constant) uniform Rules {
  float seconds;
  float cohesion;
  float alignment;
  float separation;
};

void main() {
  Bird bird = birds[gl_GlobalInvocationID.x];
  vec3 pull = vec3(0), push = vec3(0);
  float neighbours = 0.0;
  for (int i = 0; i < birds.length(); i++) {
    vec3 way = birds[i].position - bird.position;
    float near = 1.0 - smoothstep(0.0, 0.8, dot(way, way));
    pull += near * (cohesion * way + alignment * (birds[i].velocity - bird.velocity));
    push -= separation * 10.0 * way * (1.0 - smoothstep(0.0, 0.08, dot(way, way)));
    neighbours += near;
  }
  vec3 homeward = -0.45 * bird.position;
  bird.velocity = normalize(bird.velocity + seconds * (pull / neighbours + push + homeward));
  bird.position += seconds * bird.velocity;
  next[gl_GlobalInvocationID.x] = bird;
}
