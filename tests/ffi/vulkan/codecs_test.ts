import fc from "fast-check";
import assert from "node:assert/strict";
import { Arena } from "../../../ffi/vulkan/arena.ts";
import { codecOf, structCodec } from "../../../ffi/vulkan/codecs.ts";
import { handleClasses } from "../../../ffi/vulkan/handle.ts";
import * as vk from "../../../ffi/vulkan/mod.ts";
import { structTable } from "../../../ffi/vulkan/tables.ts";
import { SEEDED } from "../../support/mod.ts";

const arena = new Arena(1 << 22);

// These handles never reach a driver.
const instance = vk.Instance.borrow(1n);
const handles = new Map();
const handleOf = (Class, raw) => handles.get(raw) ?? handles.set(raw, new Class(raw, instance, false)).get(raw);

/** Writes a struct at the start of the arena. */
function write(name, value) {
  const codec = structCodec(name);
  arena.reset();
  codec.write(arena, arena.allocate(codec.size), value);
}

function roundTrip(name, value) {
  write(name, value);
  return structCodec(name).read(arena.view, 0, { next: Object.keys(value.next ?? {}), wrap: handleOf });
}

/** Makes values of any shape, with every member given, from a stream of random 64-bit numbers. */
function maker(next) {
  const below = (limit) => Number(next() % BigInt(limit));
  const several = (length, make) => Array.from({ length }, make);
  const word = (length) => several(length, () => "aZ é✓"[below(5)]).join("");

  function struct(name, depth) {
    const { members, union } = structTable.get(name);
    if (union) return {};
    const value = {};
    const lengths = new Map();
    for (const [key, , shape, { count } = {}] of members) {
      if (count && !lengths.has(count.name)) lengths.set(count.name, 1 + below(2));
      if (shape[0] !== "chain") value[key] = make(shape, depth, lengths.get(count?.name));
      else if (depth === 0) {
        value.next = Object.fromEntries(
          several(3, () => shape[1][below(shape[1].length)]).map((link) => [link, struct(link, 1)]),
        );
      }
    }
    for (const [key, , shape] of members) {
      if (lengths.has(key)) value[key] = shape === "u64" ? BigInt(lengths.get(key)) : lengths.get(key);
    }
    return value;
  }

  function make(shape, depth, length) {
    const [kind, detail, capacity] = typeof shape === "string" ? [shape] : shape;
    const [, sign, width] =
      /^([ui])(\d+)$/.exec({ enum: "i32", flags: "u32", flags64: "u64", address: "u64" }[kind] ?? kind) ?? [];
    if (sign) {
      const number = (sign === "u" ? BigInt.asUintN : BigInt.asIntN)(Number(width), next());
      return width === "64" ? number : Number(number);
    }
    return {
      f32: () => Math.fround(below(1e9) / 7 - 1e8),
      f64: () => below(1e15) / 7,
      bool: () => below(2) === 1,
      bits: () => below(2 ** capacity),
      string: () => word(below(9)),
      text: () => word(below(Math.min(9, detail / 3))),
      bytes: () => Uint8Array.from(several(length ?? 0, () => below(256))),
      handle: () => handleOf(handleClasses.get(detail), next() | 2n),
      struct: () => struct(detail, depth + 1),
      pointer: () => depth < 6 ? make(detail, depth + 1) : undefined,
      result: () => make(detail, depth + 1),
      array: () => several(length ?? capacity, () => make(detail, depth)),
      list: () => several(length ?? 1, () => make(detail, depth)),
      results: () => several(length ?? 1, () => make(detail, depth)),
    }[kind]();
  }
  return { struct, make };
}

/** Asserts that all that was written came back. A union comes back with its other members too. */
function assertHolds(actual, expected, path) {
  if (typeof expected !== "object" || expected instanceof vk.Handle) return assert.equal(actual, expected, path);
  assert.equal(actual.length === undefined || actual.length === expected.length, true, path);
  for (const [key, member] of Object.entries(expected)) assertHolds(actual[key], member, `${path}.${key}`);
}

function seededMaker() {
  const pool = fc.sample(fc.noBias(fc.bigInt(0n, 2n ** 64n - 1n)), { seed: SEEDED.seed, numRuns: 4099 });
  let turn = 0n;
  return maker(() => BigInt.asUintN(64, pool[Number(turn++ % 4099n)] * (1n + 2n * (turn / 4099n))));
}

Deno.test("every struct comes back as it was written", () => {
  const { struct } = seededMaker();
  const names = [...structTable.keys()];
  assert.ok(names.length > 1400);
  for (let round = 0; round < SEEDED.numRuns / 50; round++) {
    for (const name of names) {
      const value = struct(name, 0);
      assertHolds(roundTrip(name, value), value, name);
    }
  }
});

Deno.test("every member of every union is written at its start, as it would be alone", () => {
  const { make } = seededMaker();
  for (const name of [...structTable.keys()].filter((name) => structTable.get(name).union)) {
    for (const [key, , shape] of structTable.get(name).members) {
      const value = make(shape, 1);
      write(name, { [key]: value });
      assertHolds(codecOf(shape).read(arena.view, 0, { next: [], wrap: handleOf }), value, `${name}.${key}`);
    }
  }
  assert.equal(roundTrip("ClearValue", { color: { float32: [1] } }).color.uint32[0], 0x3f800000);
});

