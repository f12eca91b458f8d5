import assert from "node:assert/strict";
import { deflateSync } from "node:zlib";
import { decodeImage, measureImage } from "../../../lib/image/mod.ts";
import { assertSurvivesMutation, picture } from "./support.ts";

/** A file of text, bytes and lists of them. */
const file = (...parts) =>
  Uint8Array.from(
    parts.flat(Infinity).flatMap((part) =>
      typeof part === "number" ? part : [...typeof part === "string" ? new TextEncoder().encode(part) : part]
    ),
  );
const little = (Type) => (...values) => [...new Uint8Array(Type.from(values).buffer)];
const [u16, i32, f16, f32] = [Uint16Array, Int32Array, Float16Array, Float32Array].map(little);

const decode = (bytes, options) => decodeImage(bytes, "sample", { hdr: true, still: true, ...options });
const refuses = (bytes, message, options) => assert.rejects(decode(bytes, options), { name: "InputError", message });

/** An image from its rows of pixels. */
const rows = (all, Type) => picture(all[0].length, all.length, (x, y) => all[y][x], Type);
const floats = (all) => rows(all.map((row) => row.map(([r, g, b, a = 1]) => [r, g, b, a])), Float32Array);
const grey = (...levels) => levels.map((level) => [level, level, level]);

const [A, B, C, D] = [[10, 20, 30], [35, 50, 60], [70, 80, 90], [255, 0, 128]];
const COLOURS = rows([[A, B], [C, D]]);
const CLEAR = rows([[[...A, 0], [...B, 1]], [[...C, 2], [...D, 255]]]);
const bgr = ([red, green, blue], ...rest) => [blue, green, red, ...rest];

function bmp({ width = 2, height = 2, bits, compression = 0, length = 40, extra = [], palette = [] }, ...pixels) {
  const fields = [i32(length, width, height), u16(1, bits), i32(compression, 0, 0, 0, palette.length, 0), extra];
  const header = file(
    fields,
    Array(Math.max(length - 40 - extra.length, 0)).fill(0),
    palette.map((colour) => bgr(colour, 0)),
  );
  return file("BM", i32(0, 0, 14 + header.length), header, pixels);
}

function tga({ type, bits, descriptor = 0, palette = [], first = 0 }, ...pixels) {
  const map = [u16(first, palette.length), palette.length && 24];
  return file(
    2,
    Number(palette.length > 0),
    type,
    map,
    u16(0, 0, 2, 2),
    bits,
    descriptor,
    "id",
    palette.map((colour) => bgr(colour)),
    pixels,
  );
}

/** ZIP stores the even bytes and then the odd ones, each as its difference from the one before. */
function zipped(bytes) {
  const split = [0, 1].flatMap((parity) => bytes.filter((_, i) => i % 2 === parity));
  return [...deflateSync(Uint8Array.from(split, (byte, i) => i ? byte - split[i - 1] + 128 : byte))];
}

/** `channels` has the rows of each. The chunks are stored from the bottom, and the window does not start at 0. */
function exr(channels, { types = [], compression = 0, flags = 0, display } = {}) {
  const names = Object.keys(channels).sort(), [first] = Object.values(channels);
  const attribute = (name, type, ...value) => [name, 0, type, 0, i32(file(value).length), value];
  const header = file(
    [0x76, 0x2f, 0x31, 1, 2, flags, 0, 0],
    attribute("channels", "chlist", names.map((name, i) => [name, 0, i32(types[i] ?? 1, 0, 1, 1)]), 0),
    attribute("compression", "compression", compression),
    attribute("dataWindow", "box2i", i32(3, -1, 2 + first[0].length, first.length - 2)),
    display ? attribute("displayWindow", "box2i", i32(...display)) : [],
    attribute("lineOrder", "lineOrder", 1),
    attribute("worldToCamera", "m44f", Array(64).fill(0)),
    0,
  );
  const chunks = first.map((_, y) => {
    const raw = names.flatMap((name, i) => (types[i] === 2 ? f32 : f16)(...channels[name][y]));
    const data = compression === 2 ? zipped(raw) : raw;
    return file(i32(y - 1, data.length), data);
  });
  const offsets = chunks.map((_, y) => i32(header.length + 8 * chunks.length + file(chunks.slice(y + 1)).length, 0));
  return file(header, offsets, chunks.toReversed());
}

