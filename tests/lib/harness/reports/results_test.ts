import assert from "node:assert/strict";
import { relative } from "node:path";
import { walkFiles } from "../../../../lib/base/mod.ts";
import {
  assertGolden,
  discardReports,
  findResults,
  htmlReport,
  junitReport,
  noteWritten,
  removeReports,
  writeReport,
} from "../../../../lib/harness/mod.ts";
import { clearResults } from "../../../../lib/harness/reports/results.ts";
import { tempFolder } from "../../../support/mod.ts";
import { bare, grey, reportOf, resultOf, tempProject } from "../support.ts";

const namesIn = (folder) => walkFiles(folder).map((file) => relative(folder, file));

Deno.test("a run clears only what a run wrote, and of that only what it replaces", async () => {
  const written = ["a.actual.png", "a.depth.diff.png", "b.actual.png", "c.actual.png"];
  const others = ["a.mine.diff.png", "mine.png", "report-1-of-2.json", "report-1-of-3.json"];
  using folder = await tempProject(Object.fromEntries([...written, ...others].map((name) => [`results/${name}`, ""])));
  const { results } = folder.project;
  noteWritten(results, [...written.map((name) => folder.at("results", name)), folder.config]);
  await assert.rejects(assertGolden(grey(1), folder.at("golden/c.png"), { config: folder.config }));
  const left = ["c.actual.png", "c.png.assertion.json", "mine.png"];

  clearResults(results, ["a"], { index: 2, count: 2 });
  assert.deepEqual(namesIn(results), ["a.mine.diff.png", "b.actual.png", ...left, "report-1-of-2.json"]);
  clearResults(results, "any");
  assert.deepEqual(namesIn(results), ["a.mine.diff.png", ...left]);
});

Deno.test("the artifacts that a report names count as a run's, unless they lie outside the folder", async () => {
  using folder = await tempProject({ "kept.actual.png": "" });
  const result = await resultOf(folder.project, "a", { "": grey(1) });
  result.checks[0].artifacts.diff = folder.at("kept.actual.png");
  writeReport(folder.at("results/report.json"), reportOf([result]));
  clearResults(folder.project.results, "any");
  assert.deepEqual(namesIn(folder.path), ["kept.actual.png", "vkgold.json"]);
  assert.equal(Deno.readTextFileSync(folder.at("results/.gitignore")), "*\n");
});

Deno.test("a run that cannot start discards green reports of every form, and no other file", async () => {
  const green = reportOf([bare("a", "passed")]);
  const views = { "out/r.xml": junitReport(green), "out/r.html": await htmlReport(green) };
  using folder = tempFolder({ ...views, "out/mine.xml": junitReport(green), "a.scene.json": '{ "version": 1 }' });
  const config = folder.write("vkgold.json", '{ "folders": { "results": "out" }, oops');
  const results = await findResults(config);
  for (const name of ["out/report.json", "r.json"]) writeReport(folder.at(name), green);
  writeReport(folder.at("out/report-1-of-2.json"), reportOf([bare("a", "failed")]));
  noteWritten(results, Object.keys(views).map((name) => folder.at(name)));

  discardReports(results);
  removeReports(["r.json", "a.scene.json", "absent.xml", "out"].map((name) => folder.at(name)));
  assert.deepEqual(namesIn(folder.path), ["a.scene.json", "out/mine.xml", "out/report-1-of-2.json", "vkgold.json"]);
});
