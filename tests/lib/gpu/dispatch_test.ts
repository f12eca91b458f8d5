import assert from "node:assert/strict";
import { vk } from "../../../lib/gpu/mod.ts";
import { contents, glsl, gpuTest, openDevice, sharedAdapter } from "../../support/gpu.ts";

const [scale, mixed] = await Promise.all([
  glsl(
    "compute",
    `
    layout(local_size_x_id = 0) in;
    layout(constant_id = 1) const uint BIAS = 0;
    layout(binding = 0) readonly buffer Source { uint v[]; } source;
    layout(binding = 1) writeonly buffer Target { uint v[]; } target;
    layout(push_constant) uniform Push { uint factor; };
    void main() { target.v[gl_GlobalInvocationID.x] = source.v[gl_GlobalInvocationID.x] * factor + BIAS; }`,
  ),
  glsl(
    "compute",
    `
    layout(set = 0, binding = 0) uniform Terms { uint v; } terms[2];
    layout(set = 0, binding = 1) uniform usamplerBuffer texels;
    layout(set = 2, binding = 0) uniform Moving { uint moving; };
    layout(set = 2, binding = 1, r32ui) uniform uimage2D sum;
    layout(set = 2, binding = 2) uniform sampler2D unused;
    void main() { imageAtomicAdd(sum, ivec2(0), terms[0].v + terms[1].v + texelFetch(texels, 1).r + moving); }`,
  ),
]);

gpuTest("a list of dependent dispatches is recorded once and runs many times", async (device) => {
  using pipeline = device.createComputePipeline({ shader: scale, constants: { 0: 2, BIAS: 1 } });
  assert.deepEqual(pipeline.workgroupSize, [2, 1, 1]);
  using a = device.createBuffer({ data: Uint32Array.of(0, 1) }), b = device.createBuffer({ size: 8 });
  using counts = device.createBuffer({ data: Uint32Array.of(1, 1, 1) });
  using back = device.createBindGroup(pipeline, { Source: b, "0.1": a });
  using timer = device.createTimer();
  await assert.rejects(timer.read(), /has timed nothing yet/);
  using list = device.record((commands) =>
    commands.time(timer, () => {
      commands.dispatch({ pipeline, bindings: { source: a, target: b }, push: { factor: 2 }, workgroups: 1 });
      commands.dispatch({ pipeline, bindings: back, push: Uint32Array.of(5), indirect: counts });
    }), { queue: "compute" });
  await Promise.all([device.submit(list), device.submit(list)]);
  assert.deepEqual(await contents(a), [66, 166]); // Twice x -> 10x + 6.
  assert.ok(await timer.read() > 0);
});

gpuTest("arrays, texel buffers, dynamic offsets and images bind across sets", async (device) => {
  const layout = { Moving: { type: vk.DescriptorType.UniformBufferDynamic } };
  using pipeline = device.createComputePipeline({ shader: mixed, layout });
  using buffer = device.createBuffer({ data: Uint32Array.from({ length: 256 }, (_, i) => i) });
  using sum = device.createTexture({ format: vk.Format.R32Uint, size: [1, 1], usage: vk.ImageUsage.Storage });
  using first = device.createBindGroup(pipeline, {
    terms: [{ buffer, offset: 256 }, { buffer, offset: 512 }],
    texels: { buffer, format: vk.Format.R32Uint },
  });
  const bindings = [first, { Moving: { buffer, dynamicOffset: 768 }, sum }];
  await device.submit((commands) => commands.dispatch({ pipeline, bindings, workgroups: 2 }));
  assert.deepEqual(await contents(sum), [2 * (64 + 128 + 1 + 192)]);
});

gpuTest("what is disposed of in flight lasts until the GPU is done", async (device) => {
  using target = device.createBuffer({ size: 4 });
  let done;
  {
    using pipeline = device.createComputePipeline({ shader: scale });
    using source = device.createBuffer({ data: Uint32Array.of(6) });
    done = device.submit((commands) =>
      commands.dispatch({ pipeline, bindings: { source, target }, push: { factor: 7 }, workgroups: 1 })
    );
    const { raw } = source;
    source[Symbol.dispose]();
    assert.ok(raw.alive);
    assert.throws(() => source.write(Uint32Array.of(1)), /was disposed of/);
    done = done.then(() => assert.ok(!raw.alive));
  }
  await done;
  assert.deepEqual(await contents(target), [42]);
});

Deno.test("equal pipelines share one native pipeline, and unequal ones do not", () => {
  using device = openDevice({ adapter: sharedAdapter() });
  const make = (BIAS) => device.createComputePipeline({ shader: scale, constants: { BIAS } });
  using a = make(1), b = make(1), c = make(2);
  assert.equal(a.raw, b.raw);
  assert.notEqual(a.raw, c.raw);
});

Deno.test("a wrong dispatch says what the shader takes", async () => {
  using device = openDevice({ adapter: sharedAdapter() });
  using pipeline = device.createComputePipeline({ shader: scale });
  using buffer = device.createBuffer({ size: 4 });
  using sampler = device.createSampler();
  const good = { pipeline, bindings: { source: buffer, target: buffer }, push: { factor: 1 }, workgroups: 1 };
  const refused = (change, message) =>
    assert.rejects(device.submit((commands) => commands.dispatch({ ...good, ...change })), message);
  await refused(
    { bindings: { source: buffer } },
    /nothing is bound to "target"; the shader takes source \(StorageBuffer\), target/,
  );
  await refused({ bindings: { sorce: buffer } }, /no binding "sorce"; did you mean "source"/i);
  await refused({ bindings: { source: sampler, target: buffer } }, /"source" \(StorageBuffer\) takes a buffer/);
  await refused({ push: undefined }, /needs push constants; give factor/);
  await refused({ workgroups: [1, 2 ** 31] }, /the workgroups along y must be/);
  assert.throws(() => device.createComputePipeline({ shader: scale, constants: { BAIS: 1 } }), /did you mean "BIAS"/);
  assert.throws(() => device.createComputePipeline({ shader: scale, constants: { 0: 1e6 } }), /local_size_x must be/);
});
