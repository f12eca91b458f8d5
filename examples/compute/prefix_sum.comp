#version 450
// One step of a scan: every element takes in the one that is `distance` before it.

layout(local_size_x = 64) in;

layout(binding = 0) readonly buffer Source { uint source[]; };
layout(binding = 1) writeonly buffer Target { uint target[]; };
layout(push_constant) uniform Step { uint distance; };

void main() {
  uint i = gl_GlobalInvocationID.x;
  if (i < target.length()) target[i] = source[i] + (i >= distance ? source[i - distance] : 0);
}
