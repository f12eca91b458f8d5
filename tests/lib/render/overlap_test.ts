import assert from "node:assert/strict";
import { Device, ValidationError } from "../../../lib/gpu/mod.ts";
import { encodePng } from "../../../lib/image/mod.ts";
import { imagesAtRest } from "../../../lib/render/load/scene.ts";
import { deviceOptionsFor, loadScene, Renderer } from "../../../lib/render/mod.ts";
import { tempFolder } from "../../support/mod.ts";
import { fromAbove, pixelAt, sheet } from "./studio.ts";

/** A sheet with a texture of one colour, on a device that has compiled nothing yet. */
async function withTexturedSheet(side, test) {
  const data = new Uint8Array(4 * side * side).map((_, i) => [200, 100, 50, 255][i % 4]);
  const nodes = [sheet(0, "#ffffff", {}, { textures: { color: "a.png" } })];
  using folder = tempFolder({
    "a.png": await encodePng({ width: side, height: side, data }),
    "a.scene.json": JSON.stringify({ version: 1, size: 8, tonemap: "none", camera: fromAbove(1), nodes }),
  });
  using device = Device.open({ ...deviceOptionsFor(), validation: true });
  using renderer = new Renderer(device);
  await test(device, renderer, await loadScene(folder.at("a.scene.json")));
}

Deno.test("a material's pipeline is compiled while its texture is decoded, and not again", async () => {
  for (const method of ["render", "renderLast"]) {
    await withTexturedSheet(2, async (device, renderer, scene) => {
      const events = [], compiled = Promise.withResolvers();
      const { createGraphicsPipelines } = device.raw, [image] = imagesAtRest(scene), { decode } = image;
      device.raw.createGraphicsPipelines = (...args) => {
        events.push("compile");
        compiled.resolve();
        return createGraphicsPipelines.apply(device.raw, args);
      };
      image.decode = () => compiled.promise.then(decode).finally(() => events.push("decode"));
      const [{ value }] = await renderer[method](scene);
      assert.deepEqual([events, pixelAt(value, 4, 4)], [["compile", "decode"], [200, 100, 50, 255]]);
    });
  }
});

Deno.test("a validation message from an upload that nobody waits for fails the image", async () => {
  // The small texture is sent as a whole, and the large one a strip at a time.
  for (const side of [2, 1024]) {
    await withTexturedSheet(side, async (device, renderer, scene) => {
      const { raw: queue } = device.queue(), { submit2 } = queue;
      queue.submit2 = (...args) => {
        delete queue.submit2;
        device.raw.createSampler({ minLod: 2, maxLod: 1 }).destroy();
        return submit2.apply(queue, args);
      };
      await assert.rejects(renderer.renderLast(scene), ValidationError);
    });
  }
});
