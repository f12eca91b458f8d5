import assert from "node:assert/strict";
import { deflateSync, inflateSync } from "node:zlib";
import { INFLATERS } from "../../../ffi/zlib/inflate.ts";
import { deflate } from "../../../ffi/zlib/mod.ts";
import { noise } from "../../lib/image/support.ts";

const next = noise(4);
const PLAIN = new Uint8Array(100_000).map(() => next());

for (const [name, inflate] of Object.entries(INFLATERS)) {
  Deno.test(`inflating ${name} tells exact, short, long and corrupt streams apart`, {
    sanitizeResources: name !== "byRuntime",
  }, async () => {
    const stream = new Uint8Array(deflateSync(PLAIN)), target = new Uint8Array(PLAIN.length);
    assert.equal(await inflate(stream, target), "exact");
    assert.deepEqual(target, PLAIN);
    assert.equal(await inflate(stream, new Uint8Array(PLAIN.length + 1)), "shorter");
    assert.equal(await inflate(stream, new Uint8Array(PLAIN.length - 1)), "longer");
    const wrongChecksum = stream.with(-1, stream.at(-1) ^ 1);
    for (const bad of [wrongChecksum, stream.with(0, 0)]) assert.equal(await inflate(bad, target), "corrupt");
    // The libraries have no one word for a stream that is cut short.
    for (const length of [0, 999]) assert.notEqual(await inflate(stream.slice(0, length), target), "exact");
  });
}

/** Four strips and `rest` bytes, of which the first cannot be compressed. */
function large(rest = 5) {
  const bytes = new Uint8Array(2 ** 21 + rest).fill(7), next = noise(256);
  for (let i = 0; i < 2 ** 19; i++) bytes[i] = next();
  return bytes;
}

const deflateInStrips = (bytes) => deflate(5, (i) => bytes.slice(i * 2 ** 19, (i + 1) * 2 ** 19));

Deno.test("strips that are deflated on threads make one stream", { sanitizeResources: true }, async () => {
  // The last strip has a few bytes, and then is a full one.
  for (const bytes of [large(), large(2 ** 19)]) {
    const stream = await deflateInStrips(bytes);
    assert.equal(stream[1], 0x5e, "the header of our own");
    assert.ok(stream.length < 2 ** 19 + 9999 && inflateSync(stream).equals(bytes));
  }
});

Deno.test("without the permission for FFI, the runtime's zlib serves", { permissions: { ffi: false } }, async () => {
  const bytes = large(), stream = await deflateInStrips(bytes);
  assert.ok(stream[1] !== 0x5e && inflateSync(stream).equals(bytes));
  assert.equal(await INFLATERS.byZlib(stream, bytes), undefined);
});
