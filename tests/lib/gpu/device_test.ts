import assert from "node:assert/strict";
import { chooseFamilies } from "../../../lib/gpu/context.ts";
import { Adapter, DeviceLostError, TimeoutError, ValidationError, vk } from "../../../lib/gpu/mod.ts";
import { matchDevices } from "../../../lib/instance/mod.ts";
import { contents, openDevice } from "../../support/gpu.ts";

Deno.test("devices are chosen by index, type or name, the most powerful first", () => {
  const { Cpu, IntegratedGpu, DiscreteGpu } = vk.PhysicalDeviceType;
  const devices = [{ name: "llvmpipe", type: Cpu }, { name: "Small 1", type: IntegratedGpu }, {
    name: "Big 2",
    type: DiscreteGpu,
  }];
  assert.deepEqual(matchDevices(devices), [2, 1, 0]);
  assert.deepEqual([1, "2", "cpu", "BIG", "lavapipe"].flatMap((each) => matchDevices(devices, each)), [1, 2, 0, 2, 0]);
  assert.throws(() => matchDevices(devices, 3), /no device matches "3"; choose from 0 \(llvmpipe\), 1/);
});

Deno.test("compute and transfer get a family of their own where there is one", () => {
  const { Graphics, Compute, Transfer } = vk.QueueFlags;
  const all = Graphics | Compute | Transfer;
  assert.deepEqual(chooseFamilies([all]), { graphics: 0, compute: 0, transfer: 0 });
  assert.deepEqual(chooseFamilies([Transfer, all, Compute | Transfer]), { graphics: 1, compute: 2, transfer: 0 });
});

Deno.test("what is required and lacking is named, and what is optional is left out", () => {
  const needs = { features: ["shaderSMBuiltins", "independentBlend"], extensions: ["VK_NV_nonesuch"] };
  assert.throws(() => openDevice({ device: "cpu", ...needs }), { missing: ["shaderSMBuiltins", "VK_NV_nonesuch"] });
  using device = openDevice({ device: "cpu", optionalFeatures: needs.features });
  assert.deepEqual(needs.features.map((name) => device.has(name)), [false, true]);
});

Deno.test("closing a device names what was not disposed of, and destroys it", () => {
  const device = openDevice();
  const buffer = device.createBuffer({ name: "forgotten", size: 4 });
  device.createTexture({ name: "lost", format: vk.Format.R8Unorm, size: [1, 1] });
  assert.throws(
    () => device[Symbol.dispose](),
    /closed before buffer "forgotten", texture "lost"; declare each with `using`/,
  );
  assert.ok(!buffer.raw.alive);
  assert.throws(() => device.createSampler(), /the device was closed/);
});

Deno.test("a resource of one device is refused by another", async () => {
  using adapter = Adapter.open({ validation: true });
  using one = openDevice({ adapter }), other = openDevice({ adapter });
  using buffer = one.createBuffer({ size: 4 });
  await assert.rejects(other.submit((commands) => commands.fillBuffer(buffer)), /belongs to another device/);
});

Deno.test("a missing barrier is an error that names the resource, however often it happens", async () => {
  using device = openDevice();
  using texture = device.createTexture({ format: vk.Format.R8Unorm, size: [1, 1] });
  using buffer = device.createBuffer({ name: "raced", size: 4 });
  const race = (commands) =>
    commands.native(texture, (raw) => [1, 2].forEach((word) => raw.fillBuffer(buffer.raw, 0, 4, word)));
  for (let round = 0; round < 12; round++) {
    await assert.rejects(
      device.submit(race),
      (error) => error instanceof ValidationError && /WRITE.AFTER.WRITE.*raced/s.test(error.message),
    );
  }
  assert.deepEqual(await contents(buffer), [0]);
});

Deno.test("commands cannot be recorded late", async () => {
  using device = openDevice();
  using buffer = device.createBuffer({ size: 4 });
  let kept;
  await device.submit((commands) => kept = commands);
  assert.throws(() => kept.fillBuffer(buffer), /only within their callback/);
  await assert.rejects(device.submit(() => Promise.resolve()), /cannot be recorded by an async function/);
});

Deno.test("a wait leaves the event loop running, and gives up at its timeout", async () => {
  using device = openDevice();
  using texture = device.createTexture({ format: vk.Format.R8Unorm, size: [1, 1] });
  device.raw.waitForFences = () => vk.Result.Timeout;
  let ticked = false;
  setTimeout(() => ticked = true);
  await assert.rejects(device.submit((commands) => commands.clearTexture(texture), { timeout: 20 }), TimeoutError);
  assert.ok(ticked);
  delete device.raw.waitForFences;
  await device.idle();
});

Deno.test("a lost device says so from then on, and still closes", async () => {
  using device = openDevice();
  using buffer = device.createBuffer({ size: 4 });
  device.raw.waitForFences = () => {
    delete device.raw.waitForFences;
    device.raw.waitIdle();
    throw new vk.VulkanError("vkWaitForFences", vk.Result.ErrorDeviceLost);
  };
  await assert.rejects(
    device.submit((commands) => commands.fillBuffer(buffer)),
    /was lost in vkWaitForFences; a shader may/,
  );
  assert.ok(device.lost);
  assert.throws(() => device.createSampler(), DeviceLostError);
});
