import assert from "node:assert/strict";
import { numericArray } from "../../../../lib/array/mod.ts";
import { digestOf, InputDigests } from "../../../../lib/harness/goldens/inputs.ts";
import { accept } from "../../../../lib/harness/mod.ts";
import { readImage } from "../../../../lib/image/mod.ts";
import { grey, resultOf, SWIFTSHADER, tempProject } from "../support.ts";

const SOURCES = { "scenes/a.scene.json": "{\n}\n", "scenes/a.frag": "shader\n", "build/a": "program" };
const outputs = (level) => ({ "": grey(level), sums: numericArray(Float32Array.of(level)) });

/** A project with goldens of level 10, and the result of a run in it that gave 50. */
async function withFailure({ released, device } = {}) {
  const folder = await tempProject(SOURCES);
  const update = (values, options) => resultOf(folder.project, "a", values, { update: "all", ...options });
  await update(outputs(10));
  const result = await resultOf(folder.project, "a", outputs(50), { device });
  const read = { files: [folder.at("scenes/a.scene.json"), folder.at("scenes/a.frag")], built: [folder.at("build/a")] };
  if (released) {
    delete result.kind;
    for (const check of result.checks) delete check.goldenDigest;
  } else result.inputs = await new InputDigests(folder.path).record(read, Infinity);
  const level = async () => (await readImage(folder.at("golden/a.png"))).data[0];
  /** Changes goldens as a pull would: the run's artifacts stay. */
  const pull = (values, options) => update(values, { results: folder.at("elsewhere"), ...options });
  return { ...folder, result, level, pull, accept: (options) => accept(folder.project, [result], options) };
}

Deno.test("accept refuses a result whose golden or inputs have changed, unless it is forced", async () => {
  const changes = [
    [(folder) => folder.pull({ "": grey(30) }), /golden\/a.png has changed/, "in released results too"],
    [(folder) => folder.pull({ sums: outputs(30).sums }), /a.sums.npy has changed/, "in released results too"],
    [(folder) => Deno.removeSync(folder.at("golden/a.sums.npy")), /has been removed/, "in released results too"],
    [(folder) => folder.pull(outputs(30), { forDriver: true }), /@llvmpipe\/a.png has been written/],
    [(folder) => folder.write("scenes/a.frag", "other"), /scenes\/a.frag has changed/],
    [(folder) => folder.write("build/a", "rebuilt"), /build\/a has changed/],
    [(folder) => Deno.removeSync(folder.at("scenes/a.frag")), /a.frag is not in this project/],
  ];
  for (const [change, message, alsoReleased] of changes) {
    for (const released of alsoReleased ? [false, true] : [false]) {
      using folder = await withFailure({ released });
      await change(folder);
      const before = await folder.level();
      await assert.rejects(folder.accept(), { name: "InputError", message });
      assert.equal(await folder.level(), before);
      await folder.accept({ force: true });
      assert.equal(await folder.level(), 50);
    }
  }
});

Deno.test("current results are accepted, also twice and in another checkout, but not in another project", async () => {
  for (const released of [false, true]) {
    using ci = await withFailure({ released });
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${await digestOf(
      new TextEncoder().encode("shader\n"),
    )}\n`;
    using laptop = await tempProject({
      "scenes/a.scene.json": "{\r\n}\r\n",
      "scenes/a.frag": pointer,
      "build/a": "mine",
    });
    await resultOf(laptop.project, "a", outputs(10), { update: "all" });
    for (const _ of [1, 2]) assert.equal((await accept(laptop.project, [ci.result])).length, 2);
    assert.equal((await readImage(laptop.at("golden/a.png"))).data[0], 50);

    using other = await tempProject({ "scenes/b.scene.json": "{}" });
    await assert.rejects(accept(other.project, [ci.result]), /of another project/);
  }
});

Deno.test("an input that is edited while its case runs makes the result stale", async () => {
  using folder = await tempProject(SOURCES);
  const inputs = await new InputDigests(folder.path).record(
    { files: [folder.at("scenes/a.frag")] },
    Date.now() - 60_000,
  );
  assert.match(await new InputDigests(folder.path).firstChanged(inputs), /a.frag$/);
});

Deno.test("accepting another driver's output as the shared golden warns; as its own, the shared one may have moved on", async () => {
  using folder = await withFailure({ device: SWIFTSHADER });
  const warnings = [];
  await folder.accept({ dryRun: true, onWarning: (message) => warnings.push(message) });
  assert.deepEqual(warnings.map((message) => /made on llvmpipe.*--for-driver/.test(message)), [true, true]);
  await folder.pull(outputs(30));
  await folder.accept({ forDriver: true, onWarning: assert.fail });
  assert.equal(await folder.level(), 30);
});
