#version 450
// Gives each bird a place and a heading. The hash is of integers, so that every driver gets the same flock.
#include "bird.glsl"

layout(local_size_x = 64) in;
layout(binding = 0) writeonly buffer Flock { Bird birds[]; };

vec3 random(uint seed) {
  uvec3 bits = (seed * 3u + uvec3(1, 2, 3)) * 2654435761u;
  bits = (bits ^ bits >> 15) * 2246822519u;
  bits = (bits ^ bits >> 13) * 3266489917u;
  return vec3(bits >> 16) / 32768.0 - 1.0;
}

void main() {
  uint i = gl_GlobalInvocationID.x;
  vec3 position = random(2u * i) * vec3(2.0, 0.8, 2.0);
  birds[i] = Bird(position, random(2u * i + 1u) + 0.5 * vec3(position.z, 0.0, -position.x));
}
