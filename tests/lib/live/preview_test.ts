import assert from "node:assert/strict";
import { join } from "node:path";
import { encodePng } from "../../../lib/image/mod.ts";
import { render } from "../../../lib/render/mod.ts";
import { ROOT, run, tempFolder } from "../../support/mod.ts";
import { picture, shader } from "../harness/support.ts";
import { cube, middleOf, openPreview, tinted, until } from "./support.ts";

async function previewOf(stack, files, options) {
  const folder = stack.use(tempFolder(files));
  const preview = openPreview(stack, folder.at(Object.keys(files)[0]), options);
  await preview.start();
  const shows = (colour) =>
    until(async () => {
      const image = preview.stale && await preview.draw();
      return image && middleOf(image) === colour;
    }, () => `${colour} after ${preview.logged}`);
  return { folder, preview, shows };
}

Deno.test("a saved scene, texture, shader or include shows at once", async () => {
  using stack = new DisposableStack();
  const textured = { nodes: [{ mesh: "cube", material: { type: "unlit", textures: { color: "art/t.png" } } }] };
  const { folder, preview, shows } = await previewOf(stack, { "a.scene.json": cube() });
  await shows("#ff0000");
  assert.equal(preview.stale, false);

  // The texture does not exist yet.
  folder.write("a.scene.json", cube(textured));
  await until(() => /there is no file/.test(preview.status.error));
  for (const [colour, hex] of [[[0, 255, 0, 255], "#00ff00"], [[0, 0, 255, 255], "#0000ff"]]) {
    folder.write("art/t.png", await encodePng(picture(colour)));
    await shows(hex);
  }

  folder.write("level.glsl", "#define LEVEL 0.2\n");
  folder.write("a.frag", shader("vec4(LEVEL, 0, 0, 1)").replace("\n", '\n#include "level.glsl"\n'));
  folder.write("a.scene.json", cube({ passes: [{ type: "fullscreen", shader: "a.frag" }] }));
  await shows("#330000");
  folder.write("level.glsl", "#define LEVEL 0.4\n");
  await shows("#660000");
  folder.write("a.frag", shader("vec4(0, 1, 1, 1)"));
  await shows("#00ffff");
});

Deno.test("a broken save is reported once, and the last good scene can still be changed", async () => {
  using stack = new DisposableStack();
  const { folder, preview, shows } = await previewOf(stack, { "a.scene.json": cube() });
  folder.write("a.scene.json", cube({ tonemap: "acse" }));
  assert.match(await until(() => preview.status.error), /a\.scene\.json:1:\d+: .*did you mean "aces"/);
  await preview.load();
  assert.equal(preview.logged.filter((line) => line.includes("acse")).length, 1);
  preview.change({ parameters: { tint: "#00ff00" } });
  await shows("#00ff00");

  folder.write("a.scene.json", cube({ parameters: { scale: 1 }, nodes: [] }));
  await shows("#102030");
  assert.equal(preview.status.error, undefined);
  assert.deepEqual(preview.status.options.parameters, {});
  assert.match(preview.logged.join("\n"), /warning: .*there is no parameter "tint"/);
});

Deno.test("a picture that cannot be decoded stops the drawing until it is mended", async () => {
  using stack = new DisposableStack();
  const nodes = [{ mesh: "cube", material: { type: "unlit", textures: { color: "t.png" } } }];
  const { folder, preview, shows } = await previewOf(stack, {
    "a.scene.json": cube({ nodes, duration: 1 }),
    "t.png": "no",
  });
  assert.equal(await preview.draw(), undefined);
  assert.match(preview.status.error, /t\.png/);
  assert.deepEqual([preview.status.playing, preview.stale], [true, false]);
  folder.write("t.png", await encodePng(picture([255, 255, 0, 255])));
  await shows("#ffff00");
});

Deno.test("drags and the wheel move the camera from where it stands, as the options would", async () => {
  using stack = new DisposableStack();
  const { preview } = await previewOf(stack, { "a.scene.json": cube({ camera: { position: [4, 0, 0] } }) });
  preview.change({ drag: [100, 25] });
  preview.change({ scroll: 2 });
  const expected = await render(preview.status.file, { orbit: [90 - 40, 10], zoom: 1.21, validation: true });
  assert.deepEqual(await preview.draw(), expected);
  preview.change({ drag: [0, 1e9], scroll: -1e9 });
  assert.deepEqual([preview.status.options.orbit, preview.status.options.zoom], [[50, 90], 0.01]);

  const before = preview.status;
  assert.throws(() => preview.change({ time: 3, parameters: { tnit: 1 } }), /did you mean "tint"/);
  assert.throws(() => preview.change({ parameters: { tint: true } }), /takes a colour/);
  assert.throws(() => preview.change({ camera: "top" }), /camera/);
  assert.deepEqual(preview.status, before);
  preview.reset();
  assert.equal(preview.status.options.orbit, undefined);
});

Deno.test("a scene that moves plays in a loop, until it is paused", async () => {
  using stack = new DisposableStack();
  const { preview } = await previewOf(stack, { "a.scene.json": cube({ duration: 0.2 }) });
  const times = [];
  await until(async () => await preview.draw() && times.push(preview.status.time) && times.at(-1) < times.at(-2));
  assert.ok(times.every((time) => time >= 0 && time <= 0.2));
  preview.change({ playing: false, time: 0.125 });
  await preview.draw();
  assert.deepEqual([preview.status.time, preview.stale], [0.125, false]);
});

Deno.test("another scene keeps the general options only, and gets the device that it requires", async () => {
  using stack = new DisposableStack();
  const files = {
    "a.scene.json": cube(),
    "b.scene.json": tinted("#0000ff", { test: { requires: { features: ["wideLines"] } } }),
  };
  const { folder, preview, shows } = await previewOf(stack, files, { size: [8, 8], parameters: { tint: "#00ff00" } });
  await shows("#00ff00");
  await preview.load(folder.at("b.scene.json"));
  await shows("#0000ff");
  assert.deepEqual(preview.status.options.size, [8, 8]);
  await preview.load(folder.at("a.scene.json"));
  await shows("#00ff00");
});

Deno.test("200 reloads leave memory flat", async () => {
  const program = join(import.meta.dirname, "reloads.ts");
  // Left alone, malloc and V8's young generation keep tens of MiB of freed memory, in which a leak could hide.
  const [env, v8] = [
    { GLIBC_TUNABLES: "glibc.malloc.mmap_threshold=131072" },
    "--v8-flags=--expose-gc,--max-semi-space-size=1",
  ];
  const flags = ["-A", "--no-check", "--config", join(ROOT, "deno.json"), v8];
  const { code, out, err } = await run(Deno.execPath(), ["run", ...flags, program], { env });
  assert.equal(code, 0, err);
  // Each reload has a texture of 1 MiB, so keeping them would show as 200 MiB or more.
  const { heap, external, resident, files } = JSON.parse(out);
  assert.ok(heap < 3 && external < 3 && resident < 20 && files === 0, out);
});
