#version 450
// Starts what lies behind glass with what its target holds so far: its clear value, or the work of earlier passes.
#include <vkgold/frame.glsl>

// A single texel stands for a clear value.
layout(binding = 0) uniform sampler2D vgSource;

layout(location = 0) out vec4 result;

void main() {
  result = texelFetch(vgSource, min(ivec2(gl_FragCoord.xy), textureSize(vgSource, 0) - 1), 0);
  // Tone mapping makes pure white only of endless light, which no tint of the glass would dim.
  if (VG_ON_SCREEN && VG_TONEMAP != 0) result.rgb = min(result.rgb, 0.95);
}
