import assert from "node:assert/strict";
import { relative } from "node:path";
import { auditGoldens } from "../../../../lib/harness/goldens/audit.ts";
import { encodeGolden } from "../../../../lib/harness/goldens/file.ts";
import { GoldenStore } from "../../../../lib/harness/goldens/store.ts";
import { describeUnchecked, withStrictFailures } from "../../../../lib/harness/mod.ts";
import { bare, grey, LAVAPIPE, reportOf, resultOf, tempProject } from "../support.ts";

const PLAIN = await encodeGolden(grey(1));
/** A golden as earlier releases wrote it, with its device and no owner. */
const RELEASED = await encodeGolden(grey(1), { device: LAVAPIPE });
const ownedBy = (kind, name, config = "../vkgold.json") => encodeGolden(grey(1), { owner: { kind, name, config } });
const released = (...names) => Object.fromEntries(names.map((name) => [`golden/${name}`, RELEASED]));
const scene = (name, status) => bare(name, status, { kind: "scene" });

/** The standing of each golden that was not checked, by its name. */
async function audit({ project }, results, { others = [], ownerless = true } = {}) {
  const store = new GoldenStore(project, [...results, ...others.map((name) => scene(name))]);
  const found = await auditGoldens(project, store, results, { ownerless });
  const all = [...found.obsolete.map((file) => ({ file, reason: "obsolete" })), ...found.unchecked];
  return Object.fromEntries(all.map(({ file, reason }) => [relative(project.golden, file), reason]));
}

Deno.test("every released golden is checked, or named with the reason; it is obsolete only if nothing can need it", async () => {
  const expected = {
    "@radv/a.png": "other-driver",
    "broken.png": "not-run",
    "broken.x.png": "not-run",
    "named.png": "no-case",
    "broken.named.png": "no-case",
    "external/m.png": "no-case",
    "unfetched/fox.png": "no-case",
    "shot.png": "actual",
    "@radv/gone.png": "obsolete",
    "a.old.png": "obsolete",
    "deep/gone.png": "obsolete",
  };
  using folder = await tempProject({
    ...released(...Object.keys(expected), "a.png", "README.md"),
    "golden/actual.txt": "# vkgold 1\r\nshot.png\r\n",
    "scenes/named.FRAG": "",
    "scenes/broken.named.frag": "",
    "elsewhere/photo.png": RELEASED,
  });
  Deno.symlinkSync(folder.at("elsewhere"), folder.at("golden/link"));
  Deno.symlinkSync("nowhere", folder.at("unfetched"));
  const results = [await resultOf(folder.project, "a", { "": grey(1) }), scene("broken", "error")];
  assert.deepEqual(await audit(folder, results), { ...expected, "link/photo.png": "linked" });

  // A merge may have dropped a line from this list.
  folder.write("golden/asserted.txt", "a.old.png\n");
  const { "a.old.png": listed, "deep/gone.png": unlisted } = await audit(folder, results);
  assert.deepEqual([listed, unlisted], ["asserted", "unrecorded"]);
  // Either of two configurations may have written a golden that names none.
  Deno.removeSync(folder.at("golden/asserted.txt"));
  folder.write("night/vkgold.json", '{ "version": 1, "folders": { "golden": "../golden" } }');
  assert.ok(!Object.values(await audit(folder, results)).includes("obsolete"));
});

Deno.test("only a golden whose record names this configuration and its own case can be obsolete", async () => {
  using folder = await tempProject({
    "world.json": JSON.stringify({ version: 1, programs: [{ name: "night", command: ["night"] }] }),
    "golden/night.a.png": await ownedBy("program", "night"),
    "golden/gone.png": await ownedBy("scene", "gone"),
    "golden/game.frame-3.shadow.png": await ownedBy("program", "game"),
    "golden/copy.png": await ownedBy("scene", "gone"),
    "golden/wood.png": PLAIN,
    "golden/used.png": await ownedBy("scene", "used"),
    "golden/tree.png": await ownedBy("scene", "tree", "../world.json"),
    "golden/moved.png": await ownedBy("scene", "moved", "../renamed.json"),
    "golden/future.png": await ownedBy("novel", "future"),
    "golden/unit.png": await ownedBy("assertion", "unit"),
    "golden/notes.txt": "",
  });
  const read = { files: [folder.at("golden/used.png")] };
  assert.deepEqual(await audit(folder, [await resultOf(folder.project, "a", { "": grey(1) }, { read })]), {
    "gone.png": "obsolete",
    "game.frame-3.shadow.png": "obsolete",
    "copy.png": "unrecorded",
    "wood.png": "unrecorded",
    "night.a.png": "unrecorded",
    "tree.png": "other-config",
    "moved.png": "unrecorded",
    "future.png": "unrecorded",
    "unit.png": "asserted",
  });
});

Deno.test("a part of a run answers for the goldens of its cases alone", async () => {
  using folder = await tempProject(released("a.png", "a.old.png", "b.png", "b.old.png", "gone.png"));
  const results = [await resultOf(folder.project, "a", { "": grey(1) })];
  assert.deepEqual(await audit(folder, results, { others: ["b"], ownerless: false }), { "a.old.png": "obsolete" });
});

Deno.test("a file that a needed golden links to is not obsolete", async () => {
  using folder = await tempProject(released("store/1.png", "store/2.png", "store/3.png"));
  Deno.symlinkSync("store/1.png", folder.at("golden/a.png"));
  Deno.symlinkSync("store/2.png", folder.at("golden/b.png"));
  const results = [await resultOf(folder.project, "a", { "": grey(1) }), scene("b", "skipped")];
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
