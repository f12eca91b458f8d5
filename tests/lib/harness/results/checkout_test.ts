import assert from "node:assert/strict";
import { numericArray } from "../../../../lib/array/mod.ts";
import { digestOf } from "../../../../lib/harness/goldens/file.ts";
import { readImage } from "../../../../lib/image/mod.ts";
import { run } from "../../../support/mod.ts";
import { acceptIn, grey, resultOf, savedReport, SWIFTSHADER, tempProject } from "../support.ts";

const SOURCES = { "scenes/a.scene.json": "{\n}\n", "scenes/a.frag": "shader\n", "build/a": "program" };
const outputs = (level) => ({ "": grey(level, 1, 1), sums: numericArray(Float32Array.of(level)) });

/** A project with goldens of level 10, and the result of a run in it that gave 50. */
async function withFailure({ released, device } = {}) {
  const folder = await tempProject(SOURCES);
  const update = (values, options) => resultOf(folder.project, "a", values, { update: "all", ...options });
  await update(outputs(10));
  const read = { files: [folder.at("scenes/a.scene.json"), folder.at("scenes/a.frag")], built: [folder.at("build/a")] };
  const result = await resultOf(folder.project, "a", outputs(50), { device, read, started: Date.now() + 1 });
  if (released) {
    for (const key of ["kind", "inputs", "origin"]) delete result[key];
    for (const check of result.checks) delete check.goldenDigest;
  }
  const level = async () => (await readImage(folder.at("golden/a.png"))).data[0];
  /** Changes goldens as a pull would: the run's artifacts stay. */
  const pull = (values, options) =>
    resultOf({ ...folder.project, results: folder.at("elsewhere") }, "a", values, { update: "all", ...options });
  return { ...folder, result, level, pull, accept: (options) => acceptIn(folder.project, [result], options) };
}

Deno.test("accept refuses a result whose golden or inputs have changed, unless it is forced", async () => {
  const changes = [
    [(folder) => folder.pull({ "": grey(30, 1, 1) }), /golden\/a.png has changed/, "in released results too"],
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
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${
      digestOf(
        new TextEncoder().encode("shader\n"),
      )
    }\n`;
    using laptop = await tempProject({
      "scenes/a.scene.json": "{\r\n}\r\n",
      "scenes/a.frag": pointer,
      "build/a": "mine",
    });
    await resultOf(laptop.project, "a", outputs(10), { update: "all" });
    for (const count of [2, 0]) assert.equal((await acceptIn(laptop.project, [ci.result])).length, count);
    assert.equal((await readImage(laptop.at("golden/a.png"))).data[0], 50);

    using other = await tempProject({ "scenes/b.scene.json": "{}" });
    await assert.rejects(acceptIn(other.project, [ci.result]), /of another project/);
  }
});

Deno.test("an input that is edited while its case runs makes the result stale", async () => {
  using folder = await tempProject(SOURCES);
  const read = { files: [folder.at("scenes/a.frag")] };
  const result = await resultOf(folder.project, "a", outputs(1), { read, started: Date.now() - 60_000 });
  await assert.rejects(acceptIn(folder.project, [result]), /a.frag has changed/);
});

Deno.test("a result that is out of date does not count, however large the input that has changed", async () => {
  using folder = await tempProject({ "large.bin": new Uint8Array(2 ** 20), "small.txt": "" });
  const runCase = (name, file) => {
    const options = { update: "missing", read: { files: [folder.at(file)] }, started: Date.now() + 1 };
    return resultOf(folder.project, name, outputs(1), options);
  };
  await resultOf(folder.project, "failing", outputs(1));
  for (const [name, file] of [["large", "large.bin"], ["small", "small.txt"], ["golden", "large.bin"]]) {
    await runCase(name, file);
  }
  const outdated = async () =>
    (await savedReport(folder.project)).cases.flatMap(({ name, cause }) => cause === "outdated" ? name : []);
  assert.deepEqual(await outdated(), []);
  Deno.removeSync(folder.at("golden/golden.png"));
  assert.deepEqual(await outdated(), ["golden"]);
  folder.write("large.bin", new Uint8Array(2 ** 20 + 1));
  assert.deepEqual(await outdated(), ["golden", "large"]);
  // A pass was under the old limits, but a failure is no less one for an edit of the configuration.
  folder.write("vkgold.json", '{ "version": 1, "limits": { "maxDelta": 0 } }');
  assert.deepEqual(await outdated(), ["golden", "large", "small"]);
});

Deno.test("what git tracks must be as the run had it: the files that it read, and the commit that it was built from", async () => {
  using ci = await tempProject({ "engine.c": "old", "level": "1", ".gitignore": "build\n" });
  using desk = await tempProject();
  const git = async ({ path }, ...args) => {
    const { code, err } = await run("git", ["-c", "user.name=t", "-c", "user.email=t@example.invalid", ...args], {
      cwd: path,
    });
    assert.equal(code, 0, err);
  };
  await git(ci, "init");
  await git(ci, "add", "--all");
  await git(ci, "commit", "-m", "first");
  Deno.removeSync(desk.config);
  await git(desk, "clone", ci.path, ".");
  const read = { files: [], built: [ci.write("build/engine", "theirs"), ci.at("level")] };
  const result = await resultOf(ci.project, "a", outputs(1), { read });
  const acceptHere = () => acceptIn(desk.project, [result], { dryRun: true });

  desk.write("build/engine", "mine");
  assert.equal((await acceptHere()).length, 2);
  desk.write("level", "2");
  await assert.rejects(acceptHere(), /level has changed since the run/);
  desk.write("level", "1");
  desk.write("engine.c", "new");
  await git(desk, "commit", "-am", "second");
  await assert.rejects(acceptHere(), /engine.c differs from what the run tested, at the commit \w{12}/);

  ci.write("engine.c", "an experiment");
  const local = await resultOf(ci.project, "a", outputs(1), { read });
  await git(ci, "stash");
  await assert.rejects(acceptIn(ci.project, [local]), /engine.c differs from what the run tested/);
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
