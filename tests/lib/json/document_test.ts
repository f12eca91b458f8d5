import assert from "node:assert/strict";
import * as v from "valibot";
import { JsonDocument } from "../../../lib/json/mod.ts";

const Schema = v.strictObject({
  size: v.optional(v.pipe(v.number(), v.minValue(1))),
  lights: v.optional(v.array(v.variant("type", [
    v.strictObject({ type: v.literal("spot"), angle: v.number() }),
    v.strictObject({ type: v.literal("point") }),
  ]))),
});
const check = (text) => new JsonDocument("a.json", text).check(Schema);

Deno.test("comments and trailing commas are allowed", () => {
  assert.deepEqual(check('{ // note\n "size": 2, }'), { size: 2 });
});

Deno.test("each kind of mistake has its line, column and remedy", () => {
  const mistakes = {
    '{\n "szie": 1 }': 'a.json:2:2: unknown key "szie" in the file; did you mean "size"?',
    '{ "size": 0 }': "a.json:1:11: size must be >=1, not 0",
    '{ "size": "1" }': 'a.json:1:11: size must be number, not "1"',
    '{ "lights": [{ "type": "spott" }] }': 'a.json:1:24: unknown lights[0].type "spott"; did you mean "spot"?',
    '{ "lights": [{ "type": "spot" }] }': 'a.json:1:14: lights[0] lacks "angle"',
    '{ "lights": [{ "type": "spot", "angel": 1 }] }':
      'a.json:1:32: unknown key "angel" in lights[0]; did you mean "angle"?',
    '{ "lights": [[1]] }': 'a.json:1:14: lights[0] lacks "type"',
    "[1]": "a.json:1:1: the file must be an object, not a list",
    ["[".repeat(300) + "]".repeat(300)]: "a.json:1:257: nested deeper than the limit of 256",
    '{ "size": 1, /* "size": */ "size": 2 }':
      'a.json:1:28: the key "size" is given twice; merge the two, or remove one',
    '{ "constructor": 1 }': 'a.json:1:3: "constructor" cannot be a key; choose another name',
    '{ "size": 1': "a.json:1:12: not valid JSON: close brace expected; the file ends too early",
    ["[".repeat(100_000)]: "a.json:1:257: nested deeper than the limit of 256",
  };
  for (const [text, message] of Object.entries(mistakes)) assert.throws(() => check(text), { message });
});

Deno.test("keys may repeat in other objects, in strings, and where the format allows it", () => {
  const text = '{ "a": { "a": 1 }, "b": [{ "a": "\\"b\\": [" }] }';
  assert.deepEqual(new JsonDocument("a.json", text).value, JSON.parse(text));
  assert.deepEqual(new JsonDocument("a.gltf", '{ "a": 1, "a": 2 }', { anyKeys: true }).value, { a: 2 });
});
