import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { crc32, deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import sharp from "sharp";
import { decodeImage, encodeAnimation, encodePng, pngText } from "../../../lib/image/mod.ts";
import { SEEDED } from "../../support/mod.ts";
import { assertSurvivesMutation, flat, noise, picture } from "./support.ts";

// A writer that follows the specification word for word, and shares nothing with the library.

const u32 = (value) => [24, 16, 8, 0].map((shift) => value >>> shift & 0xff);

function file(chunks) {
  const framed = [...chunks, ["IEND", []]].flatMap(([type, data]) => {
    const body = Buffer.from([...Buffer.from(type), ...data]);
    return [...u32(data.length), ...body, ...u32(crc32(body))];
  });
  return Uint8Array.from([137, 80, 78, 71, 13, 10, 26, 10, ...framed]);
}

function chunksOf(bytes) {
  const chunks = [];
  for (let rest = Buffer.from(bytes).subarray(8); rest.length > 0; rest = rest.subarray(12 + rest.readUInt32BE())) {
    chunks.push([rest.toString("latin1", 4, 8), rest.subarray(8, 8 + rest.readUInt32BE())]);
  }
  return chunks;
}

const header = (
  width,
  height,
  depth,
  type,
  interlace = 0,
) => ["IHDR", [...u32(width), ...u32(height), depth, type, 0, 0, interlace]];
const pixelData = (bytes) => ["IDAT", deflateSync(Uint8Array.from(bytes))];

const PREDICTORS = [() => 0, (a) => a, (_, b) => b, (a, b) => a + b >> 1, (a, b, c) => {
  const [pa, pb, pc] = [a, b, c].map((each) => Math.abs(a + b - c - each));
  return pa <= pb && pa <= pc ? a : pb <= pc ? b : c;
}];
const PASS_OF = ["16462646", "77777777", "56565656", "77777777", "36463646", "77777777", "56565656", "77777777"];

function scanlines(rows, depth, interlaced) {
  const passes = interlaced
    ? [..."1234567"].map((pass) => rows.map((row, y) => row.filter((_, x) => PASS_OF[y % 8][x % 8] === pass)))
    : [rows];
  const step = Math.ceil(rows[0][0].length * depth / 8);
  return passes.flatMap((pass) => {
    const lines = pass.filter((row) => row.length > 0).map((row) => {
      const bits = row.flat().map((sample) => sample.toString(2).padStart(depth, "0")).join("");
      return bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, "0"), 2));
    });
    return lines.flatMap((line, y) => {
      const [filter, above] = [(y + 4) % 5, lines[y - 1] ?? []];
      const predict = (i) => PREDICTORS[filter](line[i - step] ?? 0, above[i] ?? 0, above[i - step] ?? 0);
      return [filter, ...line.map((byte, i) => byte - predict(i) & 0xff)];
    });
  });
}

const KINDS = [[0, 1, [1, 2, 4, 8, 16]], [2, 3, [8, 16]], [3, 1, [1, 2, 4, 8]], [4, 2, [8, 16]], [6, 4, [8, 16]]]
  .flatMap(([type, channels, depths]) => depths.map((depth) => ({ type, channels, depth })));

/** A file of noise, and the pixels that it stands for. */
function sample({ type, channels, depth }, width, height, interlaced, keyed) {
  const next = noise(2 ** depth, width * 100 + height);
  const rows = Array.from(
    { length: height },
    () => Array.from({ length: width }, () => Array.from({ length: channels }, next)),
  );
  const full = depth === 16 ? 65535 : 255;
  const key = keyed && type <= 2 ? rows[0][0] : [];
  const palette = Array.from({ length: 2 ** Math.min(depth, 8) }, (_, i) => [i, 255 - i, i ^ 85]);
  const colourOf = (samples) => {
    if (type === 3) return [...palette[samples[0]], keyed && samples[0] === 0 ? 7 : 255];
    const scaled = samples.map((value) => value * full / (2 ** depth - 1));
    const alpha = channels % 2 === 0 ? scaled.at(-1) : samples.join() === key.join() ? 0 : full;
    return [...channels < 3 ? Array(3).fill(scaled[0]) : scaled.slice(0, 3), alpha];
  };
  const data = deflateSync(Uint8Array.from(scanlines(rows, depth, interlaced)));
  const bytes = file([
    header(width, height, depth, type, Number(interlaced)),
    ["gAMA", u32(35000)],
    ...type === 3 ? [["PLTE", palette.flat()]] : [],
    ...keyed && type <= 3 ? [["tRNS", type === 3 ? [7] : key.flatMap((value) => u32(value).slice(2))]] : [],
    ["IDAT", data.subarray(0, 5)],
    ["IDAT", []],
    ["IDAT", data.subarray(5)],
  ]);
  return {
    bytes,
    image: picture(width, height, (x, y) => colourOf(rows[y][x]), depth === 16 ? Uint16Array : Uint8Array),
  };
}

