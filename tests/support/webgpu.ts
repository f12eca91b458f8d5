// Deno's WebGPU, as a peer. It runs in a process of its own, since it opens Vulkan in its own way.
import assert from "node:assert/strict";
import { run } from "./mod.ts";

/** The eight floats that each job's kernel leaves at binding 0, or for a job with `vertices` the bytes of 8x8 pixels. */
export async function onWebGpu(jobs) {
  const args = ["run", "--allow-all", "--no-check", "--unstable-webgpu", import.meta.filename, JSON.stringify(jobs)];
  const { code, out, err } = await run(Deno.execPath(), args);
  assert.equal(code, 0, err);
  return JSON.parse(out);
}

const SIDE = 8;
const BYTES_PER_ROW = 256;

function dispatch(device, encoder, module, { entryPoint, constants }, readable) {
  const pipeline = device.createComputePipeline({ layout: "auto", compute: { module, entryPoint, constants } });
  const buffer = device.createBuffer({ size: 32, usage: GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC });
  const entries = [{ binding: 0, resource: { buffer } }];
  const pass = encoder.beginComputePass();
  pass.setPipeline(pipeline);
  pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
  pass.dispatchWorkgroups(1);
  pass.end();
  encoder.copyBufferToBuffer(buffer, 0, readable, 0, 32);
  return (bytes) => [...new Float32Array(bytes, 0, 8)];
}

function draw(device, encoder, module, { vertices, topology }, readable) {
  const [format, size] = ["rgba8unorm", [SIDE, SIDE]];
  const stages = { vertex: { module }, fragment: { module, targets: [{ format }] } };
  const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
  const texture = device.createTexture({ size, format, usage });
  const pass = encoder.beginRenderPass({
    colorAttachments: [{ view: texture.createView(), loadOp: "clear", storeOp: "store", clearValue: [0, 0, 0, 1] }],
  });
  pass.setPipeline(device.createRenderPipeline({ layout: "auto", ...stages, primitive: { topology } }));
  pass.draw(vertices);
  pass.end();
  encoder.copyTextureToBuffer({ texture }, { buffer: readable, bytesPerRow: BYTES_PER_ROW }, size);
  return (bytes) => [...new Uint8Array(bytes)].filter((_, i) => i % BYTES_PER_ROW < 4 * SIDE);
}

if (import.meta.main) {
  const adapter = await navigator.gpu.requestAdapter({ forceFallbackAdapter: true });
  const device = await adapter.requestDevice({ requiredFeatures: ["shader-f16"] });
  const results = [];
  for (const job of JSON.parse(Deno.args[0])) {
    device.pushErrorScope("validation");
    const usage = GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST;
    const readable = device.createBuffer({ size: SIDE * BYTES_PER_ROW, usage });
    const encoder = device.createCommandEncoder();
    const module = device.createShaderModule({ code: job.code });
    const read = (job.vertices ? draw : dispatch)(device, encoder, module, job, readable);
    device.queue.submit([encoder.finish()]);
    assert.equal((await device.popErrorScope())?.message, undefined);
    await readable.mapAsync(GPUMapMode.READ);
    results.push(read(readable.getMappedRange()));
  }
  await Deno.stdout.write(new TextEncoder().encode(JSON.stringify(results)));
}
