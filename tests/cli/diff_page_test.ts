import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { encodePng } from "../../lib/image/mod.ts";
import { grey, picture } from "../lib/harness/support.ts";
import { assertRefused, tempFolder, vkgold } from "../support/mod.ts";

Deno.test("diff --html shows two folders under a mask, and leaves no old page after an error", async () => {
  const [dark, light] = [await encodePng(grey(10)), await encodePng(grey(200))];
  const mask = await encodePng(picture((x) => x === 0 ? [255, 255, 255, 255] : [0, 0, 0, 255]));
  using folder = tempFolder({
    ...{ "a/same.png": dark, "a/<b>.png": dark, "a/gone.png": dark, "a/cut.png": dark },
    ...{ "b/same.png": dark, "b/<b>.png": light, "b/cut.png": light.subarray(0, 40) },
    "mask.png": mask,
  });
  const diff = (...args) => vkgold(["diff", "a", "b", "--html", "page.html", ...args], { cwd: folder.path });
  const { code, out } = await diff("--ignore", "mask.png");
  assert.equal(code, 2);
  assert.match(out, /<b>\.png: 12 pixels \(100%\) differ within 3x4/);

  const page = Deno.readTextFileSync(folder.at("page.html"));
  assert.match(page, /<title>vkgold: 2 failed, 1 error, 1 passed/);
  assert.ok(page.includes(light.toBase64()) && page.includes("It is missing from b.") && !page.includes("<b>.png"));

  assertRefused(await diff("--ignore", "none.png"), 2, /none\.png/);
  assert.ok(!existsSync(folder.at("page.html")));
});
