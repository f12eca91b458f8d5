#version 450
// y = a * x + y

layout(local_size_x = 64) in;

layout(binding = 0) readonly buffer X { float x[]; };
layout(binding = 1) buffer Y { float y[]; };
layout(push_constant) uniform Parameters { float a; };

void main() {
  uint i = gl_GlobalInvocationID.x;
  // Threads come in whole workgroups, so the last few may have no element.
  if (i < y.length()) y[i] += a * x[i];
}
