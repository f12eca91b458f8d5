// Usage: webgpu.ts UNUSED ELEMENTS ROUNDS
import { INPUT, timeRounds } from "./round_trips.ts";

const SAXPY = `
  @group(0) @binding(0) var<storage> x: array<f32>;
  @group(0) @binding(1) var<storage, read_write> y: array<f32>;
  @compute @workgroup_size(64) fn main(@builtin(global_invocation_id) id: vec3u) {
    if (id.x < arrayLength(&y)) { y[id.x] += 2.0 * x[id.x]; }
  }`;

const device = await (await navigator.gpu.requestAdapter())!.requestDevice();
const { STORAGE, COPY_SRC, COPY_DST, MAP_READ } = GPUBufferUsage;
const size = INPUT.byteLength;
const [x, y, readback] = [STORAGE | COPY_DST, STORAGE | COPY_SRC, MAP_READ | COPY_DST]
  .map((usage) => device.createBuffer({ size, usage }));
const module = device.createShaderModule({ code: SAXPY });
const pipeline = device.createComputePipeline({ layout: "auto", compute: { module } });
const entries = [x, y].map((buffer, binding) => ({ binding, resource: { buffer } }));
const group = device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries });

await timeRounds(async () => {
  device.queue.writeBuffer(x, 0, INPUT);
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginComputePass();
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, group);
  pass.dispatchWorkgroups(Math.ceil(INPUT.length / 64));
  pass.end();
  encoder.copyBufferToBuffer(y, 0, readback, 0, size);
  device.queue.submit([encoder.finish()]);
  await readback.mapAsync(GPUMapMode.READ);
  const output = new Float32Array(readback.getMappedRange().slice(0));
  readback.unmap();
  return output;
});
