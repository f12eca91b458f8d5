#version 460
#extension GL_EXT_ray_query : require
layout(local_size_x = 64) in;

layout(binding = 0) uniform accelerationStructureEXT world;
layout(binding = 1) readonly buffer Directions { vec4 directions[]; };
layout(binding = 2) writeonly buffer Distances { float distances[]; };
layout(push_constant) uniform Push { vec3 origin; };

// How far each ray goes before it hits, in lengths of its direction, or -1 if it misses.
void main() {
  uint i = gl_GlobalInvocationID.x;
  if (i >= distances.length()) return;
  rayQueryEXT query;
  rayQueryInitializeEXT(query, world, gl_RayFlagsOpaqueEXT, 0xff, origin, 0.0, directions[i].xyz, 1e30);
  while (rayQueryProceedEXT(query)) {}
  bool hit = rayQueryGetIntersectionTypeEXT(query, true) != gl_RayQueryCommittedIntersectionNoneEXT;
  distances[i] = hit ? rayQueryGetIntersectionTEXT(query, true) : -1.0;
}