Deno.test("sType and counts are filled in, and omitted members are zero or their default", () => {
  write("ImageCreateInfo", { extent: { width: 3 }, queueFamilyIndices: [5, 6] });
  // sType, padding, pNext, flags, imageType, format, extent, mipLevels, arrayLayers, samples ... queueFamilyIndexCount
  assert.deepEqual([...new Uint32Array(arena.bytes.buffer, 0, 17)], [
    14,
    0,
    0,
    0,
    0,
    0,
    0,
    3,
    0,
    1,
    1,
    1,
    1,
    0,
    0,
    0,
    2,
  ]);
  assert.equal(roundTrip("DescriptorBufferInfo", {}).range, vk.WHOLE_SIZE);
  assert.equal(
    roundTrip("ImageMemoryBarrier", { image: handleOf(vk.Image, 1n) }).subresourceRange.levelCount,
    2 ** 32 - 1,
  );
  assert.equal(roundTrip("ImageCreateInfo", { mipLevels: 0 }).mipLevels, 0);

  write("ShaderModuleCreateInfo", { code: new Uint32Array(5) });
  assert.equal(arena.view.getBigUint64(24, true), 20n);
});

Deno.test("a count may be given where its array may be absent", () => {
  const counts = (value) => {
    const { viewportCount, scissorCount } = roundTrip("PipelineViewportStateCreateInfo", value);
    return [viewportCount, scissorCount];
  };
  assert.deepEqual(counts({}), [1, 1]);
  assert.deepEqual(counts({ viewportCount: 0, scissors: [{}, {}, {}] }), [0, 3]);
});

Deno.test("64-bit values lose nothing, and flags may have their top bit", () => {
  assert.equal(roundTrip("BufferCreateInfo", { size: 2n ** 64n - 2n }).size, 2n ** 64n - 2n);
  assert.equal(roundTrip("BufferCreateInfo", { size: 2 ** 53 - 1 }).size, 2n ** 53n - 1n);
  assert.equal(roundTrip("BufferCreateInfo", { usage: 1 << 31 | 1 }).usage, 2 ** 31 + 1);
});

Deno.test("a chain may nest, and repeat a struct", () => {
  write("DeviceCreateInfo", {
    next: {
      PhysicalDeviceFeatures2: { next: { PhysicalDeviceVulkan11Features: {} } },
      DevicePrivateDataCreateInfo: [{}, {}],
      PhysicalDeviceVulkan12Features: undefined,
    },
  });
  const sTypes = [];
  for (let at = 0; at !== undefined; at = arena.follow(at + 8)) sTypes.push(arena.view.getInt32(at, true));
  assert.deepEqual(sTypes, [3, 1000059000, 49, 1000295001, 1000295001]);
});

Deno.test("a value that C cannot take is refused with its path", () => {
  const semaphore = handleOf(vk.Semaphore, 5n << 60n);
  const cases = [
    ["BufferCreateInfo", { size: -1 }, /^size: expected an unsigned 64-bit integer, not -1$/],
    ["BufferCreateInfo", { size: 2 ** 53 }, /^size: expected an unsigned 64-bit/],
    ["BufferCreateInfo", { size: 2n ** 64n }, /^size: expected an unsigned 64-bit/],
    ["Rect2D", { extent: { width: 1.5 } }, /^extent\.width: expected a whole number from 0 to 4294967295, not 1.5$/],
    ["Rect2D", { extent: [1, 2] }, /^extent: expected an object, not Array$/],
    ["Viewport", { x: "1" }, /^x: expected a number, not "1"$/],
    ["PhysicalDeviceFeatures", { logicOp: 1 }, /^logicOp: expected true or false/],
    ["ApplicationInfo", { engineName: "a\0b" }, /^engineName: expected a string without a zero/],
    ["ExtensionProperties", { extensionName: "x".repeat(256) }, /fewer than 256 bytes/],
    ["ClearColorValue", { int32: [1, 2, 3, 4, 5] }, /^int32: expected at most 4 elements/],
    ["ClearValue", { color: {}, depthStencil: {} }, /one member, not color and depthStencil/],
    ["AccelerationStructureInstanceKHR", { mask: 256 }, /^mask: expected a whole number from 0 to 255/],
    ["ImageViewCreateInfo", {}, /^image: this must be given$/],
    ["ImageViewCreateInfo", { image: semaphore }, /^image: expected a handle of type Image, not Semaphore$/],
    ["SubmitInfo", { waitSemaphores: [semaphore] }, /^waitDstStageMask: its length is 0, but waitSemaphoreCount is 1$/],
    [
      "DeviceCreateInfo",
      { queueCreateInfos: [{}, { queuePriorities: 1 }] },
      /^queueCreateInfos\[1\]\.queuePriorities: /,
    ],
    [
      "BufferCreateInfo",
      { next: { ImageCreateInfo: {} } },
      /^next\.ImageCreateInfo: this struct cannot be chained here$/,
    ],
  ];
  for (const [name, value, message] of cases) assert.throws(() => write(name, value), { name: "TypeError", message });
});
