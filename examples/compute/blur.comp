#version 450
// A Gaussian blur along one direction. The sampler repeats the border.

layout(local_size_x = 8, local_size_y = 8) in;
layout(constant_id = 0) const int radius = 4;

layout(binding = 0) uniform sampler2D source;
layout(binding = 1, rgba8) writeonly uniform image2D target;
layout(push_constant) uniform Pass { vec2 direction; };

void main() {
  ivec2 pixel = ivec2(gl_GlobalInvocationID.xy), size = imageSize(target);
  if (any(greaterThanEqual(pixel, size))) return;

  vec4 sum = vec4(0.0);
  float total = 0.0;
  for (int offset = -radius; offset <= radius; offset++) {
    float weight = exp(-2.0 * offset * offset / (radius * radius));
    sum += weight * textureLod(source, (pixel + 0.5 + offset * direction) / size, 0.0);
    total += weight;
  }
  imageStore(target, pixel, sum / total);
}
