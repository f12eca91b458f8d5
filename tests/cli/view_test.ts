import assert from "node:assert/strict";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { compareImages, describeImageComparison } from "../../lib/compare/mod.ts";
import { readImage } from "../../lib/image/mod.ts";
import { render } from "../../lib/render/mod.ts";
import { picture } from "../lib/harness/support.ts";
import { cube, start, startVkgold, until } from "../lib/live/support.ts";
import { assertRefused, ROOT, run, tempFolder, vkgold } from "../support/mod.ts";

/** Tells a window that it is minimized, or no longer, as a window manager does. */
function setMinimized(displayName, id, minimized) {
  const library = Deno.dlopen("libX11.so.6", {
    XOpenDisplay: { parameters: ["buffer"], result: "pointer" },
    XInternAtom: { parameters: ["pointer", "buffer", "i32"], result: "u64" },
    XChangeProperty: { parameters: ["pointer", "u64", "u64", "u64", "i32", "i32", "buffer", "i32"], result: "i32" },
    XCloseDisplay: { parameters: ["pointer"], result: "i32" },
  });
  const { symbols: x11 } = library;
  const cString = (text) => new TextEncoder().encode(`${text}\0`);
  const display = x11.XOpenDisplay(cString(displayName));
  const state = x11.XInternAtom(display, cString("WM_STATE"), 0);
  x11.XChangeProperty(display, BigInt(id), state, state, 32, 0, BigUint64Array.of(minimized ? 3n : 1n, 0n), 2);
  x11.XCloseDisplay(display);
  library.close();
}

/** An X server of our own. It keeps its screen in `folder`, as an XWD file. */
async function startDisplay(folder) {
  const server = start("Xvfb", [
    "-displayfd",
    "1",
    "-screen",
    "0",
    "320x240x24",
    "-fbdir",
    folder.path,
    "-nocursor",
    "-noreset",
    "-nolisten",
    "tcp",
  ]);
  const [number] = await until(() => /^\d+(?=\n)/.exec(server.out), () => server.err);
  const env = { DISPLAY: `:${number}`, WAYLAND_DISPLAY: "" };
  return Object.assign(server, {
    env,
    xdotool: async (command) => (await run("xdotool", command.split(" "), { env })).out.trim(),
    /** The top left corner of the screen. */
    screenshot({ width, height }) {
      const bytes = Deno.readFileSync(folder.at("Xvfb_screen0"));
      const field = (index) => new DataView(bytes.buffer).getUint32(4 * index);
      const [start, stride] = [field(0) + 12 * field(19), field(12)];
      const pixel = (at) => [bytes[at + 2], bytes[at + 1], bytes[at], 255];
      return picture((x, y) => pixel(start + y * stride + 4 * x), width, height);
    },
  });
}

const twoCubes = (more) =>
  cube({
    size: [96, 64],
    nodes: [
      { mesh: "cube", material: { type: "unlit", color: "$tint" } },
      { mesh: "cube", position: [1, 0.8, 0], scale: 0.5, material: { type: "unlit", color: "#4080c0" } },
    ],
    ...more,
  });