/** One row of `samples`, which are a typed array. `tags` add to those of its directory, or replace them. */
function tiff(samples, channels, tags = {}) {
  const format = /Float/.test(samples.constructor.name) ? 3 : 1;
  const entries = Object.entries({
    256: samples.length / channels,
    257: 1,
    258: 8 * samples.BYTES_PER_ELEMENT,
    262: channels < 3 ? 1 : 2,
    273: 8,
    277: channels,
    279: samples.byteLength,
    ...channels % 2 === 0 && tags[262] === undefined && { 338: 2 },
    339: format,
    ...tags,
  }).map(([tag, value]) => [u16(tag, 3), i32(1, value)]);
  return file(
    "II*",
    0,
    i32(8 + samples.byteLength),
    new Uint8Array(samples.buffer),
    u16(entries.length),
    entries,
    i32(0),
  );
}

const wide = (value) => Array(40).fill(value);
const RGB_PLANES = { R: [[1], [4]], G: [[2], [-0.5]], B: [[3], [Infinity]] };
const HDR = floats([[[1, 2, 3]], [[4, -0.5, Infinity]]]);

const SAMPLES = {
  "PPM, whose pixels start like white space and a comment": [file("P6\n# made\n2 2\n255\n", A, B, C, D), COLOURS],
  "PPM with a number a line and a last line ending": [file("P6\n2\n2\n255\n", A, B, C, D, "\n"), COLOURS],
  "PPM with a header from Windows": [file("P6\r\n2 2\r\n255\r\n", A, B, C, D), COLOURS],
  "PPM of text": [file(`P3 2 2 255 ${[A, B].flat().join(" ")} # row\n${[C, D].flat().join("\t")}`), COLOURS],
  "PPM of text from PowerShell": [
    file(0xff, 0xfe, [..."P3\r\n1 1\r\n9\r\n9 0 3"].map((letter) => [letter, 0])),
    rows([[[255, 0, 85]]]),
  ],
  "PGM of text with a byte-order mark": [file("\ufeffP2 1 1 3 1"), rows([grey(85)])],
  "PPM of 16 bits": [file("P6 1 1 65535 ", 1, 2, 3, 4, 5, 6), rows([[[0x102, 0x304, 0x506]]], Uint16Array)],
  "PGM of 4 bits": [file("P5 3 1 15 ", 0, 1, 15), rows([grey(0, 17, 255)])],
  "PGM of 10 bits": [file("P2 2 1 1023 1023 341"), rows([grey(65535, 21845)], Uint16Array)],
  "PBM": [file("P4 2 2\n", 0x80, 0x7f), rows([grey(0, 255), grey(255, 0)])],
  "PBM of text": [file("P1 2 2\n10\n0 1"), rows([grey(0, 255), grey(255, 0)])],
  "PAM": [file("P7\nWIDTH 2\nHEIGHT 2\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\n", CLEAR.data), CLEAR],
  "PAM of grey and alpha": [
    file("P7\nHEIGHT 1\nWIDTH 1\nMAXVAL 3\nDEPTH 2\nENDHDR\n", 1, 2),
    rows([[[85, 85, 85, 170]]]),
  ],
  "BMP": [bmp({ bits: 24 }, bgr(C), bgr(D), 0, 0, bgr(A), bgr(B), 0, 0), COLOURS],
  "BMP from the top, with a byte of padding": [
    bmp({ bits: 32, height: -2 }, [A, B, C, D].map((each) => bgr(each, 9))),
    COLOURS,
  ],
  "BMP with masks and alpha": [
    bmp(
      { bits: 32, height: -2, compression: 3, length: 108, extra: i32(0xff, 0xff00, 0xff0000, 0xff << 24) },
      CLEAR.data,
    ),
    CLEAR,
  ],
  "BMP of 5, 6 and 5 bits": [
    bmp({ bits: 16, height: 1, compression: 3, extra: i32(0xf800, 0x7e0, 0x1f) }, u16(0xf801, 0x2a0)),
    rows([[[255, 0, 8], [0, 85, 0]]]),
  ],
  "BMP of 10 bits": [
    bmp(
      { bits: 32, width: 1, height: 1, compression: 3, extra: i32(0x3ff00000, 0xffc00, 0x3ff) },
      i32(1023 << 20 | 341),
    ),
    rows([[[65535, 0, 21845]]], Uint16Array),
  ],
  "BMP with a palette": [bmp({ bits: 4, palette: [A, B, C, D] }, 0x23, 0, 0, 0, 0x01, 0, 0, 0), COLOURS],
  "BMP with runs of bytes and a jump": [
    bmp({ bits: 8, width: 4, compression: 1, palette: [A, B, C] }, [0, 3, 1, 2, 1, 0], [1, 2], [0, 0], [0, 2, 2, 0], [
      2,
      1,
    ], [0, 1]),
    rows([[A, A, B, B], [B, C, B, C]]),
  ],
  "BMP with runs of half bytes": [
    bmp({ bits: 4, width: 6, height: 1, compression: 2, palette: [A, B, C] }, [3, 0x12], [0, 3, 0x01, 0x20], [0, 1]),
    rows([[B, C, B, A, B, C]]),
  ],
  "TGA": [tga({ type: 2, bits: 24 }, [C, D, A, B].map((each) => bgr(each))), COLOURS],
  "TGA from the top right": [
    tga({ type: 2, bits: 24, descriptor: 0x30 }, [B, A, D, C].map((each) => bgr(each))),
    COLOURS,
  ],
  "TGA with alpha that it does not declare": [
    tga({ type: 2, bits: 32 }, bgr(C, 2), bgr(D, 255), bgr(A, 0), bgr(B, 1)),
    CLEAR,
  ],
  "TGA with a byte of padding": [tga({ type: 2, bits: 32 }, [C, D, A, B].map((each) => bgr(each, 0))), COLOURS],
  "TGA with a run across rows": [tga({ type: 10, bits: 24 }, 0x82, bgr(A), 0, bgr(B)), rows([[A, B], [A, A]])],
  "TGA of 5 bits": [tga({ type: 10, bits: 16 }, 0x83, u16(0x7c01)), picture(2, 2, () => [255, 0, 8])],
  "TGA of grey": [tga({ type: 3, bits: 8 }, 3, 4, 1, 2), rows([grey(1, 2), grey(3, 4)])],
  "TGA with a palette": [tga({ type: 1, bits: 8, palette: [A, B, C, D], first: 5 }, 7, 8, 5, 6), COLOURS],
  "PFM": [file("PF\n1 2\n-1.0\n", f32(4, -0.5, Infinity, 1, 2, 3)), HDR],
  "PFM of big-endian grey": [file("Pf\n1 1\n1\n", f32(1e9).reverse()), floats([grey(1e9)])],
  "OpenEXR of halves": [exr(RGB_PLANES), HDR],
  "OpenEXR of floats in a layer": [
    exr({ "lit.R": [[0.1]], "lit.G": [[NaN]], "lit.B": [[3]], "lit.A": [[0.5]] }, { types: [2, 2, 2, 2] }),
    floats([[[0.1, NaN, 3, 0.5]]]),
  ],
  "OpenEXR of compressed depth": [
    exr({ Z: [wide(7), wide(9)] }, { compression: 2 }),
    floats([grey(...wide(7)), grey(...wide(9))]),
  ],
};

