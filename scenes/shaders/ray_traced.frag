#version 460
// The built-in shading, with shadows and ambient occlusion from ray queries in place of shadow maps.
#extension GL_EXT_ray_query : require
#include <vkgold/lighting.glsl>
#include <vkgold/material.glsl>

layout(binding = 0) uniform accelerationStructureEXT world;
layout(push_constant) uniform Push { int rays; bool showVisibility; };

layout(location = 0) out vec4 result;

const float GOLDEN_ANGLE = 2.39996323;

// 1 if nothing lies along a ray from the surface, and else 0.
float visibility(Surface surface, vec3 direction) {
  // A mesh's flat triangles lie a little off its smooth surface, and would shadow it.
  vec3 origin = surface.position + 0.004 * surface.meshNormal;
  rayQueryEXT query;
  rayQueryInitializeEXT(query, world, gl_RayFlagsTerminateOnFirstHitEXT, 0xff, origin, 0.0, direction, 100.0);
  while (rayQueryProceedEXT(query)) {}
  return float(rayQueryGetIntersectionTypeEXT(query, true) == gl_RayQueryCommittedIntersectionNoneEXT);
}

// The share of an even sky's light that arrives. The rays lie on a spiral, which neighbouring pixels turn differently.
float skyVisibility(Surface surface) {
  vec3 normal = surface.meshNormal;
  vec3 tangent = normalize(cross(normal, abs(normal.x) < 0.9 ? vec3(1, 0, 0) : vec3(0, 1, 0)));
  mat3 hemisphere = mat3(tangent, cross(normal, tangent), normal);
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  float turn = float((pixel.x * 5 + pixel.y * 7) % 16) / 16.0;
  float sum = 0.0;
  for (int i = 0; i < rays; i++) {
    float radius = sqrt((float(i) + 0.5) / float(rays));
    float angle = float(i) * GOLDEN_ANGLE + 2.0 * VG_PI * turn;
    sum += visibility(surface, hemisphere * vec3(radius * cos(angle), radius * sin(angle), sqrt(1.0 - radius * radius)));
  }
  return sum / float(rays);
}

void main() {
  Surface surface = materialSurface();
  Light sun = lightAt(0, surface.position, surface.meshNormal);
  float lit = visibility(surface, sun.direction);
  surface.occlusion = skyVisibility(surface);
  vec3 color = reflectEnvironment(surface) + lit * reflectLight(surface, sun);
  result = showVisibility ? vec4(lit, surface.occlusion, 0, 1) : toTarget(vec4(color, 1));
}
