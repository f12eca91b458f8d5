import assert from "node:assert/strict";
import { statOf } from "../../../../lib/base/mod.ts";
import { assertGolden } from "../../../../lib/harness/mod.ts";
import { ROOT, run } from "../../../support/mod.ts";
import { flat, grey, SWIFTSHADER, tempProject } from "../support.ts";

Deno.test("a picture goes through the life of a golden: missing, written, matched, changed", async () => {
  using folder = await tempProject();
  const check = (image, options) =>
    assertGolden(image, folder.at("golden/unit/a.png"), { config: folder.config, ...options });
  await assert.rejects(check(grey(100)), /there is no golden yet[^]*VKGOLD_UPDATE/);
  assert.ok(!statOf(folder.at("golden")));
  await check(grey(100), { update: "missing" });
  await check(grey(102));
  await assert.rejects(check(grey(101), { maxDelta: 0 }), /16 pixels/);
  await assert.rejects(check(grey(103), { update: "missing" }), /--max-delta 3[^]*diff: .*results\/unit\/a.diff.png/);
  assert.ok(statOf(folder.at("results/unit/a.diff.png")));
  await check(grey(103), { update: "changed" });
  await check(grey(103), { maxDelta: 0 });
});

Deno.test("buffers take the configuration's limits, which options override", async () => {
  using folder = await tempProject({}, { limits: { maxAbsolute: 0.5 } });
  const check = (data, options) =>
    assertGolden(data, folder.at("data/sums.npy"), { config: folder.config, ...options });
  await check(Float32Array.of(1, NaN, 3), { update: "missing" });
  await check(Float32Array.of(1.25, NaN, 3));
  await assert.rejects(check(Float32Array.of(1.25, NaN, 3), { maxAbsolute: 0.1 }), /results\/data\/sums.actual.npy/);
  await assert.rejects(check(Float32Array.of(1, 2, 3)), /NaN/);
  await assert.rejects(check(Float64Array.of(1, NaN, 3)), /float64/);
});

Deno.test("a 16-bit picture keeps its depth as a golden", async () => {
  using folder = await tempProject();
  const deep = (red) => ({ width: 1, height: 1, data: Uint16Array.of(red, 0, 0, 65535) });
  const check = (image, more) =>
    assertGolden(image, folder.at("a.png"), { config: folder.config, maxDelta: 0, ...more });
  await check(deep(1000), { update: "missing" });
  await check(deep(1000));
  await assert.rejects(check(deep(1001)), /1 pixel/);
});

Deno.test("the driver's own golden is preferred if the device is given", async () => {
  using folder = await tempProject();
  const options = { config: folder.config, update: "missing" };
  await assertGolden(grey(10), folder.at("golden/a.png"), options);
  await assertGolden(grey(90), folder.at("golden/@swiftshader/a.png"), options);
  await assertGolden(grey(90), folder.at("golden/a.png"), { ...options, device: SWIFTSHADER });
  await assert.rejects(assertGolden(grey(90), folder.at("golden/a.png"), options), /16 pixels/);
});

Deno.test("a golden of the wrong kind, an unknown mode or option and a bad limit are refused", async () => {
  using folder = await tempProject();
  const [golden, config] = [folder.at("a.png"), folder.config];
  await assert.rejects(assertGolden(Float32Array.of(1), golden, { config }), /must end in .npy/);
  await assert.rejects(assertGolden(grey(1), golden, { config, update: "change" }), /did you mean "changed"/);
  await assertGolden(grey(1), golden, { config, update: "all" });
  await assert.rejects(assertGolden(grey(2), golden, { config, maxDetla: 0 }), /did you mean "maxDelta"/);
  await assert.rejects(assertGolden(grey(99), golden, { config, maxDelta: NaN }), /maxDelta must be/);
});

Deno.test("VKGOLD_UPDATE sets the mode in a user's own test, where a rendered picture can be asserted", async () => {
  const test = `import { assertGolden } from "@vkgold/vkgold";
    import { render } from "${ROOT}/lib/render/mod.ts";
    Deno.test("a", async () => await assertGolden(await render("scenes/a.scene.json"), "golden/a.png"));`;
  using folder = await tempProject({ "a_test.ts": test, ...flat("a", 0.2) });
  const args = ["test", "-A", "--no-check", "--config", `${ROOT}/deno.json`, "a_test.ts"];
  const { code, out } = await run(Deno.execPath(), args, { cwd: folder.path, env: { VKGOLD_UPDATE: "missing" } });
  assert.equal(code, 0, out);
  await assertGolden(grey(51, 8, 8), folder.at("golden/a.png"), { config: folder.config, maxDelta: 0 });
});
