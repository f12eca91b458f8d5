#version 450
// Moves each weight against the gradient of the mean loss.

layout(local_size_x = 64) in;

layout(binding = 0) readonly buffer Samples { float samples[]; };
layout(binding = 1) readonly buffer Errors { float errors[]; };
layout(binding = 2) buffer Weights { float weights[]; };
layout(push_constant) uniform Step { float rate; };

void main() {
  uint j = gl_GlobalInvocationID.x;
  if (j >= weights.length()) return;
  float gradient = 0.0;
  for (uint i = 0; i < errors.length(); i++) gradient += errors[i] * samples[i * weights.length() + j];
  weights[j] -= rate * gradient / errors.length();
}