Deno.test("each format and variant gives the values that it stores", async () => {
  for (const [name, [bytes, expected]] of Object.entries(SAMPLES)) {
    assert.deepEqual(await decode(bytes), expected, name);
    const { width, height } = await measureImage(bytes);
    assert.deepEqual([width, height], [expected.width, expected.height], name);
  }
});

Deno.test("a file that is cut short anywhere never gives its image", async () => {
  for (const [name, [bytes]] of Object.entries(SAMPLES)) {
    // Up to three last bytes can be padding or a line ending.
    for (let length = 0; length < bytes.length - 3; length++) {
      await assert.rejects(
        decode(bytes.slice(0, length)),
        { name: "InputError", message: /^sample: / },
        `${name}, ${length}`,
      );
    }
  }
});

Deno.test("damaged and unsupported files are refused with their cause", async () => {
  await refuses(file("P6 1 1 255\n", A, B), /more pixel data/);
  await refuses(file("P6 1 1 255\n", A, "#", B), /more pixel data/);
  await refuses(file("P6 1 1 255\n", A, "P6 1 1 255\n", B), /this is an animation/);
  await refuses(file("P5 1 1 15\n", 16), /above its largest value, 15/);
  await refuses(file("P2 1 1 255 256"), /above its largest value, 255/);
  await refuses(file("P2 1 1 255 -1"), /"-1" in place of a whole number/);
  await refuses(file("P5 1 1 0\n", 0), /not 1 to 65535/);
  await refuses(file("P7\nWIDTH 1\nENDHDR\n"), /no HEIGHT/);
  await refuses(file("PF 1 1 0\n", f32(1, 2, 3)), /no scale/);
  await refuses(bmp({ bits: 8, palette: [A] }, Array(8).fill(1)), /palette has no colour 1/);
  await refuses(bmp({ bits: 24, compression: 5 }), /compression 5 is not supported/);
  await refuses(bmp({ bits: 8, compression: 1, palette: [A] }, 99, 0), /does not fit its row/);
  await refuses(tga({ type: 10, bits: 24 }, 0x84, A), /past its last pixel/);
  await refuses(exr(RGB_PLANES, { types: [1, 2, 1] }), /mixed types/);
  await refuses(exr(RGB_PLANES, { compression: 6 }), /compression B44/);
  await refuses(exr(RGB_PLANES, { flags: 0x10 }), /several parts/);
  await refuses(exr(RGB_PLANES), /OpenEXR holds floats/, { hdr: false });
  await refuses(exr(RGB_PLANES), /did you mean "hdr"/, { HDR: true });
});