Deno.test("a window shows exactly what render draws, whatever is done to it", async (t) => {
  using folder = tempFolder({ "my cubes.scene.json": twoCubes({ duration: 5 }) });
  const file = folder.at("my cubes.scene.json");
  await using display = await startDisplay(folder);
  const options = { cwd: folder.path, env: display.env };
  await using view = startVkgold(["view", "my cubes.scene.json", "--control", "stdin"], options);
  const id = await until(() => display.xdotool("search --onlyvisible --name vkgold"), () => view.err);
  await display.xdotool(`windowmove ${id} 0 0 windowfocus --sync ${id} mousemove 20 20`);

  const titled = (pattern) =>
    until(async () => pattern.test(await display.xdotool(`getwindowname ${id}`)), () => pattern);
  let expected;
  const stays = () => {
    const compare = () => compareImages(expected, display.screenshot(expected), {});
    return until(() => compare().passed, () => `${describeImageComparison(compare())}\n${view.err}`);
  };
  const settings = { fit: "steady", validation: true };
  const shows = async (changes) => {
    expected = await render(file, Object.assign(settings, changes));
    await stays();
  };

  await t.step("at first, and paused", async () => {
    await shows({});
    await display.xdotool("key space");
    await titled(/^my cubes\.scene\.json \(paused\)/);
  });
  await t.step("after each resize", async () => {
    for (const size of [[201, 150], [1, 1], [120, 90]]) {
      await display.xdotool(`windowsize ${id} ${size.join(" ")}`);
      await shows({ size });
    }
  });
  await t.step("after it was hidden", async () => {
    await display.xdotool(`windowunmap --sync ${id}`);
    await until(() => !compareImages(expected, display.screenshot(expected), {}).passed);
    await display.xdotool(`windowmap --sync ${id} windowfocus --sync ${id}`);
    await stays();
  });
  await t.step("not while it is minimized, but at its new size afterwards", async () => {
    setMinimized(display.env.DISPLAY, id, true);
    await display.xdotool(`windowsize ${id} 160 100`);
    expected = await render(file, Object.assign(settings, { size: [160, 100] }));
    await sleep(200);
    assert.equal(compareImages(expected, display.screenshot(expected), {}).passed, false);
    setMinimized(display.env.DISPLAY, id, false);
    await stays();
  });
  await t.step("after a drag, the wheel and a control line", async () => {
    await display.xdotool("mousemove 25 25 mousedown 1 mousemove 75 50 mouseup 1 mousemove 30 30 click 4");
    await view.type("tint=#00ff00\n");
    await shows({ orbit: [10, 30], zoom: 1.1, parameters: { tint: "#00ff00" } });
  });
  await t.step("S saves it, and P prints a command that draws it", async () => {
    await display.xdotool("key s key s key p");
    const [command] = await view.says(/^vkgold render .*(?=\n)/m);
    assert.match(view.out, /^wrote my cubes-1\.png\nwrote my cubes-2\.png\n/);
    const result = await run("sh", ["-c", `"$0"/${command}`, ROOT], options);
    assert.equal(result.code, 0, result.err);
    for (const name of ["view.png", "my cubes-1.png"]) {
      assert.ok(compareImages(expected, await readImage(folder.at(name)), {}).passed, name);
    }
  });
  await t.step("the last good frame stays through a broken save, and the next save shows", async () => {
    Deno.writeTextFileSync(file, twoCubes({ tonemap: "acse" }));
    await titled(/^error: my cubes\.scene\.json:1:\d+: .*"acse"/);
    await stays();
    Deno.writeTextFileSync(file, twoCubes({ background: "#604020" }));
    await shows({});
    await titled(/^my cubes/);
  });
  await t.step("R resets the view, and Q quits with no validation message", async () => {
    await display.xdotool("key r");
    await shows({ orbit: undefined, zoom: undefined, parameters: {} });
    await display.xdotool("key q");
    await until(() => view.over);
    assert.equal(await view.ended, 0, view.err);
    assert.deepEqual(view.err.match(/^(error|warning): .*/gm).filter((line) => !line.includes(".scene.json:1:")), []);
  });
  await t.step("a bad scene or flag opens no window", async () => {
    assertRefused(await vkgold(["view", "absent.glb"], options), 2, /absent\.glb: cannot read/);
    assertRefused(await vkgold(["view", file, "--set", "tnit=1"], options), 2, /did you mean "tint"/);
  });
});

Deno.test("without a display, view points to serve", async () => {
  const env = { DISPLAY: "", WAYLAND_DISPLAY: "" };
  const result = await vkgold(["view", join(ROOT, "scenes/triangle.scene.json")], { env });
  assertRefused(result, 3, /there is no display.*use `vkgold serve`/);
});
