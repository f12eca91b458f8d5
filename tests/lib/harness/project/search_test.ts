import assert from "node:assert/strict";
import { ROOT, run, tempFolder } from "../../../support/mod.ts";

// The current folder belongs to the process, and test files share one.
const PROGRAM = `
  import { findConfig } from "${ROOT}/lib/harness/project/project.ts";
  const found = {};
  for (const folder of Deno.args) {
    Deno.chdir(new URL(folder, import.meta.url));
    if (folder === "repo/deep/theirs") Deno.uid = () => -1;
    found[folder] = await findConfig();
  }
  console.log(JSON.stringify(found));`;

Deno.test("vkgold.json is found upwards, but not past a project, a repository or another user's folder", async () => {
  const expected = {
    "repo": "vkgold.json",
    "repo/deep/er": "../../vkgold.json",
    "repo/scenes": "../vkgold.json",
    "repo/own": "vkgold.json",
    "repo/own/scenes": "../vkgold.json",
    "repo/own/beside": "vkgold.json",
    "repo/both/models": "../vkgold.json",
    "repo/tests": "../vkgold.json",
    "repo/inner/src": "vkgold.json",
    "repo/deep/theirs": "vkgold.json",
  };
  const folders = [
    ...Object.keys(expected),
    "repo/both/scenes",
    "repo/both/golden",
    "repo/tests/golden",
    "repo/inner/.git",
  ];
  const config = JSON.stringify({ version: 1, folders: { golden: "tests/golden" } });
  using folder = tempFolder({ "repo/vkgold.json": config, "find.ts": PROGRAM });
  for (const name of folders) Deno.mkdirSync(folder.at(name), { recursive: true });
  const args = ["run", "-A", "--config", `${ROOT}/deno.json`, folder.at("find.ts"), ...Object.keys(expected)];
  const { out, err } = await run(Deno.execPath(), args);
  assert.deepEqual(JSON.parse(out || assert.fail(err)), expected);
});
