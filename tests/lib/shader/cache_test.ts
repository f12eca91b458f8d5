// The cache and the choice of tools depend on the environment, so these tests run in processes of their own.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { statOf, walkFiles } from "../../../lib/base/mod.ts";
import { ROOT, run, tempFolder } from "../../support/mod.ts";

const PROGRAM = `import { compileShader } from "${pathToFileURL(join(ROOT, "lib/shader/mod.ts"))}";
  for (const { value, reason } of await Promise.allSettled(Deno.args.map((file) => compileShader(file)))) {
    console.log(value ? String(value.interface.workgroupSize[0]) : String(reason));
  }`;

const sized = (width) => `#version 450\n#include "a.h"\nlayout(local_size_x = ${width}) in;\nvoid main() {}`;

/** A folder whose PATH holds only `tools`, each of which notes its calls. */
async function workshop(...tools) {
  const folder = tempFolder({ "main.js": PROGRAM, "a.h": "", "a.comp": sized(1), "b.comp": sized(2), "calls": "" });
  const install = async (tool, before = "") => {
    const real = (await run("sh", ["-c", `command -v ${tool}`])).out.trim();
    const script = `#!/bin/sh\necho ${tool} >> "${folder.at("calls")}"\n${before}\nexec ${real} "$@"\n`;
    Deno.chmodSync(folder.write(`bin/${tool}`, script), 0o755);
  };
  for (const tool of tools) await install(tool);
  return Object.assign(folder, {
    install,
    async compile(files = ["a.comp", "b.comp"], cache = "cache") {
      const env = { PATH: folder.at("bin"), VKGOLD_CACHE: folder.at(cache), VULKAN_SDK: "" };
      const { out, err } = await run(Deno.execPath(), ["run", "-A", "main.js", ...files], { cwd: folder.path, env });
      assert.equal(err, "");
      return out.trim().split("\n");
    },
    calls() {
      const calls = Deno.readTextFileSync(folder.at("calls")).split("\n").filter(Boolean);
      folder.write("calls", "");
      return calls;
    },
  });
}

Deno.test("shaders share a call of the compiler, and then need none until an entry is damaged or the compiler changes", async () => {
  using shop = await workshop("glslc", "spirv-val");
  const callsOfRun = async () => {
    assert.deepEqual(await shop.compile(["a.comp", "b.comp", "a.comp"]), ["1", "2", "1"]);
    return shop.calls().join(" ");
  };
  assert.equal(await callsOfRun(), "glslc spirv-val spirv-val");
  assert.equal(await callsOfRun(), "");

  const [first, second, ...others] = walkFiles(shop.at("cache"));
  assert.deepEqual(others, []);
  const entry = Deno.readFileSync(first);
  Deno.writeFileSync(first, entry.with(-30, entry.at(-30) ^ 1));
  Deno.truncateSync(second, 3);
  assert.equal(await callsOfRun(), "glslc spirv-val spirv-val");
  assert.equal(await callsOfRun(), "");

  await shop.install("glslc", "# a newer one");
  assert.equal(await callsOfRun(), "glslc spirv-val spirv-val");
});

Deno.test("a compile clears out old entries and abandoned work folders", async () => {
  using shop = await workshop("glslc", "spirv-val");
  const ages = { "v1/old": 31, "v1/young": 29, "work-old": 2, "work-young": 0 };
  for (const [name, days] of Object.entries(ages)) {
    const time = Date.now() / 1000 - days * 86_400;
    Deno.utimeSync(shop.write(`cache/shaders/${name}`, ""), time, time);
  }
  await shop.compile(["a.comp"]);
  assert.deepEqual(Object.keys(ages).filter((name) => statOf(shop.at("cache/shaders", name))), [
    "v1/young",
    "work-young",
  ]);
});

Deno.test("runs at once share one cache, and one that cannot be written does no harm", async () => {
  using shop = await workshop("glslc", "spirv-val");
  const runs = await Promise.all([shop.compile(), shop.compile(), shop.compile(undefined, "a.h/cache")]);
  assert.deepEqual(runs, new Array(3).fill(["1", "2"]));
});

Deno.test("a shader that crashes the compiler takes no other with it", async () => {
  using shop = await workshop("spirv-val");
  await shop.install(
    "glslc",
    'for a; do case $a in *.glsl) read -r l < $a; [ "$l" = crash ] && kill -SEGV $$; esac; done',
  );
  shop.write("c.comp", "crash\n");
  assert.deepEqual(await shop.compile(["c.comp", "b.comp"]), ["InputError: c.comp: glslc was ended by SIGSEGV", "2"]);
});

Deno.test("glslangValidator stands in for glslc, and a missing tool is named with its package", async () => {
  using shop = await workshop();
  assert.match((await shop.compile())[0], /^EnvironmentError: glslc is needed .* `apt-get install glslc`/);
  await shop.install("glslangValidator");
  assert.match((await shop.compile())[0], /^EnvironmentError: spirv-val is needed .* `apt-get install spirv-tools`/);
  await shop.install("spirv-val");
  shop.write("b.comp", sized("unknown"));
  const [good, bad] = await shop.compile();
  assert.deepEqual([good, bad], ["1", "InputError: b.comp:3: 'unknown': undeclared identifier"]);
});

Deno.test("with glslangValidator too, HLSL's * between matrices is not their product", async () => {
  using shop = await workshop("glslangValidator", "spirv-val", "spirv-opt");
  shop.write("main.js", PROGRAM.replace("value.interface.workgroupSize[0]", "value.code.includes(5 << 16 | 146)"));
  const kernel = (expression) =>
    `RWStructuredBuffer<float2x2> m; [numthreads(1, 1, 1)] void main() { m[0] = ${expression}; }`;
  shop.write("star.hlsl", kernel("m[1] * m[2]"));
  shop.write("mul.hlsl", kernel("mul(m[1], m[2])"));
  // The word that is looked for starts an OpMatrixTimesMatrix.
  assert.deepEqual(await shop.compile(["star.hlsl", "mul.hlsl"]), ["false", "true"]);
});
