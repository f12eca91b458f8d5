#version 450
// How far each sample's predicted probability is from its label.

layout(local_size_x = 64) in;

layout(binding = 0) readonly buffer Samples { float samples[]; };
layout(binding = 1) readonly buffer Labels { float labels[]; };
layout(binding = 2) readonly buffer Weights { float weights[]; };
layout(binding = 3) writeonly buffer Errors { float errors[]; };

void main() {
  uint i = gl_GlobalInvocationID.x;
  if (i >= labels.length()) return;
  float score = 0.0;
  for (uint j = 0; j < weights.length(); j++) score += weights[j] * samples[i * weights.length() + j];
  errors[i] = 1.0 / (1.0 + exp(-score)) - labels[i];
}
