import assert from "node:assert/strict";
import { numericArray } from "../../../../lib/array/mod.ts";
import { statOf } from "../../../../lib/base/mod.ts";
import { accept, readReports, writeReport } from "../../../../lib/harness/mod.ts";
import { assertRefused, vkgold } from "../../../support/mod.ts";
import { bare, grey, reportOf, resultOf, SWIFTSHADER, tempProject } from "../support.ts";

const OUTPUTS = { "": grey(50), sums: numericArray(Int32Array.of(1, 2)) };

/** A project whose folder `download` holds the results of a run elsewhere, in which `a` and `x/b` had no goldens. */
async function withDownload(options) {
  using ci = await tempProject();
  const cases = [await resultOf(ci.project, "a", OUTPUTS, options), await resultOf(ci.project, "x/b", { "": grey(9) })];
  writeReport(ci.at("results/report.json"), reportOf([...cases, bare("c", "error", { cause: "input" })]));
  const folder = await tempProject();
  Deno.renameSync(ci.at("results"), folder.at("download"));
  const acceptAll = async (options) =>
    accept(folder.project, (await readReports([folder.at("download")]))[0].cases, options);
  const edit = (change) => {
    const report = JSON.parse(Deno.readTextFileSync(folder.at("download/report.json")));
    change(report.cases[1].checks[0], report);
    folder.write("download/report.json", JSON.stringify(report));
  };
  return { ...folder, acceptAll, edit };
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
  assertRefused(await vkgold(["accept"], { cwd: folder.at("golden") }), 2, /results: cannot read/);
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
    [(check) => check.golden = ".gitattributes", /must name a .png or .npy file/],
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