Deno.test("further channels of OpenEXR are passed over in a texture, but not in a comparison", async () => {
  const withDepth = exr({ ...RGB_PLANES, Z: [[5], [6]] });
  assert.deepEqual(await decode(withDepth, { still: false }), HDR);
  await refuses(withDepth, /the channels "B, G, R, Z"/);
});

Deno.test("OpenEXR's data window has its place in the display window, with zeros around it", async () => {
  // The stored column is at x = 3, from y = -1 to 0.
  const depth = (display) => exr({ Z: [[5], [6]] }, { display });
  assert.deepEqual(await decode(depth([2, -1, 4, 1])), floats([grey(0, 5, 0), grey(0, 6, 0), grey(0, 0, 0)]));
  assert.deepEqual(await decode(depth([3, -2, 5, 0])), floats([grey(0, 0, 0), grey(5, 0, 0), grey(6, 0, 0)]));
  assert.deepEqual(await measureImage(depth([0, 0, 9, 4])), { width: 10, height: 5 });
  const sprite = exr({ R: [[1]], G: [[2]], B: [[3]], A: [[0.5]] }, { display: [2, -1, 3, -1] });
  assert.deepEqual(await decode(sprite), floats([[[0, 0, 0, 0], [1, 2, 3, 0.5]]]));
  await refuses(depth([0, 0, 99999, 0]), /past the limit/);
});

Deno.test("OpenEXR's overscan is cut from a texture, and kept in a comparison", async () => {
  const overscan = exr({ Z: [[1, 2, 3], [4, 5, 6]] }, { display: [4, 0, 4, 0] });
  assert.deepEqual(await decode(overscan, { still: false }), floats([grey(5)]));
  assert.deepEqual(await decode(overscan), floats([grey(1, 2, 3), grey(4, 5, 6), grey(0, 0, 0)]));
  assert.deepEqual(await decode(exr({ Z: [[1]] }, { display: [9, -1, 9, -1] }), { still: false }), floats([grey(0)]));
});

// OpenEXR 3.1 wrote each file in dwa/, and then read it and saved its values again under ZIP, which loses nothing.
const dwaSample = (name) => Deno.readFileSync(new URL(`dwa/${name}.exr`, import.meta.url));

Deno.test("DWA gives OpenEXR's values, for rows, tiles, layers and single channels", async () => {
  for (const name of ["rgba", "tiles", "grey", "linear", "depth"]) {
    const [actual, expected] = [await decode(dwaSample(name)), await decode(dwaSample(`${name}.zip`))];
    assert.deepEqual([actual.width, actual.height], [expected.width, expected.height], name);
    // The transform is not exact, so a few lossy samples round to the next half.
    const errors = [...expected.data].map((value, i) => Math.abs(actual.data[i] - value) / (Math.abs(value) + 1e-3));
    assert.ok(Math.max(...errors) <= (name === "depth" ? 0 : 0.003), name);
    assert.ok(errors.filter(Boolean).length < 0.02 * errors.length, name);
  }
});