const decode = (bytes, options) => decodeImage(bytes, "sample", options);
const refuses = (bytes, message) => assert.rejects(decode(bytes), { name: "InputError", message });
const bySharp = async (bytes) => new Uint8Array(await sharp(bytes).ensureAlpha().raw().toBuffer());

Deno.test("every colour type, depth, filter and interlacing decodes to the stored values", async () => {
  for (const kind of KINDS) {
    for (const [width, height] of [[1, 1], [3, 5], [19, 17]]) {
      for (const [interlaced, keyed] of [[false, false], [false, true], [true, false], [true, true]]) {
        const { bytes, image } = sample(kind, width, height, interlaced, keyed);
        assert.deepEqual(await decode(bytes), image, JSON.stringify({ ...kind, width, interlaced, keyed }));
      }
    }
  }
});

Deno.test("the Paeth filter breaks ties as the specification says", async () => {
  const levels = [0, 1, 2, 3, 4, 127, 128, 129, 254, 255];
  const next = noise(levels.length);
  const rows = [0, 1].map(() => Array.from({ length: 8000 }, () => [0, 0, 0, 0].map(() => levels[next()])));
  const [top, bottom] = rows.map((row) => row.flat());
  const filtered = bottom.map((byte, i) => byte - PREDICTORS[4](bottom[i - 4] ?? 0, top[i], top[i - 4] ?? 0));
  const { data } = await decode(file([header(8000, 2, 8, 6), pixelData([0, ...top, 4, ...filtered])]));
  assert.deepEqual([...data], [...top, ...bottom]);
});

Deno.test("flat areas between edges decode under the Paeth filter, at every width of a pixel", async () => {
  for (const { type, channels, depth } of KINDS.filter(({ type, depth }) => type !== 3 && depth >= 8)) {
    const step = channels * depth / 8, length = 90 * step;
    const rows = [0, 1, 2, 3].map((y) =>
      Array.from({ length }, (_, i) => Math.floor((Math.floor(i / step) + (y >> 1)) / 29) * 50 + i % step)
    );
    const lines = (filter) =>
      rows.flatMap((row, y) => {
        const above = rows[y - 1] ?? [];
        return [
          filter,
          ...row.map((byte, i) => byte - PREDICTORS[filter](row[i - step] ?? 0, above[i] ?? 0, above[i - step] ?? 0)),
        ];
      });
    const [plain, paeth] = await Promise.all(
      [0, 4].map((filter) => decode(file([header(90, 4, depth, type), pixelData(lines(filter))]))),
    );
    assert.deepEqual(paeth, plain);
    assert.equal(paeth.data.buffer.byteLength, paeth.data.byteLength);
  }
});

Deno.test("an image that is deflated in strips reads back in libpng, with every 16-bit value rounded", async () => {
  const data = new Uint16Array(1024 * 520 * 4).map((_, i) => i);
  const rounded = new Uint8Array(data.length).map((_, i) => Math.round(data[i] / 257));
  assert.ok(Buffer.from(await bySharp(await encodePng({ width: 1024, height: 520, data }))).equals(rounded));
});

