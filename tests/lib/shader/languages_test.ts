import assert from "node:assert/strict";
import { join } from "node:path";
import { NAGA_WASM_VERSION } from "../../../lib/shader/languages/wgsl.ts";
import { compileSource } from "../../../lib/shader/mod.ts";
import { ROOT } from "../../support/mod.ts";

const placesOf = ({ interface: { bindings } }) =>
  Object.fromEntries(bindings.map(({ name, block, set, binding }) => [name || block.name, `${set}.${binding}`]));

Deno.test("HLSL's resources get bindings of their own, unless the source or a script wants them shared", async () => {
  const source = `RWStructuredBuffer<float> first; RWStructuredBuffer<float> second;
    cbuffer Settings : register(b0) { float gain; };
    Texture2D image : register(t0); SamplerState smp : register(s0); RWStructuredBuffer<float> result : register(u2);
    [[vk::binding(5, 1)]] RWStructuredBuffer<float> floats; [[vk::binding(5, 1)]] RWStructuredBuffer<uint> bits;
    [numthreads(1, 1, 1)] void main() {
      result[0] = second[0] + first[0] + gain * image.SampleLevel(smp, 0, 0).x + floats[0] + bits[0];
    }`;
  const [own, asSdk] = await Promise.all(
    [false, true].map((vulkanOnly) => compileSource(source, { name: "a.hlsl", vulkanOnly })),
  );
  const common = { Settings: "0.0", first: "0.1", result: "0.2", second: "0.3", floats: "1.5", bits: "1.5" };
  assert.deepEqual(placesOf(own), { ...common, image: "0.4", smp: "0.5" });
  assert.deepEqual(placesOf(asSdk), { ...common, image: "0.0", smp: "0.0" });
});

Deno.test("WGSL is reflected by its variables' names, and its overrides are defines", async () => {
  const source = `struct Settings { gain: f32, tint: vec3f }
    @id(0) override width: u32 = 4; // override ignored: f32;
    @group(0) @binding(1) var<uniform> settings: Settings;
    @group(2) @binding(0) var<storage, read_write> values: array<f32>;
    @compute @workgroup_size(width) fn scale() { values[0] *= settings.gain; }`;
  const compile = (options, text = source) => compileSource(text, { name: "a.wgsl", ...options });
  const { entryPoint, interface: { bindings, workgroupSize } } = await compile({ defines: { width: 8 } });
  assert.deepEqual([entryPoint, workgroupSize], ["scale", [8, 1, 1]]);
  assert.deepEqual(bindings.map(({ block }) => block.members.map(({ name }) => name)), [["gain", "tint"], ["values"]]);
  await assert.rejects(compile({ defines: { widht: 8 } }), /no override "widht"; did you mean "width"/);
  await assert.rejects(
    compile({}, source.replace(" = 4", "")),
    /^InputError: a\.wgsl:2: the override "width" has no value/,
  );
  await assert.rejects(compile({}, source.replace(".gain", ".gains")), /^InputError: a\.wgsl:5:\d+: .*gains/);
});

Deno.test("the cache key has the version of naga-wasm that is installed", () => {
  const { imports } = JSON.parse(Deno.readTextFileSync(join(ROOT, "deno.json")));
  assert.equal(imports["naga-wasm"], `npm:naga-wasm@${NAGA_WASM_VERSION}`);
});

Deno.test("a module from Slang is valid, however old spirv-val is", async () => {
  const assembly = `OpCapability Shader\nOpMemoryModel Logical GLSL450\nOpEntryPoint GLCompute %main "main"
    OpExecutionMode %main LocalSize 3 1 1\nOpSource Slang 1\n%void = OpTypeVoid\n%type = OpTypeFunction %void
    %main = OpFunction %void None %type\n%start = OpLabel\nOpReturn\nOpFunctionEnd`;
  const { code } = await compileSource(assembly, { name: "a.spvasm" });
  const [opSource, slang] = [3 << 16 | 3, 11];
  const marked = code.with(code.indexOf(opSource) + 1, slang);
  assert.deepEqual((await compileSource(new Uint8Array(marked.buffer))).interface.workgroupSize, [3, 1, 1]);
});
