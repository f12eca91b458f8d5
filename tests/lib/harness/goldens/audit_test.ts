import assert from "node:assert/strict";
import { relative } from "node:path";
import sharp from "sharp";
import { auditGoldens } from "../../../../lib/harness/goldens/audit.ts";
import { assertGolden, describeUnchecked, withStrictFailures } from "../../../../lib/harness/mod.ts";
import { bare, grey, reportOf, resultOf, tempProject } from "../support.ts";

const goldens = (...names) => Object.fromEntries(names.map((name) => [`golden/${name}`, "x"]));

/** The standing of each golden that was not checked, by its name. */
async function audit({ project }, results, { others = [], ownerless = true } = {}) {
  const caseNames = new Set([...results.map(({ name }) => name), ...others]);
  const found = await auditGoldens(project, results, { caseNames, ownerless });
  const all = [...found.obsolete.map((file) => ({ file, reason: "obsolete" })), ...found.unchecked];
  return Object.fromEntries(all.map(({ file, reason }) => [relative(project.golden, file), reason]));
}

Deno.test("every golden is checked, or named with the reason; it is obsolete only if nothing can need it", async () => {
  const expected = {
    "@radv/a.png": "other-driver",
    "broken.png": "not-run",
    "broken.x.npy": "not-run",
    "named.png": "no-case",
    "broken.named.png": "no-case",
    "external/m.png": "no-case",
    "unfetched/fox.png": "no-case",
    "@radv/gone.png": "obsolete",
    "a.old.png": "obsolete",
    "a.npy": "obsolete",
    "A.png": "obsolete",
    "deep/gone.npy": "obsolete",
    "gone.png": "obsolete",
  };
  const sources = { "scenes/named.FRAG": "", "scenes/broken.named.frag": "", "elsewhere/photo.png": "x" };
  using folder = await tempProject({ ...goldens(...Object.keys(expected), "a.png", "README.md"), ...sources });
  Deno.symlinkSync(folder.at("elsewhere"), folder.at("golden/link"));
  Deno.symlinkSync("nowhere", folder.at("unfetched"));
  for (const unit of ["golden/unit.png", "golden/deep/unit.png", "golden/unit.png"]) {
    await assertGolden(grey(1), folder.at(unit), { update: "missing", config: folder.config });
    // An optimizer strips all but the pixels.
    folder.write(unit, await sharp(Deno.readFileSync(folder.at(unit))).png().toBuffer());
  }
  assert.match(Deno.readTextFileSync(folder.at("golden/asserted.txt")), /^# vkgold 1.*\nunit.png\ndeep\/unit.png\n$/);
  const results = [await resultOf(folder.project, "a", { "": grey(1) }, { update: "all" }), bare("broken", "error")];
  const others = { "link/photo.png": "linked", "unit.png": "asserted", "deep/unit.png": "asserted" };
  assert.deepEqual(await audit(folder, results), { ...expected, ...others });
});

Deno.test("a part of a run answers for the goldens of its cases alone", async () => {
  using folder = await tempProject(goldens("a.png", "a.old.png", "b.png", "b.old.png", "gone.png"));
  const results = [await resultOf(folder.project, "a", { "": grey(1) })];
  assert.deepEqual(await audit(folder, results, { others: ["b"], ownerless: false }), { "a.old.png": "obsolete" });
});

Deno.test("a file that a needed golden links to is not obsolete", async () => {
  using folder = await tempProject(goldens("store/1.png", "store/2.png", "store/3.png"));
  Deno.symlinkSync("store/1.png", folder.at("golden/a.png"));
  Deno.symlinkSync("store/2.png", folder.at("golden/b.png"));
  const results = [await resultOf(folder.project, "a", { "": grey(1) }), bare("b", "skipped")];
  assert.deepEqual(await audit(folder, results), { "b.png": "not-run", "store/3.png": "obsolete" });
});

Deno.test("a strict run fails for the goldens that no other run checks, and names the rest", () => {
  const reasons = ["no-case", "linked", "not-run", "other-driver", "asserted", "actual"];
  const report = reportOf([], { obsolete: ["old"], unchecked: reasons.map((reason) => ({ file: reason, reason })) });
  const { cases } = withStrictFailures(withStrictFailures(report));
  assert.deepEqual(cases.map(({ file }) => file), ["old", "no-case", "linked"]);
  assert.deepEqual(withStrictFailures({ ...report, pruned: true }).cases.map(({ file }) => file), [
    "no-case",
    "linked",
  ]);
  assert.deepEqual(describeUnchecked(report).flatMap(({ files }) => files), ["old", ...reasons]);
  assert.deepEqual(describeUnchecked({ ...report, cases }).flatMap(({ files }) => files), reasons.slice(2));
});
