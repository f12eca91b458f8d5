import assert from "node:assert/strict";
import * as vk from "../../../ffi/vulkan/mod.ts";
import { ENUMS } from "../../../ffi/vulkan/enum_text.ts";
import { structTable } from "../../../ffi/vulkan/tables.ts";
import { run, tempFolder } from "../../support/mod.ts";
import { registryFile } from "../support.ts";

const HEADERS = [
  "vulkan/vulkan_core.h",
  "vk_video/vulkan_video_codec_h264std.h",
  "vk_video/vulkan_video_codec_h265std.h",
]
  .map((name) => Deno.readTextFileSync(`/usr/include/${name}`)).join("\n")
  .replace(/#ifdef VK_ENABLE_BETA_EXTENSIONS.*?#endif/gs, "");

/** Compiles lines of `printf` against the installed headers, and returns what they print. */
async function askCompiler(statements) {
  const includes = ["stddef.h", "stdio.h", "string.h", "vulkan/vulkan_core.h"].map((name) => `#include <${name}>\n`);
  using folder = tempFolder({ "ask.c": `${includes.join("")}int main(void) {\n${statements.join("\n")}\n}\n` });
  const compiled = await run("cc", [folder.at("ask.c"), "-o", folder.at("ask")]);
  assert.equal(compiled.code, 0, compiled.err);
  return (await run(folder.at("ask"), [])).out.trim().split("\n");
}

/** The offset that the bindings use for a C member, be it shown, a count that they fill in, or the head of a chain. */
function offsetOf({ members }, cName) {
  const places = new Map([["sType", 0], ["next", 8]]);
  for (const [name, offset, , { count } = {}] of members) {
    places.set(name, offset);
    if (count) places.set(count.name, count.at);
  }
  return places.get(cName) ?? places.get(cName.replace(/^(?:pp?|pfn)([A-Z])/, (_, first) => first.toLowerCase()));
}

const rowOf = (cName) => structTable.get(vk.structInfo(cName)?.name);

Deno.test("every size, offset, bit-field and sType is the C compiler's on the installed headers", async () => {
  const questions = [];
  const ask = (what, expression, ours) =>
    questions.push({ what, ours, code: `printf("%lld\\n", (long long)(${expression}));` });
  let structs = 0;
  for (const [, cName, body] of HEADERS.matchAll(/^typedef (?:struct|union) (\w+) \{\n(.*?)^\}/gms)) {
    const row = rowOf(cName);
    assert.ok(row, `${cName} is missing`);
    const members = [...body.matchAll(/(\w+)(?:\[\w+\])*(?: ?: ?(\d+))?;/g)];
    // A few extensions have changed their structs since these headers.
    const named = members.filter(([, name]) => name !== "sType" && name !== "pNext");
    const grown = row.members.filter(([name]) => name !== "next").length > named.length;
    if (grown || named.some(([, name]) => offsetOf(row, name) === undefined)) continue;
    structs++;
    ask(`size of ${cName}`, `sizeof(${cName})`, row.size);
    ask(`alignment of ${cName}`, `_Alignof(${cName})`, row.align);
    for (const [, name, width] of members) {
      const offset = offsetOf(row, name);
      if (!width) ask(`${cName}.${name}`, `offsetof(${cName}, ${name})`, offset);
      else {
        const [, shift, bits] = row.members.find((member) => member[0] === name)[2];
        const word = `({ ${cName} s = {0}; s.${name}--; unsigned w; memcpy(&w, (char*)&s + ${offset}, 4); w; })`;
        ask(`bits of ${cName}.${name}`, word, (2 ** bits - 1) * 2 ** shift);
      }
    }
  }
  const sTypes = new Map(
    [...HEADERS.matchAll(/VK_STRUCTURE_TYPE_(\w+) =/g)].map(([, name]) => [name.replaceAll("_", ""), name]),
  );
  for (const name of structTable.keys()) {
    const sType = sTypes.get(name.toUpperCase());
    if (sType) ask(`sType of ${name}`, `VK_STRUCTURE_TYPE_${sType}`, structTable.get(name).sType);
  }

  const answers = await askCompiler(questions.map(({ code }) => code));
  assert.deepEqual(questions.filter(({ ours }, i) => String(ours) !== answers[i]).map(({ what }) => what), []);
  assert.ok(structs > 0.97 * HEADERS.match(/^typedef (struct|union) \w+ \{/gm).length, `only ${structs} structs`);
});

Deno.test("every value of an enum is the C compiler's", async () => {
  const declared = new Set(HEADERS.match(/\bVK_\w+(?= =)/g));
  const values = Object.values(ENUMS).flatMap((type) =>
    Object.values(type).map((value) => [vk.cName(type, value), value])
  )
    .filter(([name]) => declared.has(name));
  const answers = await askCompiler(values.map(([name]) => `printf("%lld\\n", (long long)${name});`));
  assert.deepEqual(values.filter(([, value], i) => String(value) !== answers[i]), []);
  assert.ok(values.length > 1500);
});

Deno.test(
  "every layout is the recorded one of the registry's own headers",
  { ignore: !registryFile("layouts.json") },
  () => {
    const layouts = Object.entries(JSON.parse(Deno.readTextFileSync(registryFile("layouts.json"))));
    assert.ok(layouts.length > 1300);
    for (const [cName, expected] of layouts) {
      const row = rowOf(cName);
      const offsets = Object.fromEntries(Object.keys(expected.offsets).map((name) => [name, offsetOf(row, name)]));
      assert.deepEqual({ size: row.size, align: row.align, offsets }, expected, cName);
    }
  },
);
