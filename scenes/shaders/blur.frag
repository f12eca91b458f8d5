#version 450
// One direction of a Gaussian blur of what is brighter than `threshold`.

layout(binding = 0) uniform sampler2D source;
layout(push_constant) uniform Blur {
  vec2 resolution;
  vec2 direction;
  float threshold;
};

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 result;

void main() {
  vec4 sum = vec4(0);
  for (int i = -12; i <= 12; i++) {
    vec3 light = texture(source, uv + i * direction / resolution).rgb;
    sum += vec4(max(light - threshold, 0.0), 1.0) * exp(-i * i / 32.0);
  }
  result = sum / sum.a;
}
