#version 450
// Turns an equirectangular image, whose middle lies towards +X, into a face of a cube map.
#include "cube_face.glsl"

layout(binding = 0) uniform sampler2D source;
layout(push_constant) uniform Face {
  mat3 axes;
  float level;
};

void main() {
  vec3 direction = faceDirection(axes);
  vec2 place = vec2(0.5 + atan(direction.z, direction.x) / (2.0 * PI), atan(length(direction.xz), direction.y) / PI);
  result = textureLod(source, place, level);
}
