import assert from "node:assert/strict";
import { assertInputError, assertNear, bytesOf, drawsOfFiles, loadFiles, repeat, TRIANGLE } from "../model/support.ts";
import { binaryStl, textStl } from "./samples.ts";

const UPRIGHT = [0, 0, 0, 0, 1, 0, 0, 0, 1];
const BOTH = [TRIANGLE, UPRIGHT];
const geometryOf = async (content) => (await drawsOfFiles({ "a.STL": content }))[0].geometry;

Deno.test("text and binary give the same triangles, with the normals of their faces", async () => {
  const text = textStl(BOTH);
  const forms = [
    text,
    text.toUpperCase().replaceAll("\n", "\r\n"),
    text.replace(/(?<=loop|endfacet|\d) \n/g, ""),
    text.replaceAll("normal 0 0 0", "normal -nan 1.#IND00 inf"),
    textStl([TRIANGLE], "a facet # 1") + textStl([UPRIGHT], ""),
    bytesOf(Uint16Array.from(`\ufeff${text}`, (character) => character.charCodeAt(0))),
    binaryStl(BOTH),
    binaryStl(BOTH, { header: "solid facet" }),
    binaryStl(BOTH, { count: 0 }),
    binaryStl(BOTH, { count: 1 }),
    Uint8Array.from([...binaryStl(BOTH, { count: 1 }), 13, 10]),
    Uint8Array.from([...binaryStl(BOTH, { count: 0 }), 10]),
    Uint8Array.from([...binaryStl(BOTH, { header: "solid part" }), 13, 10]),
  ];
  for (const form of forms) {
    const { positions, normals } = await geometryOf(form);
    assertNear(positions, BOTH.flat());
    assertNear(normals, [...repeat([0, 0, 1], 3), ...repeat([1, 0, 0], 3)]);
  }
});

Deno.test("what follows the facets is left out, with a warning if it could hold one and is not padding", async () => {
  const remark = new TextEncoder().encode("written by a scanner".padEnd(50));
  const warning = "a.stl: 50 bytes after 2 facets are left out, as the header does not count them";
  for (const [rest, warns] of [[remark, true], [new Uint8Array(100), false], [new Uint8Array(50).fill(255), false]]) {
    const { scenes, warnings } = await loadFiles({ "a.stl": Uint8Array.from([...binaryStl(BOTH), ...rest]) });
    assertNear(scenes[0].roots[0].primitives[0].geometry.positions, BOTH.flat());
    assert.deepEqual(warnings.map((each) => each.includes(warning)), warns ? [true] : []);
  }
});

Deno.test("facets have colours as VisCAM and as Materialise pack them", async () => {
  const colorsOf = async (options) => (await geometryOf(binaryStl(BOTH, options))).colors;
  const corners = (first, second) => [...repeat([...first, 1], 3), ...repeat([...second, 1], 3)];
  assertNear(await colorsOf({ colors: [0x8000 | 31, 0] }), corners([0, 0, 1], [0.8, 0.8, 0.8]));
  const header = "COLOR=\0\xff\0\xff";
  assertNear(await colorsOf({ header, colors: [31, 0x8000] }), corners([1, 0, 0], [0, 1, 0]));
  assertNear(await colorsOf({ header }), corners([0, 1, 0], [0, 1, 0]));
  assertNear(await colorsOf({ colors: [0x2020, 0x2020] }) ?? [], []);
});

Deno.test("each fault in an STL is refused", async () => {
  const text = textStl([TRIANGLE]);
  const faults = [
    [text.replace("vertex 1 0 0", ""), /:8: a facet needs 3 vertices, not 2/],
    [text.replace("vertex 1 0 0", "vertex 1,5 0 0"), /:5: "1,5" is not a number; use a decimal point/],
    [text.replace("outer", "<b>"), /:3: "<b>" is not a word of STL/],
    [text.slice(0, text.indexOf("endloop")), /is cut short/],
    [textStl([]), /has no facets/],
    [binaryStl(BOTH, { header: "solid part" }).subarray(0, 150), /is cut short: it has 150 bytes of 184/],
    [binaryStl([TRIANGLE], { count: 2 ** 32 - 1 }), /is cut short/],
    [binaryStl([TRIANGLE, TRIANGLE.with(4, NaN)]), /facet 1 holds NaN/],
    ["", /is not an STL/],
  ];
  for (const [content, message] of faults) await assertInputError(geometryOf(content), message);
});
