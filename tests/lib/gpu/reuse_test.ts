import assert from "node:assert/strict";
import { DevicePool } from "../../../lib/gpu/mod.ts";
import { glsl, openDevice } from "../../support/gpu.ts";

const adapter = { validation: true };
const BLENDING = { features: ["independentBlend"] };

function deviceOf(pool, options) {
  using lease = pool.acquire(options);
  return lease.device;
}

Deno.test("a pool shares a device between equal options only, and replaces a discarded one", () => {
  using pool = new DevicePool({ adapter });
  const [plain, blending] = [deviceOf(pool), deviceOf(pool, BLENDING)];
  assert.deepEqual([plain.has("independentBlend"), blending.has("independentBlend")], [false, true]);
  {
    using lease = pool.acquire();
    assert.equal(lease.device, plain);
    lease.discard();
    assert.ok(plain.raw.alive);
  }
  assert.ok(!plain.raw.alive);
  assert.notEqual(deviceOf(pool), plain);
});

Deno.test("a full pool closes an idle device after its state, and never one that is leased", () => {
  using pool = new DevicePool({ adapter, capacity: 0, createState: (device) => device.createBuffer({ size: 4 }) });
  using lease = pool.acquire();
  assert.ok(!deviceOf(pool, BLENDING).raw.alive);
  assert.ok(lease.state.raw.alive);
});

Deno.test("a repeated frame compiles nothing, though it has more pipelines than are kept unused", async () => {
  const shader = await glsl("compute", "layout(constant_id = 0) const int N = 0; void main() {}");
  using device = openDevice();
  let compiled = 0;
  const make = (N) => device.createComputePipeline({ shader, constants: { N }, beforeCompile: () => compiled++ });
  const frame = (count) => Array.from({ length: count }, (_, N) => make(N)).forEach((each) => each[Symbol.dispose]());
  frame(34);
  frame(34);
  assert.equal(compiled, 34);
  make(34)[Symbol.dispose]();
  frame(1);
  assert.equal(compiled, 36, "the oldest was evicted");
});
