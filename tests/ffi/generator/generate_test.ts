import assert from "node:assert/strict";
import { join, relative } from "node:path";
import { DEFAULTS } from "../../../ffi/generator/defaults.ts";
import { generateBindings } from "../../../ffi/generator/mod.ts";
import { structTable } from "../../../ffi/vulkan/tables.ts";
import { walkFiles } from "../../../lib/base/mod.ts";
import { assertRefused, ROOT, run, tempFolder } from "../../support/mod.ts";
import { registryFile } from "../support.ts";

const GENERATED = join(ROOT, "ffi", "vulkan", "generated");

Deno.test("regeneration leaves no difference", { ignore: !registryFile("vk.xml") }, async () => {
  const files = await generateBindings(registryFile("vk.xml"));
  assert.deepEqual(walkFiles(GENERATED).map((file) => relative(GENERATED, file)).sort(), [...files.keys()].sort());
  for (const [path, text] of files) assert.ok(text === Deno.readTextFileSync(join(GENERATED, path)), `${path} differs`);
});

Deno.test("the system's own registry, of another version, gives the same core", async () => {
  const files = await generateBindings("/usr/share/vulkan/registry/vk.xml");
  const rows = files.get("tables/structs.txt").split("\n");
  for (const name of ["Rect2D", "VertexInputAttributeDescription", "SpecializationInfo", "ClearValue"]) {
    assert.ok(rows.includes(`${name} ${JSON.stringify(structTable.get(name))}`), name);
  }
});

Deno.test("each generated file has the registry's notice, and is small enough for an editor", () => {
  for (const file of walkFiles(GENERATED)) {
    const text = Deno.readTextFileSync(file);
    assert.match(text.slice(0, 400), /Copyright .* The Khronos Group/, file);
    assert.ok(text.length < 512 * 1024, file);
  }
});

Deno.test("every default names a member, and the manual lists it", () => {
  const rows = Deno.readTextFileSync(join(ROOT, "docs/reference/bindings.md")).split("\n").filter((line) =>
    line[0] === "|"
  );
  for (const [struct, members] of Object.entries(DEFAULTS)) {
    for (const [member, value] of Object.entries(members)) {
      const { fallback } = structTable.get(struct).members.find(([name]) => name === member)[3];
      // Both lists of flags name the lowest bits.
      assert.equal(fallback, Array.isArray(value) ? 2 ** value.length - 1 : value);
      assert.ok(
        rows.some((row) => row.includes(`\`${struct}\``) && row.includes(`\`${member}\``)),
        `${struct}.${member}`,
      );
    }
  }
});

Deno.test("a missing or broken registry is refused in one message", async () => {
  using folder = tempFolder({ "vk.xml": "<registry><types>", "video.xml": "<registry/>" });
  const generate = (...args) => run(Deno.execPath(), ["run", "-A", join(ROOT, "ffi", "generator", "main.ts"), ...args]);
  assertRefused(await generate(), 2, /usage/);
  assertRefused(await generate(folder.at("none.xml")), 2, /none\.xml: cannot read/);
  assertRefused(await generate(folder.at("vk.xml")), 2, /vk\.xml: cannot generate/);
});
