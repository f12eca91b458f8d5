import assert from "node:assert/strict";
import { Gpu } from "../../../lib/compute/mod.ts";
import { vk } from "../../../lib/gpu/mod.ts";
import { compileSource } from "../../../lib/shader/mod.ts";
import { glsl } from "../../support/gpu.ts";
import { computeTests, numbers, shader } from "./support.ts";

const OUT = "layout(binding = 0) buffer Out { float y[]; };";

const [SCALE, VALUES, TWINS, PADDED, SAMPLE, SEPARATE, SEVERAL, SIZED, HLSL] = await Promise.all([
  shader(
    `layout(binding = 0) readonly buffer Source { float data[]; } source;
     layout(set = 1, binding = 3) buffer Out { float y[]; };
     layout(binding = 1) buffer Unused { int unused[]; };
     layout(push_constant) uniform Push { float gain; } push;`,
    "y[i] = push.gain * source.data[i];",
  ),
  shader(
    `${OUT} layout(constant_id = 7) const int bias = 1;
     layout(binding = 1) uniform Settings { float gain; vec3 tint; mat2 turn; } settings;
     layout(binding = 2) readonly buffer Table { float table[]; };`,
    "y[i] = vec4(settings.gain + bias, settings.tint.z, settings.turn[1][0], table[1])[i];",
  ),
  shader(
    "layout(binding = 0) readonly buffer A { float data[]; } a; layout(binding = 1) buffer B { float data[]; } b;",
    "b.data[i] = a.data[i];",
  ),
  shader(
    "layout(binding = 0) buffer Points { vec3 points[]; }; layout(binding = 1) buffer List { uint count; float items[]; };",
    "items[atomicAdd(count, 1)] = points[0].z;",
  ),
  shader(
    "layout(binding = 0) uniform sampler2D source; layout(binding = 1, rgba32f) writeonly uniform image2D target;",
    "imageStore(target, ivec2(0), textureLod(source, vec2(0.45, 0.5), 0));",
    "local_size_x = 1",
  ),
  shader(
    `${OUT} layout(binding = 1) uniform texture2D source; layout(binding = 2) uniform sampler smoothly;`,
    "y[i] = textureLod(sampler2D(source, smoothly), vec2(0.75, 0.5), 0)[i];",
  ),
  shader(
    `${OUT} layout(binding = 1) readonly buffer Part { float x[]; } parts[2];`,
    "y[i] = parts[0].x[i] - parts[1].x[i];",
  ),
  shader(OUT, "y[i] = gl_NumWorkGroups.x;", "local_size_x_id = 0"),
  compileSource(
    `StructuredBuffer<float> x : register(t0); RWStructuredBuffer<float> y : register(u1); RWStructuredBuffer<float> z : register(u2);
     [numthreads(4, 1, 1)] void main(uint3 id : SV_DispatchThreadID) { y[id.x] = x[id.x] + 1; z[id.x] = x[id.x] + 2; }`,
    { name: "test.comp.hlsl" },
  ),
]);

const four = { threads: 4 };
const floats = (gpu, ...values) => gpu.array(Float32Array.from(values));
const blackAndWhite = { width: 2, height: 1, data: Uint8Array.of(0, 0, 0, 0, 255, 255, 255, 255) };

computeTests("kernels", {
  async "a buffer goes by its block's, instance's or member's name, and an unused one may be left out"(gpu) {
    using kernel = await gpu.kernel(SCALE);
    using x = floats(gpu, 1, 2, 3, 4);
    using y = gpu.array("float32", 4);
    for (const [gain, name] of ["Source", "source", "data", "source.data", "Source.data", "0.0"].entries()) {
      await kernel.run({ [name]: x, Out: y, [["gain", "push.gain", "Push.gain"][gain % 3]]: gain }, four);
      assert.deepEqual(await numbers(y), [gain, 2 * gain, 3 * gain, 4 * gain]);
    }
  },

  async "HLSL buffers of one type are told apart"(gpu) {
    using kernel = await gpu.kernel(HLSL);
    using x = floats(gpu, 1, 2, 3, 4), y = gpu.array("float32", 4), z = gpu.array("float32", 4);
    await kernel.run({ x, y, z }, four);
    assert.deepEqual([await numbers(y), await numbers(z)], [[2, 3, 4, 5], [3, 4, 5, 6]]);
  },

  async "uniforms, read-only buffers and constants take plain values, which may change from step to step"(gpu) {
    using kernel = await gpu.kernel(VALUES);
    using y = gpu.array("float32", 4), z = gpu.array("float32", 4);
    const settings = { gain: 2, tint: [0, 0, 3], turn: [0, 0, 4, 0] };
    using sequence = gpu.sequence((steps) => {
      steps.run(kernel, { y, ...settings, table: [0, 5] }, four);
      steps.run(kernel, { y: z, settings: { ...settings, gain: 20 }, Table: Float32Array.of(0, 6), bias: 100 }, four);
    });
    await sequence.run();
    assert.deepEqual([await numbers(y), await numbers(z)], [[3, 3, 4, 5], [120, 3, 4, 6]]);
  },

  async "threads are rounded up to workgroups of the specialized size"(gpu) {
    using kernel = await gpu.kernel(SIZED);
    using y = gpu.array("float32", 8);
    await kernel.run({ y, "constant 0": 3 }, four);
    assert.deepEqual(await numbers(y), [2, 2, 2, 2, 2, 2, 0, 0]);
    await kernel.run({ y, "constant 0": 1 }, { workgroups: 3 });
    assert.deepEqual(await numbers(y), [3, 3, 3, 2, 2, 2, 0, 0]);
  },

  async "an image is sampled smoothly unless it comes with a sampler"(gpu) {
    using kernel = await gpu.kernel(SAMPLE);
    using source = gpu.image(blackAndWhite), sampler = gpu.createSampler();
    using target = gpu.image({ width: 1, height: 1, data: new Float32Array(4) });
    await kernel.run({ source, target }, { threads: 1 });
    assert.ok(Math.abs((await target.read()).data[0] - 0.4) < 0.01);
    await kernel.run({ source: { texture: source.texture, sampler }, target }, { threads: 1 });
    assert.deepEqual(await target.read(), { width: 1, height: 1, data: new Float32Array(4) });
  },

  async "separate samplers, arrays of descriptors and parts of buffers are bound"(gpu) {
    using sampling = await gpu.kernel(SEPARATE), subtracting = await gpu.kernel(SEVERAL);
    using source = gpu.image(blackAndWhite), smoothly = gpu.createSampler({ magFilter: vk.Filter.Linear });
    using ones = gpu.array("float32", 4), y = gpu.array("float32", 4);
    using buffer = gpu.createBuffer({ data: Float32Array.from({ length: 68 }, (_, i) => i) });
    await sampling.run({ y: ones, source, smoothly }, four);
    await subtracting.run({ y, parts: [{ buffer, offset: 256 }, ones] }, four);
    assert.deepEqual(await numbers(y), [63, 64, 65, 66]);
  },
});

