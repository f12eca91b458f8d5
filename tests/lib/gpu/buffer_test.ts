import assert from "node:assert/strict";
import fc from "fast-check";
import { vk } from "../../../lib/gpu/mod.ts";
import { RangeAllocator } from "../../../lib/gpu/resources/memory.ts";
import { contents, gpuTest, openDevice, sharedAdapter } from "../../support/gpu.ts";
import { SEEDED } from "../../support/mod.ts";

gpuTest("a buffer starts as its data and then zeros, even in memory that was used before", async (device) => {
  device.createBuffer({ data: new Uint8Array(64).fill(9) })[Symbol.dispose]();
  await device.idle();
  using buffer = device.createBuffer({ size: 7, data: Uint8Array.of(1, 2, 3) });
  assert.deepEqual(await contents(buffer, Uint8Array), [1, 2, 3, 0, 0, 0, 0]);
  assert.deepEqual(await contents(buffer, Uint8Array, 1, 2), [2, 3]);
});

gpuTest("writes, reads and work on any queue happen in the order of the calls", async (device) => {
  using source = device.createBuffer({ data: Uint32Array.of(1) });
  using log = device.createBuffer({ size: 12 });
  const waits = ["transfer", "compute", "graphics"].flatMap((queue, i) => {
    const copied = device.submit((commands) => commands.copyBuffer(source, { buffer: log, offset: i * 4 }), { queue });
    const seen = contents(log);
    source.write(Uint32Array.of(i + 2));
    return [copied, seen];
  });
  assert.deepEqual((await Promise.all(waits)).filter(Boolean), [[1, 0, 0], [1, 2, 0], [1, 2, 3]]);
});

gpuTest("commands of one list see each other's results", async (device) => {
  using a = device.createBuffer({ size: 8 }), b = device.createBuffer({ size: 8 });
  device.submitSync((commands) => {
    commands.fillBuffer(a, 5);
    commands.copyBuffer(a, b);
    commands.fillBuffer({ buffer: a, offset: 4 }, 6);
    commands.copyBuffer({ buffer: a, offset: 4 }, b);
  });
  assert.deepEqual(await contents(b), [6, 5]);
});

Deno.test("10,000 small buffers take a handful of allocations, and give them back", async () => {
  using device = openDevice({ adapter: sharedAdapter() });
  // Where the host cannot map the device's memory, staging buffers have blocks of their own.
  const pools = device.adapter.raw.getMemoryProperties().memoryTypes[0].propertyFlags & vk.MemoryProperty.HostCached
    ? 1
    : 2;
  {
    using stack = new DisposableStack();
    const buffers = Array.from({ length: 10_000 }, () => stack.use(device.createBuffer({ size: 256 })));
    const probed = [0, 4095, 4096, 9999];
    for (const i of probed) buffers[i].write(Uint32Array.of(i + 1));
    assert.ok(device.allocationCount <= 2 + pools, `${device.allocationCount} allocations`);
    for (const i of probed) assert.deepEqual(await contents(buffers[i], Uint32Array, 0, 4), [i + 1]);
  }
  await device.idle();
  assert.equal(device.allocationCount, pools);
});

Deno.test("ranges are aligned, never overlap, and join again when freed", () => {
  const step = fc.record({ size: fc.integer({ min: 1, max: 300 }), shift: fc.nat(7), free: fc.option(fc.nat()) });
  fc.assert(
    fc.property(fc.array(step, { size: "large" }), (steps) => {
      const ranges = new RangeAllocator(4096);
      const taken = [];
      for (const { size, shift, free } of steps) {
        if (free % 2 && taken.length > 0) ranges.give(...taken.splice(free % taken.length, 1)[0]);
        const offset = ranges.take(size, 2 ** shift);
        if (offset === undefined) continue;
        assert.ok(offset % 2 ** shift === 0 && offset + size <= 4096);
        assert.ok(taken.every(([start, length]) => offset >= start + length || offset + size <= start));
        taken.push([offset, size]);
      }
      for (const range of taken) ranges.give(...range);
      assert.ok(ranges.unused);
    }),
    SEEDED,
  );
});

Deno.test("a range past a buffer's end never reaches the driver", async () => {
  using device = openDevice({ adapter: sharedAdapter() });
  using small = device.createBuffer({ name: "small", size: 4 }), large = device.createBuffer({ size: 8 });
  assert.throws(() => small.write(new Uint8Array(2), 3), /2 bytes from byte 3 do not fit buffer "small", which has 4/);
  await assert.rejects(small.read(-1), /do not fit/);
  await assert.rejects(device.submit((commands) => commands.copyBuffer(large, small)), /do not fit buffer "small"/);
  assert.throws(() => device.createBuffer({ size: 2 ** 50 }), /the size of an unnamed buffer must be/);
});