Deno.test("a damaged file is refused with its cause", async () => {
  const [head, body] = [header(1, 1, 8, 0), pixelData([0, 9])];
  const good = file([head, body]);
  for (let length = 8; length < good.length; length++) await refuses(good.subarray(0, length), /cut short/);
  await refuses(good.with(18, 1), /^sample: damaged PNG: the chunk at byte 8 has a wrong checksum/);
  await refuses(good.filter((_, i) => i !== 4), /line endings/);
  await refuses(file([body]), /does not start with a header/);
  await refuses(file([head]), /no pixel data/);
  await refuses(file([header(1, 1, 4, 2), body]), /no colour type 2 of 4 bits/);
  await refuses(file([header(1, 1, 8, 0, 2), body]), /unknown method/);
  await refuses(file([["CgBI", []], head, body]), /does not start with a header/);
  await refuses(file([head, ["NEWS", []], body]), /unexpected "NEWS" chunk/);
  await refuses(file([head, pixelData([5, 9])]), /row 0 has the unknown filter 5/);
  await refuses(file([head, pixelData([0])]), /less pixel data/);
  await refuses(file([head, pixelData([0, 9, 9])]), /more pixel data/);
  await refuses(file([head, ["IDAT", Uint8Array.from(body[1]).with(-1, 0)]]), /cannot be decompressed/);
  await refuses(file([header(1, 1, 8, 3), body]), /palette is missing/);
  await refuses(file([header(1, 1, 8, 3), ["PLTE", [1, 2, 3]], body]), /no colour 9/);
});

Deno.test("sizes past the limits and decompression bombs are refused", async () => {
  await refuses(file([header(0, 1, 8, 0), pixelData([0])]), /0x1 pixels is empty/);
  await refuses(file([header(40_000, 1, 8, 0), pixelData([0])]), /40000x1 pixels is past the limit/);
  await refuses(file([header(30_000, 30_000, 8, 0), pixelData([0])]), /past the limit/);
  await refuses(file([header(1, 1, 8, 0), ["IDAT", deflateSync(new Uint8Array(40e6))]]), /more pixel data/);
});

Deno.test("mutated files give an image or a clear error, also behind valid checksums", async () => {
  for (const kind of [KINDS[5], KINDS[8]]) {
    const { bytes } = sample(kind, 5, 4, kind.type === 3, kind.type === 3);
    await assertSurvivesMutation(bytes, decode);
    const chunks = chunksOf(bytes).filter(([type]) => type !== "IDAT" && type !== "IEND");
    const lines = inflateSync(
      Buffer.concat(chunksOf(bytes).filter(([type]) => type === "IDAT").map(([, data]) => data)),
    );
    await assertSurvivesMutation(lines, (mutated) => decode(file([...chunks, pixelData(mutated)])));
    await assertSurvivesMutation(
      chunks[0][1],
      (mutated) => decode(file([["IHDR", mutated], ...chunks.slice(1), pixelData(lines)])),
    );
  }
});

Deno.test("what is encoded reads back the same, here and in libpng", async () => {
  const side = fc.integer({ min: 1, max: 12 });
  await fc.assert(
    fc.asyncProperty(
      side,
      side,
      fc.constantFrom(3, 4),
      fc.constantFrom(2, 256),
      async (width, height, channels, levels) => {
        const next = noise(levels, width + height);
        const image = picture(width, height, () => Array.from({ length: channels }, next));
        const bytes = await encodePng(image);
        assert.deepEqual(await bySharp(bytes), image.data);
        assert.deepEqual(await decode(bytes), image);
      },
    ),
    SEEDED,
  );
});

Deno.test("an image of many strips reads back the same, and may be changed at once unless it is borrowed", async () => {
  for (const [Type, depth, borrow] of [[Uint8Array, 8, false], [Uint8Array, 8, true], [Uint16Array, 16, true]]) {
    const [width, height] = [701, 997];
    const data = new Type(4 * width * height).map((_, i) => i * i / 9973);
    const given = { width, height, data: data.slice() };
    const encoding = encodePng(given, { depth, borrow });
    if (!borrow) given.data.fill(0);
    assert.ok(Buffer.from((await decode(await encoding)).data.buffer).equals(Buffer.from(data.buffer)));
  }
});

