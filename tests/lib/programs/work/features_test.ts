// The less common ways to draw, with the validation layer below ours.
import assert from "node:assert/strict";
import { Adapter } from "../../../../lib/gpu/mod.ts";
import { tempFolder } from "../../../support/mod.ts";
import { build, workOf } from "./support.ts";

const LAYER = 16 * 16;

/** The first value of each layer of each output. */
function layersOf(images) {
  const firstValues = ({ data, shape }) => [...data].filter((_, i) => i % (shape ? LAYER : 4 * LAYER) === 0);
  return Object.fromEntries(Object.entries(images).map(([name, image]) => [name, firstValues(image)]));
}

Deno.test("the layer follows", async (t) => {
  using adapter = Adapter.open();
  using folder = tempFolder();
  await build(folder, "features", ["vert", "mesh", "rgen"]);

  async function run(feature, keys) {
    const program = { command: ["./features", feature], outline: true, passes: true, timeout: 20, ...keys };
    const { values: { "outline.txt": outline, ...images }, warnings } = await workOf(adapter, folder, program);
    return { lines: outline.split("\n").slice(0, -2), layers: layersOf(images), warnings };
  }

  await t.step("multiview, slices, resolved depth, multi-draws and the labels of a queue", async () => {
    const { lines, layers, warnings } = await run("draw");
    assert.deepEqual(lines, [
      'render "queue" > "views": 16x16 R8G8B8A8_UNORM, 3 layers; 0 draws',
      'render "queue" > "views": 16x16 R8G8B8A8_UNORM, 2 layers; 0 draws (2 times)',
      'render "queue" > "slices": 16x16 R8G8B8A8_UNORM, 2 layers; 0 draws (2 times)',
      'render "queue" > "depth": 16x16 D32_SFLOAT_S8_UINT x4; 0 draws (2 times)',
      'render "queue": no targets, area 16x16; 4 draws, 99 vertices, 22 instances, 1 indirect draw, ' +
      "2 indirect multi-draws, 7 records",
    ]);
    assert.deepEqual(layers, {
      "run.views": [1, 1, 1],
      "run.views-2": [2, 2],
      "run.views-3": [1, 2],
      "run.slices": [3, 3],
      "run.slices-2": [4, 4],
      "run.depth": [0.25],
      "run.depth-2": [0.5],
    });
    assert.deepEqual(warnings, []);
  });

  const needing = (extension) => ({ ignore: !adapter.support.provides(extension) });

  await t.step({
    name: "mesh draws",
    ...needing("VK_EXT_mesh_shader"),
    async fn() {
      const { lines } = await run("mesh");
      assert.deepEqual(lines, ["render: no targets, area 16x16; 1 mesh draw, 6 workgroups, 1 indirect draw"]);
    },
  });

  await t.step({
    name: "traces",
    ...needing("VK_KHR_ray_tracing_pipeline"),
    async fn() {
      assert.deepEqual((await run("trace")).lines, ["trace: 1 trace, 24 rays, 1 indirect trace"]);
    },
  });

  await t.step("a submit that waits for a later signal of the program", async () => {
    assert.deepEqual((await run("signal")).layers, { "run.pass-1": [1], "run.pass-2": [2], "run.pass-3": [1] });
  });

  await t.step("a render area that is larger than its target", async () => {
    const { layers, warnings } = await run("overreach", { validation: false });
    assert.deepEqual(layers, {});
    assert.deepEqual(warnings, ["not compared, since its render area is empty or does not fit in it: run.pass-1"]);
  });
});
