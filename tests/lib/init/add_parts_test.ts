// The parts of `add` that run no program.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { relative } from "node:path";
import { commandOf } from "../../../lib/init/add/command.ts";
import { withEntry } from "../../../lib/init/add/config_text.ts";
import { Draft } from "../../../lib/init/add/draft.ts";
import { afterIntro, Picture } from "../../../lib/init/add/picture.ts";
import { ROOT, tempFolder } from "../../support/mod.ts";

const ENTRY = { name: "b", command: ["b"] };
const LINE = '{ "name": "b", "command": ["b"] }';

Deno.test("an entry follows the comments, commas and indentation that are there", () => {
  const cases = [
    ['{"version":1}', `{"version":1,\n  "programs": [\n    ${LINE}\n  ]\n}`],
    ['{\n\t"version": 1 // a, b\n}\n', `{\n\t"version": 1, // a, b\n\t"programs": [\n\t\t${LINE}\n\t]\n}\n`],
    ['{\n  "programs": [ /* ] */ ]\n}', `{\n  "programs": [ /* ] */\n    ${LINE}\n  ]\n}`],
    ['{\n  "programs": [\n    {}, // a\n  ],\n}', `{\n  "programs": [\n    {}, // a\n    ${LINE},\n  ],\n}`],
  ];
  for (const [before, after] of cases) assert.equal(withEntry(before, ENTRY), after);
});

Deno.test("vkgold.json keeps its encoding, its byte-order mark and its line ends", async () => {
  const before = '{\n  // Größe\n  "version": 1\n}\n';
  const encodings = [
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
    (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
    (text) => Buffer.from(text, "utf16le").swap16(),
  ];
  for (const encode of encodings) {
    using folder = tempFolder({ "vkgold.json": encode(before) });
    await (await Draft.open({ config: folder.at("vkgold.json") })).save(ENTRY);
    assert.deepEqual(Buffer.from(Deno.readFileSync(folder.at("vkgold.json"))), encode(withEntry(before, ENTRY)));
  }
});

Deno.test("a command's paths start from the folder of vkgold.json, and its assignments become env", () => {
  const typed = (path) => relative(".", `${ROOT}/${path}`);
  const words = [
    "env",
    "A=1 2",
    `${ROOT}/lib/run`,
    `--in=${typed("lib/base/mod.ts")}`,
    `${ROOT}/lib/gpu`,
    "/usr",
    "x=y",
  ];
  assert.deepEqual(commandOf(words, `${ROOT}/lib`), {
    command: [`${ROOT}/lib/run`, "--in=base/mod.ts", "./gpu", "/usr", "x=y"],
    env: { A: "1 2" },
  });
  assert.deepEqual(commandOf(["env", "-u", "A", "game"], "."), { command: ["env", "-u", "A", "game"] });
  assert.throws(() => commandOf(["A=1"], "."), /names no program/);
});

Deno.test("an intro is what is blank, stands still and then gives way, or has other colours than the end", () => {
  const COLOURS = { ".": [0, 0, 0], "r": [255, 0, 0], "g": [0, 255, 0] };
  const pictureOf = (row) =>
    new Picture({ width: row.length, height: 1, data: Uint8Array.from([...row].flatMap((c) => [...COLOURS[c], 255])) });
  const start = (...rows) => afterIntro(rows.map((row, at) => ({ at, picture: pictureOf(row) })))[0]?.at;
  assert.equal(start("g...", ".g..", "..g."), 0);
  assert.equal(start("g...", "g...", "g..."), 0);
  assert.equal(start("....", "g...", ".g.."), 1);
  assert.equal(start("r...", ".r..", "..g.", "...g"), 2);
  assert.equal(start("g...", "g...", "..g.", "...g"), 2);
  assert.equal(start("g...", "....", "..g.", "...."), 2);
  assert.equal(start("g...", ".r..", "..g."), 0);
  assert.equal(start("....", "rrrr"), undefined);
});
