// WGSL means what it does in WebGPU. Deno's own WebGPU gives the expected values.
import assert from "node:assert/strict";
import { Gpu } from "../../../lib/compute/mod.ts";
import { compileSource } from "../../../lib/shader/mod.ts";
import { onWebGpu } from "../../support/webgpu.ts";

const RESULT = "@group(0) @binding(0) var<storage, read_write> result: array<f32, 8>;";

const OVERRIDES = `${RESULT}
  const three = 3; alias Count = u32; struct Box { tile: f32 }
  override steps = 4.0; override twice = steps * 2; /* override /* nested */ none: f32; */
  override whole = three; override on = three > 2; @id(0x7) override count: Count = 5;
  override tile: u32; override area = tile * tile;
  var<workgroup> cells: array<f32, area>;
  fn doubled() -> u32 { { let area = 1; } let tile = tile * 2; return tile + area; }
  fn last() -> f32 { return cells[area - 1]; }
  @compute @workgroup_size(1) fn fill() {
    let tile = Box(6).tile;
    result = array(1 / steps, twice, f32(7 / whole), f32(on), f32(count / 2), tile, 0, 0);
  }
  @compute @workgroup_size(tile) fn tiled() { result[0] = last() + f32(area); }`;

const compile = (code, entryPoint, defines) => compileSource(code, { name: "a.wgsl", entryPoint, defines });

async function run(gpu, { code, entryPoint, constants }) {
  using kernel = await gpu.kernel(await compile(code, entryPoint, constants));
  using result = gpu.array("float32", 8);
  await kernel.run({ result }, { workgroups: 1 });
  return [...await result.read()];
}

Deno.test("overrides, f16 and smoothstep give what WebGPU gives", async () => {
  const jobs = [
    { code: OVERRIDES, entryPoint: "fill" },
    { code: OVERRIDES, entryPoint: "fill", constants: { steps: 2, whole: -2, on: 0, 7: 9 } },
    { code: OVERRIDES, entryPoint: "fill", constants: { twice: 1e21, whole: 2.75, on: 0.5 } },
    { code: OVERRIDES, entryPoint: "tiled", constants: { tile: 3 } },
    {
      code: `enable f16; ${RESULT} override gain = 2h; @compute @workgroup_size(1) fn main() {
        result[0] = f32(f16(result[1] + 2049) * gain); result[2] = smoothstep(0, 2, result[1] + 0.5);
      }`,
      constants: { gain: 3 },
    },
  ];
  const expected = await onWebGpu(jobs);
  assert.deepEqual(expected[1], [0.5, 4, -3, 0, 4, 6, 0, 0]);
  using gpu = Gpu.open({ validation: true });
  for (const [i, job] of jobs.entries()) assert.deepEqual(await run(gpu, job), expected[i], `job ${i}`);
});

Deno.test("an override that is needed and has no value, or cannot hold its value, is named at its line", async () => {
  await assert.rejects(compile(OVERRIDES, "tiled"), /a\.wgsl:5: the override "tile" has no value/);
  await assert.rejects(compile(OVERRIDES, "tiled", { tile: -1 }), /a\.wgsl:5: .*"tile" is u32, which cannot hold -1/);
  await assert.rejects(compile(OVERRIDES, "fill", { steps: "" }), /a\.wgsl:3: .*cannot hold an empty value/);
  await assert.rejects(compile(OVERRIDES.replace("Box(6)", "Bx(6)"), "fill"), /a\.wgsl:10:\d+: .*Bx/);
});

Deno.test("subgroups run, and smoothstep with equal edges is a hard step", async () => {
  const code = `enable subgroups, f16; ${RESULT}
    @compute @workgroup_size(4) fn main(@builtin(local_invocation_index) i: u32) {
      result[i] = subgroupAdd(f32(i)) + subgroupBroadcast(f32(i), 1u);
      let edge = 1.0;
      result[4 + i] = smoothstep(edge, edge, f32(i));
    }`;
  using gpu = Gpu.open({ validation: true });
  assert.deepEqual(await run(gpu, { code }), [7, 7, 7, 7, 0, 0, 1, 1]);
});
