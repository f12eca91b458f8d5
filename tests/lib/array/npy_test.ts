import assert from "node:assert/strict";
import { decodeNpy, encodeNpy, npyComment, numericArray } from "../../../lib/array/mod.ts";
import { assertSurvivesMutation } from "../image/support.ts";

const latin1 = (text) => [...text].map((letter) => letter.charCodeAt(0));

/** A file as `numpy.save` lays it out. */
function npy(descr, shape, body, order = "False") {
  const header = `{'descr': ${descr}, 'fortran_order': ${order}, 'shape': ${shape}, }`;
  return Uint8Array.from([...latin1(`\x93NUMPY\x01\x00v\x00${header.padEnd(117)}\n`), ...body]);
}

const decode = (bytes) => decodeNpy(bytes, "sample");
const FLOATS = npy("'<f4'", "(2,)", [0, 0, 0xc0, 0x3f, 0, 0, 0, 0xc0]);

Deno.test("files are written byte for byte as NumPy writes them", () => {
  assert.deepEqual(encodeNpy(numericArray(Float32Array.of(9, 1.5, -2).subarray(1))), FLOATS);
  assert.deepEqual(encodeNpy(numericArray(Int8Array.of(1, -1), [1, 2])), npy("'|i1'", "(1, 2)", [1, 255]));
  assert.deepEqual(decode(FLOATS), { dtype: "float32", shape: [2], data: Float32Array.of(1.5, -2) });
});

Deno.test("big-endian, column-major, boolean, scalar, empty and version 2 files are read", () => {
  const stored = [0, 12, 4, 16, 8, 20, 1, 13, 5, 17, 9, 21, 2, 14, 6, 18, 10, 22, 3, 15, 7, 19, 11, 23];
  assert.deepEqual(
    decode(npy("'>i2'", "(2, 3, 4)", stored.flatMap((value) => [0, value]), "True")),
    numericArray(Int16Array.from(stored.keys()), [2, 3, 4]),
  );
  assert.deepEqual(decode(npy("'|b1'", "()", [1])), numericArray(Uint8Array.of(1), []));
  assert.deepEqual(decode(npy("'<f8'", "(0L, 3L)", [])), numericArray(new Float64Array(), [0, 3]));
  assert.deepEqual(
    decode(Uint8Array.from([...latin1("\x93NUMPY\x02\x00v\0\0\0"), ...FLOATS.subarray(10)])),
    decode(FLOATS),
  );
});

Deno.test("a comment is read back and cannot change the array", () => {
  const bytes = encodeNpy(decode(FLOATS), { comment: "llvmpipe # 'shape': (1,)\n✓" });
  assert.equal(npyComment(bytes), "llvmpipe # 'shape': (1,)??");
  assert.deepEqual(decode(bytes), decode(FLOATS));
  assert.equal(npyComment(FLOATS), undefined);
});

Deno.test("damaged and unsupported files are refused with their cause", () => {
  assert.throws(() => decode(Uint8Array.of(80, 75)), /not a .npy file/);
  assert.throws(() => decode(FLOATS.subarray(0, 50)), /header is cut short/);
  assert.throws(() => decode(FLOATS.subarray(0, -1)), /7 bytes of data, and its shape needs 8/);
  assert.throws(() => decode(npy("'<f4'", "(99999999999, 99999999999)", [])), /its shape needs/);
  assert.throws(() => decode(npy("'<f4'", "(-1,)", [])), /no valid shape/);
  assert.throws(() => decode(npy("'<c8'", "(0,)", [])), /"c8", not plain integers or floats; convert/);
  assert.throws(() => decode(npy("[('x', '<f4')]", "(0,)", [])), /not plain integers or floats/);
});

Deno.test("mutated files give an array or a clear error", async () => {
  await assertSurvivesMutation(npy("'>i2'", "(2, 2)", [1, 2, 3, 4, 5, 6, 7, 8], "True"), decode);
});
