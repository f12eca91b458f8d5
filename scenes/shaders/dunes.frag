// Dunes at sunset, with Shadertoy's entry point and inputs.

void mainImage(out vec4 fragColor, in vec2 fragCoord) {
  vec2 p = (2.0 * fragCoord - iResolution.xy) / iResolution.y;
  float pixel = 2.0 / iResolution.y;

  vec3 haze = vec3(1.0, 0.66, 0.42);
  vec3 color = mix(haze, vec3(0.2, 0.22, 0.48), smoothstep(-0.1, 1.1, p.y));
  float sun = distance(p, vec2(0.45, 0.3));
  color += vec3(0.5, 0.3, 0.1) * exp(-3.0 * sun);
  color = mix(vec3(1.0, 0.96, 0.8), color, smoothstep(-pixel, pixel, sun - 0.2));

  for (float i = 1.0; i <= 5.0; i++) {
    float x = p.x * (3.4 - 0.4 * i) + 2.3 * i + iTime;
    float crest = 0.3 - 0.2 * i + (0.04 + 0.015 * i) * (sin(x) + 0.4 * sin(2.0 * x + i));
    vec3 sand = mix(haze, vec3(0.2, 0.07, 0.17), i / 5.0) * (0.8 + 0.25 * exp(6.0 * min(p.y - crest, 0.0)));
    color = mix(sand, color, smoothstep(-pixel, pixel, p.y - crest));
  }
  fragColor = vec4(color, 1.0);
}
