#version 450
// Lights the G-buffer with the same library that the built-in materials use.
#include <vkgold/lighting.glsl>

layout(binding = 0) uniform sampler2D albedo;
layout(binding = 1) uniform sampler2D normal;
layout(binding = 2) uniform sampler2D depth;

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 result;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  float z = texelFetch(depth, pixel, 0).r;
  if (z == 1.0) discard;
  vec4 stored = texelFetch(normal, pixel, 0);
  Surface surface = plainSurface(positionAt(uv, z), normalize(stored.xyz), texelFetch(albedo, pixel, 0));
  surface.roughness = stored.w;
  result = toTarget(shade(surface));
}