Deno.test("TIFF keeps its 8 bits, 16 bits or floats", async () => {
  assert.deepEqual(await decode(tiff(Uint8Array.of(...A, ...B), 3)), rows([[A, B]]));
  assert.deepEqual(await decode(tiff(Uint8Array.of(7, 0), 2)), rows([[[7, 7, 7, 0]]]));
  assert.deepEqual(await decode(tiff(Uint16Array.of(1, 2, 60001, 3), 4)), rows([[[1, 2, 60001, 3]]], Uint16Array));
  assert.deepEqual(await decode(tiff(Uint16Array.of(1, 60001), 1)), rows([grey(1, 60001)], Uint16Array));
  const unmarkedAlpha = tiff(Uint8Array.of(...A, 9), 4, { 262: 2 });
  assert.deepEqual(await decode(unmarkedAlpha), rows([[[...A, 9]]]));
  const twoRows = { 256: 1, 257: 2 };
  assert.deepEqual(await decode(tiff(Float32Array.of(1, 2, 3, 4, -0.5, Infinity), 3, twoRows)), HDR);
  assert.deepEqual(await decode(tiff(Float32Array.of(0.1, NaN), 1)), floats([grey(0.1, NaN)]));
});

Deno.test("a TIFF's premultiplied colour is compared as it is stored, and divided for a texture", async () => {
  const glow = tiff(Uint8Array.of(10, 20, 200, 51, 9, 8, 7, 0), 4, { 338: 1 });
  assert.deepEqual(await decode(glow), rows([[[10, 20, 200, 51], [9, 8, 7, 0]]]));
  assert.deepEqual(await decode(glow, { still: false }), rows([[[50, 100, 255, 51], [0, 0, 0, 0]]]));
  await assertSurvivesMutation(glow, decode);
});

Deno.test("a TIFF is refused if a part of it would go unseen", async () => {
  await refuses(tiff(Float64Array.of(1), 1), /TIFF with samples of this size is not supported/);
  await refuses(tiff(Uint32Array.of(1), 1), /TIFF with samples of the type uint/);
  await refuses(tiff(Uint8Array.of(1, 2, 3, 4), 4, { 262: 5 }), /TIFF with the colour space cmyk/);
  await refuses(tiff(Float32Array.of(1, 2), 2), /TIFF with 2 channels/);
  await refuses(tiff(Float32Array.of(1), 1), /this TIFF holds floats/, { hdr: false });
  await refuses(tiff(Uint8Array.of(1, 2), 1).slice(0, 20), /^sample: damaged TIFF/);
  await refuses(tiff(Uint8Array.of(1, 2), 1, { 259: 50000 }), /TIFF with the compression ZSTD is not supported/);
  const page = tiff(Uint8Array.of(1, 2), 1);
  await refuses(file(page.slice(0, -4), i32(page.length), page.slice(10)), /TIFF with 2 pages/);
});

Deno.test("a size past the limits, or past the data, is refused before its memory is taken", async () => {
  const huge = [file("P6 99999 1 255\n"), file("PF 30000 30000 -1\n"), bmp({ bits: 24, width: 2 ** 31 - 1 })];
  for (const bytes of [...huge, tga({ type: 2, bits: 24 }).fill(0xff, 12, 16)]) await refuses(bytes, /past the limit/);
  for (const bytes of [file("P3 16000 16000 255 1"), tga({ type: 10, bits: 32 }, 0xff, A, 0).fill(0x3f, 12, 16)]) {
    await refuses(bytes, /cut short/);
  }
});

Deno.test("mutated files give an image or a clear error", async () => {
  const names = [
    "PPM of text",
    "PAM",
    "BMP with runs of bytes and a jump",
    "BMP with masks and alpha",
    "TGA with a palette",
    "TGA with a run across rows",
    "PFM",
    "OpenEXR of compressed depth",
  ];
  for (const name of names) await assertSurvivesMutation(SAMPLES[name][0], decode);
  await assertSurvivesMutation(dwaSample("rgba"), decode);
});
