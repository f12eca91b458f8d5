// What the layer records of a program's work, with the validation layer below it, where that checks its calls too.
import assert from "node:assert/strict";
import { join } from "node:path";
import { Adapter } from "../../../../lib/gpu/mod.ts";
import { ROOT, tempFolder } from "../../../support/mod.ts";
import { buildPasses, workOf } from "./support.ts";

const COMPUTE = String.raw`compute "cull \"<b>\"\n\u001b[2J�"`;
const RECORDED = `transfer: 1 clear
${COMPUTE}: 2 dispatches, 25 workgroups, 1 indirect dispatch
render "gbuffer": 16x16 R8G8B8A8_UNORM + R16G16B16A16_SFLOAT + D32_SFLOAT_S8_UINT; 300 draws, 1800 vertices, 600 instances, 3 indirect draws
render: 16x16 R8G8B8A8_UNORM x4 + D32_SFLOAT_S8_UINT x4; 0 draws
render "post" > "blur": 16x16 R8G8B8A8_UNORM x4; 0 draws
render "post" > "blur": 16x16 R8_UNORM, area 3x1, 2 layers; 2 clears
`;
const ON_SCREEN = 'render "../ui": 16x16 B8G8R8A8_UNORM; 1 clear\n';
const FIRST_TOTAL = "2 new pipelines, 9 memory allocations\n";
const PASSES = ["gbuffer", "gbuffer.color-1", "gbuffer.depth", "pass-2", "blur", "blur-2"];

const filled = (...texel) => Array.from({ length: 16 * 16 }, () => texel).flat();

function assertRecordedPasses(values, frame) {
  const valuesOf = (name) => [...values[`${frame}.${name}`].data];
  assert.deepEqual(valuesOf("gbuffer"), filled(10, 0, 255, 0));
  assert.deepEqual(valuesOf("gbuffer.color-1"), filled(8, -1, 0.5, 2));
  assert.deepEqual(valuesOf("gbuffer.depth"), filled(0.25));
  assert.deepEqual(values[`${frame}.gbuffer.depth`].shape, [16, 16]);
  assert.deepEqual(valuesOf("pass-2"), filled(0, 255, 0, 255));
  assert.deepEqual(valuesOf("blur"), filled(30, 0, 0, 255));
  assert.deepEqual(valuesOf("blur-2"), [255, 40, 40, 40, 40, 255].flatMap((grey) => [grey, grey, grey, 255]));
  assert.equal(values[`${frame}.blur-2`].width, 3);
}

Deno.test("a program's work", async (t) => {
  using adapter = Adapter.open();
  using folder = tempFolder();
  await buildPasses(folder);

  const run = (keys) => workOf(adapter, folder, keys);

  await t.step("each captured frame has its outline and its passes, in their order", async () => {
    const { values, warnings } = await run({
      command: ["./passes", "window"],
      frames: [1, 12],
      outline: true,
      passes: true,
    });
    const namesIn = (frame) => [...[...PASSES, "ui"].map((pass) => `${frame}.${pass}`), frame, `${frame}.txt`];
    assert.deepEqual(Object.keys(values), ["frame-1", "frame-12"].flatMap(namesIn));
    const start = `${RECORDED}${ON_SCREEN}total: 2 submits, 5 barriers, `;
    assert.equal(values["frame-1.txt"], start + FIRST_TOTAL);
    assert.equal(values["frame-12.txt"], `${start}0 new pipelines, 0 memory allocations\n`);
    for (const frame of [1, 12]) {
      assertRecordedPasses(values, `frame-${frame}`);
      const screen = filled(frame, 0, 0, 255).fill(255, 4, 8);
      assert.deepEqual([...values[`frame-${frame}.ui`].data], screen);
      assert.deepEqual([...values[`frame-${frame}`].data], screen);
    }
    const discarded = "frame-1.pass-2.depth, frame-12.pass-2.depth";
    const computed = `${COMPUTE} in frame-1, ${COMPUTE} in frame-12`;
    assert.deepEqual(warnings, [
      `not compared, since the pass does not store it: ${discarded}`,
      `not compared, since what a dispatch or a trace writes is not captured: ${computed}`,
    ]);
  });

  await t.step("a capture among steps has the work of its frame", async () => {
    const steps = [{ wait: 2 }, { capture: "early" }, { wait: 11 }, { capture: "late" }];
    const { values } = await run({ command: ["./passes", "window"], steps, passes: ["../ui"] });
    const reds = Object.entries(values).map(([name, { data }]) => [name, data[0]]);
    assert.deepEqual(reds, [["early.ui", 2], ["early", 2], ["late.ui", 13], ["late", 13]]);
  });

  await t.step("a program without frames has those of its whole run, also if it never cleans up", async () => {
    const { values } = await run({ command: ["./passes"], outline: true, passes: true });
    assert.deepEqual(Object.keys(values), [...PASSES.map((pass) => `run.${pass}`), "outline.txt"]);
    assert.equal(values["outline.txt"], `${RECORDED}total: 1 submit, 3 barriers, ${FIRST_TOTAL}`);
    assertRecordedPasses(values, "run");
  });

  await t.step("a list of labels chooses the passes within them, in all processes", async () => {
    const { values, warnings } = await run({ command: ["sh", "-c", "./passes; RED=50 ./passes"], passes: ["post"] });
    assert.deepEqual(Object.keys(values), ["run.blur", "run.blur-2", "run.blur-3", "run.blur-4"]);
    assert.deepEqual([values["run.blur"].data[0], values["run.blur-3"].data[0]], [30, 70]);
    assert.deepEqual(warnings, []);
  });

  await t.step("a label that no pass has, and a program that does no work, are failures", async () => {
    const misspelt = run({ command: ["./passes"], passes: ["gbufer"] });
    await assert.rejects(misspelt, /has the label "gbufer"; did you mean "gbuffer"/);
    await assert.rejects(run({ command: ["true"], outline: true }), /the layer saw no work of the program/);
    assert.ok((await run({ command: ["true"], passes: true })).warnings.includes("no render pass was captured"));
  });

  await t.step("the outline of one of our scenes has its known counts", async () => {
    const scene = join(ROOT, "scenes/deferred.scene.json");
    const command = [join(ROOT, "vkgold"), "render", scene, "-o", folder.at("scene.png")];
    const { values } = await run({ command, outline: true, validation: false });
    // A plane is one quad. Each of the 5 by 5 spheres has 32 by 16 quads, and one triangle covers the screen.
    const vertices = 6 * (1 + 25 * 32 * 16);
    assert.deepEqual(values["outline.txt"].match(/^render.*/gm), [
      `render: 320x240 R8G8B8A8_UNORM + R16G16B16A16_SFLOAT + D32_SFLOAT; 2 draws, ${vertices} vertices, 26 instances`,
      "render: 320x240 R8G8B8A8_UNORM; 1 draw, 3 vertices, 1 instance",
    ]);
    assert.match(values["outline.txt"], /, 2 new pipelines, /);
  });
});
