#version 450
// c = a * b, all stored row after row. A workgroup keeps one tile of each factor in shared memory at a time.

const uint TILE = 8;
layout(local_size_x = TILE, local_size_y = TILE) in;

layout(binding = 0) readonly buffer A { float a[]; };
layout(binding = 1) readonly buffer B { float b[]; };
layout(binding = 2) writeonly buffer C { float c[]; };
layout(push_constant) uniform Shape { uint rows, inner, columns; };

shared float tileOfA[TILE][TILE];
shared float tileOfB[TILE][TILE];

void main() {
  uint row = gl_GlobalInvocationID.y, column = gl_GlobalInvocationID.x;
  uvec2 lane = gl_LocalInvocationID.xy;
  float sum = 0.0;
  for (uint start = 0; start < inner; start += TILE) {
    tileOfA[lane.y][lane.x] = row < rows && start + lane.x < inner ? a[row * inner + start + lane.x] : 0.0;
    tileOfB[lane.y][lane.x] = start + lane.y < inner && column < columns ? b[(start + lane.y) * columns + column] : 0.0;
    barrier();
    for (uint k = 0; k < TILE; k++) sum += tileOfA[lane.y][k] * tileOfB[k][lane.x];
    barrier();
  }
  if (row < rows && column < columns) c[row * columns + column] = sum;
}
