import assert from "node:assert/strict";
import { numericArray } from "../../../../lib/array/mod.ts";
import { statOf } from "../../../../lib/base/mod.ts";
import { accept, loadProject, outputsId, readResults } from "../../../../lib/harness/mod.ts";
import { assertRefused, vkgold } from "../../../support/mod.ts";
import { bare, grey, resultOf, saveOnly, SWIFTSHADER, tempProject } from "../support.ts";

const OUTPUTS = { "": grey(50), sums: numericArray(Int32Array.of(1, 2)) };

/** A project whose folder `download` holds the results of a run elsewhere, in which `a` and `x/b` had no goldens. */
async function withDownload(options) {
  using ci = await tempProject();
  const cases = [await resultOf(ci.project, "a", OUTPUTS, options), await resultOf(ci.project, "x/b", { "": grey(9) })];
  saveOnly(ci.project, [...cases, bare("c", "error", { cause: "input" })]);
  const folder = await tempProject();
  Deno.renameSync(ci.at("results"), folder.at("download"));
  const acceptAll = async (options) => accept((await readResults([folder.at("download")], folder)).results, options);
  const edit = (change) => {
    const report = JSON.parse(Deno.readTextFileSync(folder.at("download/report.json")));
    change(report.cases[1].checks[0], report);
    folder.write("download/report.json", JSON.stringify(report));
  };
  return { ...folder, acceptAll, edit, cases };
}

Deno.test("accept promotes a downloaded run without a driver, to the bytes that an update would write", async () => {
  using folder = await withDownload();
  const run = (...args) =>
    vkgold(["accept", "download", ...args], { cwd: folder.path, env: { VK_DRIVER_FILES: "none" } });
  assert.equal((await run("--dry-run", "--filter", "x/b")).out, "would write golden/x/b.png\n");
  assert.ok(!statOf(folder.at("golden")));
  const { code, out, err } = await run();
  assert.deepEqual([code, out], [0, "wrote golden/a.png\nwrote golden/a.sums.npy\nwrote golden/x/b.png\n"]);
  assert.match(err, /cannot fix 1 failure/);
  const accepted = Deno.readFileSync(folder.at("golden/a.png"));
  assert.equal((await resultOf(folder.project, "a", OUTPUTS)).status, "passed");
  await resultOf(folder.project, "a", OUTPUTS, { update: "all" });
  assert.deepEqual(Deno.readFileSync(folder.at("golden/a.png")), accepted);
  assertRefused(await vkgold(["accept", "--results", "none"], { cwd: folder.path }), 2, /none: cannot read/);
});

Deno.test("outputs can become the goldens of their driver alone", async () => {
  using folder = await withDownload({ device: SWIFTSHADER });
  const goldens = ["@swiftshader/a.png", "@swiftshader/a.sums.npy", "@llvmpipe/x/b.png"];
  assert.deepEqual(await folder.acceptAll({ forDriver: true }), goldens.map((name) => folder.at("golden", name)));
});

Deno.test("expected failures and flaky cases are not accepted", async () => {
  using folder = await withDownload({ fails: "a driver's bug" });
  folder.edit((_, report) => report.cases[1].cause = "flaky");
  assert.deepEqual(await folder.acceptAll(), []);
});

Deno.test("a report that is damaged or leads out of the golden folder is refused before anything is written", async () => {
  const faults = [
    [(check) => check.golden = "../escaped.png", /leads out of this folder/],
    [(check) => check.golden = "/tmp/escaped.png", /leads out of this folder/],
    [(check) => check.golden = ".gitattributes", /must name a .png, .npy or .txt file/],
    [(check) => check.golden = "b.npy", /b.npy: /],
    [(check) => check.golden = "a.png", /different outputs for/],
    [(check) => check.artifacts.actual = "../vkgold.json", /does not name an artifact/],
    [(check) => check.artifacts.actual = "a.actual.png", /not the output that the report is about/],
    [(check) => check.artifacts.actual = "lost.actual.png", /no such file/],
    [(_, report) => Object.assign(report, { version: 2, cases: {} }), /version is not 1/],
  ];
  for (const [change, message] of faults) {
    using folder = await withDownload();
    folder.edit(change);
    await assert.rejects(folder.acceptAll(), { name: "InputError", message });
    assert.ok(!statOf(folder.at("golden")) && !statOf(folder.at("escaped.png")));
  }
});

Deno.test("the command of a report's page takes the outputs that the page showed, or none", async () => {
  using folder = await withDownload();
  await resultOf(folder.project, "x/b", { "": grey(200) });
  const command = ["accept", `--shown=${outputsId(folder.cases[1])}`];
  assertRefused(await vkgold(command, { cwd: folder.path }), 2, /do not hold the outputs that the report showed/);
  assert.equal((await vkgold([...command, "download"], { cwd: folder.path })).out, "wrote golden/x/b.png\n");
});

Deno.test("with results of two drivers, each has the say on its own goldens", async () => {
  using folder = await tempProject();
  const run = (name, level, options) => resultOf(folder.project, name, { "": grey(level) }, options);
  const acceptAll = async (options) => await accept((await readResults([], folder)).results, options);
  for (const name of ["a", "b"]) await run(name, 10, { update: "missing" });
  await run("a", 90, { device: SWIFTSHADER });
  await run("b", 50);
  assert.deepEqual(await acceptAll({ forDriver: true, dryRun: true }), [folder.at("golden/@swiftshader/a.png")]);
  const warnings = [];
  assert.deepEqual(await acceptAll({ onWarning: (text) => warnings.push(text) }), [folder.at("golden/b.png")]);
  assert.match(warnings.join(), /another driver were left out[^]*golden\/a.png[^]*"b.png" is one flat colour/);
});

Deno.test("--config and --golden pick their own results, and a rule that excuses a failure keeps it out", async () => {
  using folder = await tempProject({ "fx/vkgold.json": '{ "version": 1, "folders": { "results": "../results" } }' });
  await resultOf(folder.project, "a", { "": grey(1) });
  await resultOf(await loadProject(folder.at("fx/vkgold.json")), "b", { "": grey(1) });
  const dryRun = (...args) => vkgold(["accept", "--dry-run", ...args], { cwd: folder.path });
  assert.equal((await dryRun()).out.match(/would write/g).length, 2);
  assert.equal((await dryRun("--config", "fx/vkgold.json")).out, "would write fx/golden/b.png\n");
  assertRefused(await dryRun("--golden", "other"), 2, /there is no result for "other"/);
  folder.write("vkgold.json", '{ "version": 1, "rules": [{ "fails": "bug 7" }] }');
  assert.equal((await dryRun()).out, "would write fx/golden/b.png\n");
});

Deno.test("a run against another golden folder is accepted there, outside the project only if that is named", async () => {
  using folder = await tempProject();
  using other = await tempProject();
  const golden = other.at("expected");
  await resultOf(await loadProject(folder.config, { golden }), "a", { "": grey(1) });
  const acceptAll = async (more) => await accept((await readResults([], { ...folder, ...more })).results, more);
  await assert.rejects(acceptAll({}), /lies outside the project; name that folder with --golden/);
  assert.deepEqual(await acceptAll({ golden }), [other.at("expected/a.png")]);
});
