import assert from "node:assert/strict";
import { relative } from "node:path";
import sharp from "sharp";
import { numericArray } from "../../../lib/array/mod.ts";
import { filesBelow } from "../../../lib/base/mod.ts";
import { processorOf } from "../../../lib/harness/project/drivers.ts";
import { judge, Repeats } from "../../../lib/harness/verdict.ts";
import { recordIn } from "../../../lib/harness/goldens/file.ts";
import { readImage } from "../../../lib/image/mod.ts";
import { grey, LAVAPIPE, picture, plannedCase, resultOf, SWIFTSHADER, tempProject } from "./support.ts";

const LFS = "version https://git-lfs.github.com/spec/v1\n";
const filesIn = (folder) =>
  filesBelow(folder).map((file) => relative(folder, file)).filter((name) => !/cases\/\w+.json$/.test(name));
const levelOf = async (file) => (await readImage(file)).data[0];

/** A project in which the case `a` has a golden of level 100. */
async function withGolden() {
  const folder = await tempProject();
  await resultOf(folder.project, "a", { "": grey(100) }, { update: "missing" });
  return { ...folder, run: (image, options) => resultOf(folder.project, "a", { "": image }, options) };
}

Deno.test("a missing golden fails, is not written, and leaves the actual picture", async () => {
  using folder = await tempProject();
  const { status, cause, message } = await resultOf(folder.project, "x/a", { "": grey(9) });
  assert.deepEqual([status, cause], ["failed", "golden"]);
  assert.match(message, /golden\/x\/a.png: there is no golden yet/);
  assert.deepEqual(filesIn(folder.path), ["results/x/a.actual.png", "vkgold.json"]);
});

Deno.test("two levels pass; three in one pixel, in alpha alone, or another size fail", async () => {
  using folder = await withGolden();
  assert.equal((await folder.run(grey(102))).status, "passed");
  assert.deepEqual(filesIn(folder.at("results")), []);
  const speck = await folder.run(picture((x, y) => [100, x === 2 && y === 1 ? 103 : 100, 100, 255]));
  assert.match(speck.message, /1 pixel .*\(2, 1\).*--max-delta 3/);
  assert.deepEqual(filesIn(folder.at("results")), ["a.actual.png", "a.diff.png", "a.expected.png", "a.flip.png"]);
  assert.equal((await folder.run(picture([100, 100, 100, 252]))).status, "failed");
  assert.match((await folder.run(grey(100, 2, 8))).message, /expected 4x4, got 2x8/);
});

Deno.test("each update mode writes exactly the goldens that it names", async () => {
  const levelsAfter = { missing: [101, 100, 100, "LFS"], changed: [101, 100, 120, "LFS"], all: [101, 101, 120, 101] };
  for (const [update, expected] of Object.entries(levelsAfter)) {
    using folder = await tempProject({ "golden/pointer.png": LFS });
    const levels = [];
    for (const name of ["near", "far"]) await resultOf(folder.project, name, { "": grey(100) }, { update: "missing" });
    for (const [name, level] of [["new", 101], ["near", 101], ["far", 120], ["pointer", 101]]) {
      await resultOf(folder.project, name, { "": grey(level) }, { update });
      levels.push(await levelOf(folder.at(`golden/${name}.png`)).catch(({ message }) => /LFS/.exec(message)[0]));
    }
    assert.deepEqual(levels, expected, update);
  }
});

Deno.test("an unreadable golden is an error that holds back the case's other goldens", async () => {
  using folder = await tempProject({ "golden/a.png": "\x89PNG cut" });
  const result = await resultOf(folder.project, "a", { "": grey(1), depth: grey(2) }, { update: "changed" });
  assert.deepEqual([result.status, result.cause], ["error", "golden"]);
  assert.deepEqual(filesIn(folder.at("golden")), ["a.png"]);
});

Deno.test("goldens record their device and no time, and a failure says when today's differs", async () => {
  using folder = await tempProject();
  const outputs = (level) => ({ "": grey(level), sums: numericArray(Float32Array.of(1, level)) });
  const device = { ...LAVAPIPE, name: "llvmpipe™" };
  const read = () => ["a.png", "a.sums.npy"].map((name) => Deno.readFileSync(folder.at("golden", name)));
  await resultOf(folder.project, "a", outputs(9), { update: "all", device });
  const [png, npy] = read();
  const owner = { kind: "scene", name: "a", config: "../vkgold.json" };
  const record = { device, processor: processorOf(device), owner };
  assert.deepEqual([recordIn(png, "a.png"), recordIn(npy, "a.npy")], [record, record]);
  await resultOf(folder.project, "a", outputs(9), { update: "all", device });
  assert.deepEqual(read(), [png, npy]);

  assert.doesNotMatch((await resultOf(folder.project, "a", outputs(50), { device })).message, /was made on/);
  const { checks } = await resultOf(folder.project, "a", outputs(50), {
    device: { ...device, driverVersion: "24.0.1" },
  });
  for (const { message } of checks) assert.match(message, /made on .*22\.3\.6, but this run is on .*24\.0\.1/);
});

