#version 450
// Each workgroup adds up its share of the values, halving the count of partial sums at every step.

layout(local_size_x = 128) in;

layout(binding = 0) readonly buffer Values { float values[]; };
layout(binding = 1) writeonly buffer Sums { float sums[]; };

shared float partial[gl_WorkGroupSize.x];

void main() {
  uint i = gl_GlobalInvocationID.x;
  uint lane = gl_LocalInvocationID.x;
  partial[lane] = i < values.length() ? values[i] : 0.0;
  for (uint stride = gl_WorkGroupSize.x / 2; stride > 0; stride /= 2) {
    barrier();
    if (lane < stride) partial[lane] += partial[lane + stride];
  }
  if (lane == 0) sums[gl_WorkGroupID.x] = partial[0];
}
