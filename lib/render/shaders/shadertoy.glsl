// Goes in front of a shader that has mainImage(). Shadertoy counts rows from the bottom, and Vulkan from the top.
layout(binding = 0) uniform Shadertoy {
  vec3 iResolution;
  float iTime;
  vec4 iMouse;
  vec4 iDate;
  int iFrame;
  bool vgOpaque;
};
const float iTimeDelta = 1.0 / 60.0, iFrameRate = 60.0, iSampleRate = 44100.0;
const float iChannelTime[4] = float[](0.0, 0.0, 0.0, 0.0);
#define HW_PERFORMANCE 0

layout(binding = 1) uniform sampler2D iChannel0;
layout(binding = 2) uniform sampler2D iChannel1;
layout(binding = 3) uniform sampler2D iChannel2;
layout(binding = 4) uniform sampler2D iChannel3;
vec3 iChannelResolution[4];

vec2 vgFlip(vec2 point) { return vec2(point.x, 1.0 - point.y); }
vec4 vgTexture(sampler2D channel, vec2 point) { return texture(channel, vgFlip(point)); }
vec4 vgTexture(sampler2D channel, vec2 point, float bias) { return texture(channel, vgFlip(point), bias); }
vec4 vgTextureLod(sampler2D channel, vec2 point, float level) { return textureLod(channel, vgFlip(point), level); }
vec4 vgTextureGrad(sampler2D channel, vec2 point, vec2 dx, vec2 dy) { return textureGrad(channel, vgFlip(point), dx, dy); }
vec4 vgTexelFetch(sampler2D channel, ivec2 pixel, int level) {
  return texelFetch(channel, ivec2(pixel.x, textureSize(channel, level).y - 1 - pixel.y), level);
}
vec4 vgFragCoord() { return vec4(gl_FragCoord.x, iResolution.y - gl_FragCoord.y, gl_FragCoord.zw); }

layout(location = 0) out vec4 vgResult;
void mainImage(out vec4 color, vec2 pixel);

void main() {
  VG_MEASURE_CHANNELS
  vec4 color = vec4(0, 0, 0, 1);
  mainImage(color, vgFragCoord().xy);
  vgResult = vec4(color.rgb, vgOpaque ? 1.0 : color.a);
}

#define texture vgTexture
#define textureLod vgTextureLod
#define textureGrad vgTextureGrad
#define texelFetch vgTexelFetch
#define dFdy(value) (-dFdy(value))