Deno.test("a golden that went through an optimizer still matches", async () => {
  using folder = await tempProject();
  const image = picture((x) => [x * 60, x * 60, x * 60, 255]);
  await resultOf(folder.project, "a", { "": image }, { update: "missing" });
  const original = Deno.readFileSync(folder.at("golden/a.png"));
  const optimizers = [
    (png) => png.png({ palette: true, colours: 4, dither: 0 }),
    (png) => png.toColourspace("b-w").png({ progressive: true, compressionLevel: 9 }),
  ];
  for (const optimize of optimizers) {
    const optimized = await optimize(sharp(original)).toBuffer();
    assert.notEqual(optimized[25], original[25]);
    folder.write("golden/a.png", optimized);
    assert.equal(
      (await resultOf(folder.project, "a", { "": image }, { update: "changed" })).checks[0].status,
      "matched",
    );
    assert.equal((await resultOf(folder.project, "a", { "": grey(7) })).status, "failed");
  }
});

Deno.test("a driver's own golden is used and updated for that driver alone", async () => {
  using folder = await withGolden();
  const device = SWIFTSHADER;
  await folder.run(grey(150), { device, update: "changed", forDriver: true });
  assert.equal((await folder.run(grey(150), { device })).status, "passed");
  assert.equal((await folder.run(grey(100), { device })).status, "failed");
  assert.equal((await folder.run(grey(150))).status, "failed");
  await folder.run(grey(160), { device, update: "changed" });
  const goldens = ["golden/a.png", "golden/@swiftshader/a.png"];
  assert.deepEqual(await Promise.all(goldens.map((file) => levelOf(folder.at(file)))), [100, 160]);
});

Deno.test("an expected failure never updates, an unexpected pass fails, and bad input is never expected", async () => {
  using folder = await withGolden();
  const options = { fails: "bug 7", update: "all" };
  const known = await folder.run(grey(150), options);
  assert.deepEqual([known.status, known.cause], ["skipped", "expected-failure"]);
  const surprise = await folder.run(grey(101), options);
  assert.deepEqual([surprise.status, surprise.cause], ["failed", "unexpected-pass"]);
  assert.equal(await levelOf(folder.at("golden/a.png")), 100);
  const statusAfter = (cause) => judge([{ cause, message: "" }], [], "bug 7").status;
  assert.deepEqual(["crash", "timeout", "input", "environment"].map(statusAfter), [
    "skipped",
    "skipped",
    "error",
    "error",
  ]);
  const { status, message } = await resultOf(folder.project, "new", { "": grey(1) }, options);
  assert.equal(status, "failed");
  assert.match(message, /no golden yet.\n--update writes no golden while a rule expects the case to fail/);
});

Deno.test("an output that would take the golden of another case or output is an error, and nothing is written", async () => {
  using folder = await tempProject();
  const options = { update: "all", others: ["a.depth"] };
  for (const outputs of [{ "": grey(1), Depth: grey(2) }, { x: grey(1), X: grey(2) }]) {
    assert.match((await resultOf(folder.project, "a", outputs, options)).message, /maps to the same golden/);
  }
  assert.deepEqual(filesIn(folder.at("golden")), []);
});

Deno.test("runs that disagree are flaky and update nothing, unless all are within the limits", async () => {
  using folder = await withGolden();
  const after = async (...levels) => {
    const { outcomeOf, finish } = plannedCase(folder.project, "a", { update: "changed", repeat: levels.length });
    const repeats = new Repeats();
    for (const level of levels) repeats.add(await outcomeOf({ "": grey(level) }));
    return await finish(await repeats.outcome());
  };
  assert.match((await after(100, 150, 100)).message, /^flaky: 3 runs gave 2 different results, and 2 passed\n.*150/);
  const { cause, message, checks: [runs] } = await after(150, 150, 160);
  assert.deepEqual([cause, runs.golden], ["flaky", undefined]);
  assert.deepEqual([await levelOf(runs.artifacts.actual), await levelOf(runs.artifacts.expected)], [150, 160]);
  assert.match(message, /\ntwo runs differ: .*\nTo make it repeat: look for a race/);
  assert.deepEqual((await after(100, 101)).warnings[0], "2 runs gave 2 different results, all within the limits");
  assert.equal(await levelOf(folder.at("golden/a.png")), 100);
  assert.equal((await after(150, 150)).checks[0].status, "written");
});

Deno.test("a text is a golden too, whatever git does to its line endings, and a failure shows the changed lines", async () => {
  using folder = await tempProject();
  const run = (text, options) => resultOf(folder.project, "a", { work: text }, options);
  await run("first\n17 draws\nlast\n", { update: "missing" });
  const written = Deno.readTextFileSync(folder.at("golden/a.work.txt"));
  assert.match(written, /^# vkgold \{"version":1,"owner":.*\}\nfirst\n17 draws\nlast\n$/);
  folder.write("golden/a.work.txt", `\ufeff${written.replaceAll("\n", "\r\n")}`);
  assert.equal((await run("first\n17 draws\nlast\n", { device: SWIFTSHADER })).status, "passed");
  assert.match((await run("first\n431 draws\nlast\n")).message, /these lines differ:\n- 17 draws\n\+ 431 draws$/);
});

Deno.test("a limit that cannot apply to an output is named, unless the output equals its golden", async () => {
  using folder = await tempProject();
  const hdr = (red) => ({ "": numericArray(Float32Array.of(red, 0, 0, 1), [1, 1, 4]) });
  await resultOf(folder.project, "a", hdr(0), { update: "missing" });
  const limits = { maxAbsolute: 1, maxFlip: 0 };
  assert.equal((await resultOf(folder.project, "a", hdr(0), { limits })).warnings, undefined);
  assert.match(
    (await resultOf(folder.project, "a", hdr(1), { limits })).warnings[0],
    /--max-flip cannot apply to an array/,
  );
});
