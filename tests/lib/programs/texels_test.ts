import assert from "node:assert/strict";
import { vk } from "../../../lib/gpu/mod.ts";
import { decodeTexels, texelSize } from "../../../lib/programs/texels.ts";

Deno.test("a texel is read as the specification lays it out", () => {
  const cases = [
    ["R8G8Unorm", Uint8Array.of(1, 2), Uint8Array.of(1, 2, 0, 255)],
    ["B8G8R8Srgb", Uint8Array.of(1, 2, 3), Uint8Array.of(3, 2, 1, 255)],
    ["A8B8G8R8UnormPack32", Uint32Array.of(0x04030201), Uint8Array.of(1, 2, 3, 4)],
    ["R4G4B4A4UnormPack16", Uint16Array.of(0x12f0), Uint8Array.of(17, 34, 255, 0)],
    ["R16Unorm", Uint16Array.of(300), Uint16Array.of(300, 300, 300, 65535)],
    ["A2B10G10R10UnormPack32", Uint32Array.of(1 << 30 | 1023), Uint16Array.of(65535, 0, 0, 21845)],
    ["R8G8Snorm", Int8Array.of(-128, 127), Float32Array.of(-1, 1, 0, 1)],
    // 1.5 is 0 | 01111 | 1000..., and 2 is 0 | 10000 | 0000...
    ["B10G11R11UfloatPack32", Uint32Array.of(0b10000_00000 << 22 | 0b01111_100000), Float32Array.of(1.5, 0, 2, 1)],
    ["R32G32Sfloat", Float32Array.of(-Infinity, 1e-30), Float32Array.of(-Infinity, 1e-30, 0, 1)],
    ["R32Uint", Uint32Array.of(0xfffffffe), Uint32Array.of(0xfffffffe)],
    ["R16Sint", Int16Array.of(-300), Int32Array.of(-300)],
    ["D16Unorm", Uint16Array.of(13107), Float32Array.of(0.2)],
    // The highest byte of a copied depth is undefined.
    ["D24UnormS8Uint", Uint32Array.of(0xab333333), Float32Array.of(0.2)],
  ];
  for (const [name, texel, expected] of cases) {
    assert.equal(texelSize(vk.Format[name]), texel.byteLength, name);
    const { data } = decodeTexels(new Uint8Array(texel.buffer), vk.Format[name], { width: 1, height: 1 });
    assert.deepEqual(data, expected, name);
  }
});