Deno.test("a file is 8-bit RGB unless alpha or 16 bits are needed, and never varies", async () => {
  const formatOf = async (...args) => [...(await encodePng(...args)).subarray(24, 29)];
  const deep = picture(2, 2, (x, y) => [x * 1000, y, 0x8080], Uint16Array);
  assert.deepEqual(await formatOf(flat(2, 2, [1, 2, 3])), [8, 2, 0, 0, 0]);
  assert.deepEqual(await formatOf(flat(2, 2, [1, 2, 3, 254]), { depth: 16 }), [8, 6, 0, 0, 0]);
  assert.deepEqual(await formatOf(deep, { depth: 16 }), [16, 2, 0, 0, 0]);
  assert.deepEqual(await decode(await encodePng(deep, { depth: 16 })), deep);
  assert.deepEqual(await decode(await encodePng(deep)), picture(2, 2, (x) => [x * 4, 0, 0x80]));
  assert.deepEqual(
    await encodePng(deep, { text: { a: "1", b: "2" } }),
    await encodePng(deep, { text: { b: "2", a: "1" } }),
  );
});

Deno.test("data that is not aligned is encoded all the same", async () => {
  const data = Uint8Array.of(9, 1, 2, 3, 4).subarray(1);
  assert.deepEqual(await bySharp(await encodePng({ width: 1, height: 1, data })), Uint8Array.of(1, 2, 3, 4));
});

Deno.test("texts are read back, from other programs' files too", async () => {
  const text = { Device: "llvmpipe (LLVM 15, 256 bits) ✓", "vkgold driver": "", Notes: "two\nlines" };
  assert.deepEqual(pngText(await encodePng(flat(1, 1, [0, 0, 0]), { text }), "sample"), text);
  const foreign = file([header(1, 1, 8, 0), ["tEXt", Buffer.from("Title\0café", "latin1")], ["iTXt", [
    65,
    0,
    1,
    0,
    0,
    0,
    120,
  ]]]);
  assert.deepEqual(pngText(foreign, "sample"), { Title: "café" });
  await assert.rejects(encodePng(flat(1, 1, [0, 0, 0]), { text: { "": "x" } }), /PNG keyword/);
});

Deno.test("an animation has its frames in sequence, and starts with a plain image", async () => {
  const frames = [flat(3, 2, [9, 0, 0]), flat(3, 2, [0, 9, 0, 100]), flat(3, 2, [0, 0, 9])];
  const bytes = await encodeAnimation(frames, { fps: 25 });
  const chunks = chunksOf(bytes);
  assert.equal(chunks.map(([type]) => type).join(" "), "IHDR acTL fcTL IDAT fcTL fdAT fcTL fdAT IEND");
  assert.deepEqual([...chunks[1][1]], [...u32(3), ...u32(0)]);
  assert.deepEqual([2, 4, 5, 6, 7].map((i) => chunks[i][1].readUInt32BE()), [0, 1, 2, 3, 4]);
  assert.deepEqual([...chunks[4][1]], [...[1, 3, 2, 0, 0].flatMap(u32), 0, 1, 0, 25, 0, 0]);
  assert.deepEqual(await bySharp(bytes), frames[0].data);
  assert.deepEqual(await bySharp(file([chunks[0], ["IDAT", chunks[5][1].subarray(4)]])), frames[1].data);
  await assert.rejects(decode(bytes, { still: true }), /this is an animation/);

  const control = chunksOf(await encodeAnimation(frames, { fps: 29.97 }))[2][1];
  assert.ok(Math.abs(control.readUInt16BE(22) / control.readUInt16BE(20) - 29.97) < 0.001);
  await assert.rejects(encodeAnimation([], { fps: 1 }), /at least one frame/);
  await assert.rejects(encodeAnimation(frames, { fps: 0 }), /frames a second/);
  await assert.rejects(encodeAnimation([frames[0], flat(2, 3, [0])], { fps: 1 }), /3x2 and 2x3/);
});