computeTests("mistakes are caught before the driver sees them", {
  async "names, with what the shader takes"(gpu) {
    using kernel = await gpu.kernel(SCALE), twins = await gpu.kernel(TWINS);
    using y = gpu.array("float32", 4);
    const takes = "the shader takes source (readonly float[]), y (float[]), gain (float)";
    const refuses = (args, problem) =>
      assert.rejects(kernel.run(args, four), { name: "InputError", message: `test.comp: ${problem}; ${takes}` });
    await refuses({ source: y, y, gian: 1 }, 'nothing is called "gian" (did you mean "gain"?)');
    await refuses({ y, gain: 1 }, 'nothing was given for "source"');
    await refuses({ source: y, y }, 'nothing was given for "gain"');
    await refuses({ source: y, data: y, y, gain: 1 }, '"data" was already given as "source"');
    await refuses({ source: y, y, gain: y }, '"gain" takes a plain value, not a resource');
    await refuses({ source: y, y, gain: [1, 2] }, "gain (float) takes a number, not a list of 2");
    await refuses(
      { source: y, y: new Float32Array(4), gain: 1 },
      '"y" takes an array from gpu.array, since the shader may write to it',
    );
    await assert.rejects(twins.run({ data: y }, four), /"data" could be a.data or b.data/);
  },

  async "types and sizes"(gpu) {
    using kernel = await gpu.kernel(PADDED), sampling = await gpu.kernel(SAMPLE);
    using points = gpu.array("float32", [3, 4]), List = gpu.array("uint32", 5), image = gpu.image(blackAndWhite);
    using whole = gpu.array("int32", 4),
      six = gpu.array("float32", 6),
      tight = gpu.array("float32", [4, 3]),
      one = gpu.array("uint32", 1);
    await assert.rejects(kernel.run({ points: whole, List }, four), /"points" holds float32, not int32/);
    await assert.rejects(kernel.run({ points: six, List }, four), /needs 16 bytes for each vec3, so it cannot have 24/);
    await assert.rejects(kernel.run({ points: tight, List }, four), /pads each vec3 to 4 numbers/);
    await assert.rejects(
      kernel.run({ points, items: six }, four),
      /shares a buffer with other members, so bind that as "List"/,
    );
    await assert.rejects(kernel.run({ points, List: one }, four), /needs 4 bytes and then 4 bytes for each float/);
    await assert.rejects(kernel.run({ points: image, List }, four), /"points" takes an array or buffer/);
    await assert.rejects(
      sampling.run({ source: six, target: image }, four),
      /is a combined image sampler, not an array/,
    );
    await assert.rejects(
      sampling.run({ source: image, target: image }, four),
      /declared as rgba32f, which VK_FORMAT_R8G8B8A8_UNORM is not/,
    );
    await kernel.run({ points, List }, four);
    assert.equal((await List.read())[0], 4);
  },

  async "grids beyond the limits, at the first dispatch and not before"(gpu) {
    using kernel = await gpu.kernel(SIZED);
    using y = gpu.array("float32", 4);
    const most = gpu.adapter.limits.maxComputeWorkGroupCount[1];
    await assert.rejects(
      kernel.run({ y }, { threads: [1, most + 1] }),
      new RegExp(`runs 0 to ${most} threads along y`),
    );
    await assert.rejects(kernel.run({ y }, { workgroups: 1.5 }), /workgroups along x, not 1.5/);
    await assert.rejects(kernel.run({ y }, {}), /either threads or workgroups/);
    await assert.rejects(kernel.run({ y, "constant 0": 1e6 }, four), /local_size_x must be/);
  },

  async "more shared memory than the device has"(gpu) {
    const greedy = await shader(`${OUT} shared float all[1 << 20];`, "all[i] = 1; barrier(); y[i] = all[3 - i];");
    await assert.rejects(gpu.kernel(greedy), { name: "UnsupportedError", message: /4194304 bytes of shared memory/ });
  },

  async "other stages, other devices and disposed kernels"(gpu) {
    await assert.rejects(gpu.kernel(await glsl("vertex", "void main() {}")), /a vertex shader, not a compute shader/);
    using other = Gpu.open({ adapter: gpu.adapter });
    using foreign = other.array("float32", 4);
    const kernel = await gpu.kernel(SIZED);
    await assert.rejects(kernel.run({ y: foreign }, four), /belongs to another device/);
    kernel[Symbol.dispose]();
    await assert.rejects(kernel.run({ y: foreign }, four), /kernel was disposed of/);
  },
}, []);
