// The keys clock, steps, api and isolate, and the advice that leads to them.
import assert from "node:assert/strict";
import { join } from "node:path";
import { Adapter } from "../../../lib/gpu/mod.ts";
import { loadProject } from "../../../lib/harness/mod.ts";
import { remedyForFlaky, whyUnfinished } from "../../../lib/programs/advice.ts";
import { openDisplay } from "../../../lib/programs/display.ts";
import { hideDesktop, startingVariables } from "../../../lib/programs/isolation.ts";
import { runProgram } from "../../../lib/programs/mod.ts";
import { Sender } from "../../../lib/programs/sender.ts";
import { xdotool } from "../../../lib/programs/xdotool.ts";
import { statOf } from "../../../lib/base/mod.ts";
import { succeed, tempFolder } from "../../support/mod.ts";

const NO_DISPLAY = { DISPLAY: "", WAYLAND_DISPLAY: "" };
const STILL = { wait: "still" };

const pixel = ({ width, data }, x = 0, y = 0) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];

Deno.test("programs with a clock, steps, OpenGL or isolation", async (t) => {
  using folder = tempFolder();
  using adapter = Adapter.open({ validation: true });
  const source = join(import.meta.dirname, "panel.c");
  await succeed("cc", [source, "-o", folder.at("panel"), "-lvulkan", "-l:libglfw.so.3"]);

  async function run(command, entry) {
    const program = { name: "a", command, root: folder.path, timeout: 60, env: NO_DISPLAY, ...entry };
    await using finished = await runProgram(adapter, program);
    const images = {};
    for (const { name, read } of finished.outputs ?? []) images[name] = await read();
    const captures = {};
    for (const { name, read } of finished.captures) captures[name] = await read();
    return { ...finished, images, captures };
  }

  async function imagesOf(command, entry) {
    const { fault, warnings, images } = await run(command, entry);
    assert.deepEqual([fault, warnings], [undefined, []]);
    return images;
  }

  await t.step("time starts on 1 January, and moves by a step with each present", async () => {
    const images = await imagesOf(["sh", "-c", "sleep 1000; ./panel moves"], { clock: 20, frames: [1, 2, 21] });
    assert.deepEqual(Object.values(images).map((image) => pixel(image)), [[0, 0, 1], [5, 1, 1], [100, 20, 1]]);
  });

  await t.step("input arrives before the next frame, at pixels of the image, and never on the desktop", async () => {
    const desktop = await openDisplay();
    try {
      const inputs = [
        [{ down: "w" }],
        [{ up: "w" }, { key: "ctrl+F5" }],
        [{ type: "-Aa" }],
        [{ move: [1, 2] }, { click: [39, 29], button: "right" }, { scroll: -2 }],
        [{ drag: [[1, 0], [9, 4]] }, { down: "mouse-middle" }],
      ];
      const steps = [{ wait: 3 }, ...inputs.flatMap((each) => [...each, { wait: 2 }]), { capture: "end" }];
      const { end } = await imagesOf(["./panel", "moves", "log"], { steps, env: desktop.env });
      assert.equal(pixel(end)[1], 12);
      assert.match(await xdotool(desktop.env, ["getmouselocation"]), /^x:960 y:540 /);
    } finally {
      await desktop.close();
    }
    const lines = Deno.readTextFileSync(folder.at("log")).match(/^\d+ .*/gm);
    // X tells of the pointer twice when it enters a window.
    const events = Object.groupBy(lines.filter((line, i) => line !== lines[i - 1] || !/move/.test(line)), parseFloat);
    const after = (frame) => events[frame].map((line) => line.replace(/^\d+ /, "")).join("; ");
    assert.deepEqual(Object.keys(events), ["3", "5", "7", "9", "11"]);
    assert.equal(after(3), "key 87 down; text w");
    assert.equal(after(5), "key 87 up; key 341 down; key 294 down; key 294 up; key 341 up");
    assert.deepEqual(after(7).match(/text .|repeat/g), ["text -", "text A", "text a"]);
    assert.equal(after(9), "move 1,2; move 39,29; button 1 down; button 1 up; scroll 1; scroll 1");
    assert.equal(
      after(11),
      "move 1,0; button 0 down; move 3,1; move 5,2; move 7,3; move 9,4; button 0 up; button 2 down",
    );
  });

  for (const clock of [undefined, 60]) {
    await t.step(`an idle program is still, and a capture shows its menu (clock: ${clock})`, async () => {
      const steps = [
        ...[STILL, { capture: "ready" }],
        ...[{ click: [5, 5] }, { wait: 2 }, { capture: "open" }],
        ...[{ move: [49, 34] }, { key: "esc" }, STILL, { capture: "closed" }],
      ];
      const { ready, open, closed } = await imagesOf(["./panel", "events", "log"], { steps, clock });
      assert.deepEqual([ready.width, ready.height, pixel(ready)], [40, 30, [0, 200, 0]]);
      // The menu, of 20x15, starts 10 pixels to the left of the window and 5 above it.
      assert.deepEqual([open.width, open.height], [50, 35]);
      const places = [[0, 0], [19, 14], [20, 14], [19, 15], [20, 4]];
      const [blue, red, black] = [[0, 0, 200], [200, 0, 0], [0, 0, 0]];
      assert.deepEqual(places.map((place) => pixel(open, ...place)), [blue, blue, red, red, black]);
      assert.deepEqual([closed.width, closed.height, pixel(closed)], [40, 30, red]);
    });
  }

  await t.step("30 equal frames are still", async () => {
    const { images, progress } = await run(["./panel", "settles"], { clock: 10, steps: [STILL, { capture: "a" }] });
    // The sixth frame is the first to show half a second.
    assert.deepEqual([pixel(images.a), progress.presented], [[50, 0, 0], 36]);
  });

  await t.step("a step of more than 300 ms is no pause", async () => {
    const images = await imagesOf(["./panel", "naps"], { clock: 1, steps: [STILL, { capture: "a" }] });
    assert.deepEqual(pixel(images.a), [5, 0, 0]);
  });

  await t.step("a window that presents once during a wait is captured, also with passes", async () => {
    const { captures } = await run(["./panel", "second"], { passes: true, steps: [{ wait: 5 }, { capture: "a" }] });
    assert.deepEqual([captures.a.width, pixel(captures.a, 59, 0)], [60, [0, 0, 200]]);
  });

  await t.step("a program that has ended is not still, although its launcher runs on", async () => {
    const command = ["sh", "-c", "./panel once; exec sleep 1000"];
    const { fault } = await run(command, { validation: false, steps: [STILL, { capture: "a" }] });
    assert.equal(fault.cause, "crash");
    assert.match(fault.message, /at step 1 \(wait "still"\).*the process that presented has crashed or exited/);
  });

  await t.step("a window on another display gets no input, and the failure says why", async () => {
    const desktop = await openDisplay();
    const variables = Object.entries(desktop.env).map((pair) => pair.join("="));
    const command = ["env", ...variables, "./panel", "moves", "log"];
    const { fault } = await run(command, { steps: [{ key: "a" }, { wait: 2 }] }).finally(desktop.close);
    assert.match(fault.message, /at step 1 \(key "a"\).*must neither set DISPLAY nor use xvfb-run/);
    assert.doesNotMatch(Deno.readTextFileSync(folder.at("log")), /key/);
  });

  await t.step("OpenGL is captured through Zink, without its validation messages", async () => {
    const images = await imagesOf(["./panel", "opengl"], { api: "opengl", clock: 10, isolate: true, frames: [5] });
    // GLFW presents a blank frame of its own first.
    assert.deepEqual(pixel(images["frame-5"]), [30, 0, 255]);
  });

  await t.step("a failure names its step", async () => {
    const outside = await run(["./panel", "moves"], { steps: [{ wait: 1 }, { click: [40, 0] }] });
    assert.equal(outside.fault.cause, "input");
    assert.match(outside.fault.message, /at step 2 \(click \[40,0\]\).*lies outside the image, which is 40x30/);
    const early = await run(["./panel", "once"], { validation: false, steps: [{ capture: "a" }, { wait: 5 }] });
    assert.match(early.fault.message, /^the program ended, at step 2 \(wait 5\), having presented 1 frame/);
  });

  await t.step("the facts tell an idle program, an OpenGL one and a dropped layer apart", async () => {
    async function adviceFor(command, shouldGiveUp) {
      const { progress } = await run(command, { frames: [50], validation: false, shouldGiveUp });
      return whyUnfinished({ frames: [50] }, progress);
    }
    const hasStopped = ({ presented, activity }) => presented > 0 && activity === "idle";
    assert.match(await adviceFor(["./panel", "events"], hasStopped), /it is idle.*"wait": "still"/);
    assert.match(await adviceFor(["./panel", "opengl"], (facts) => facts.usedOpenGL), /give it "api": "opengl"/);
    const script = ["sh", "-c", "VK_INSTANCE_LAYERS= ./panel moves"];
    assert.match(await adviceFor(script, (facts) => facts.usedVulkan), /vkgold's layer was not loaded/);
  });

  await t.step("a program that the clock cannot reach fails, and says so", async () => {
    await succeed("cc", ["-static", folder.write("static.c", "int main() {}"), "-o", folder.at("static")]);
    const dropped = await run(["sh", "-c", "LD_PRELOAD= ./panel moves"], { clock: 60, frames: [1] });
    for (const { fault } of [await run(["./static"], { clock: 60 }), dropped]) {
      assert.match(fault.message, /^the clock did not reach the program; it must be linked dynamically/);
    }
    const { warnings } = await run(["sh", "-c", "./static"], { clock: 60, validation: false });
    assert.match(warnings.join(), /never read the clock, or is linked statically/);
  });

  await t.step("an isolated program has an empty home, a fixed zone, and only its own variables", async () => {
    const script = 'echo "[$(ls -A ~)] $TZ $LANG ${VKGOLD_VALIDATION-unset} ${DISPLAY-unset} $A" >>seen; touch ~/.rc';
    const entry = { isolate: true, validation: false, env: { A: "given", DISPLAY: "" } };
    await imagesOf(["sh", "-c", script], entry);
    await imagesOf(["sh", "-c", script], entry);
    assert.equal(Deno.readTextFileSync(folder.at("seen")), "[] UTC C.UTF-8 unset unset given\n".repeat(2));
  });
});

Deno.test("a program with an X server of its own cannot find a Wayland desktop", () => {
  using folder = tempFolder({ "user/wayland-0": "" });
  const given = { WAYLAND_DISPLAY: "wayland-0", GDK_BACKEND: "wayland", XDG_RUNTIME_DIR: folder.at("user") };
  const env = startingVariables(given, false, folder.path);
  hideDesktop(env, folder.path);
  assert.deepEqual([env.WAYLAND_DISPLAY, env.GDK_BACKEND], [undefined, undefined]);
  assert.ok(statOf(env.XDG_RUNTIME_DIR) && !statOf(join(env.XDG_RUNTIME_DIR, "wayland-0")));
});

Deno.test("clicks that are sent one by one are too far apart for a double click", async () => {
  const display = await openDisplay();
  try {
    const [window] = (await xdotool(display.env, ["getmouselocation"])).match(/(?<=window:)\d+/);
    const view = { width: 9, height: 9, windows: [{ frame: { window }, x: 0, y: 0 }] };
    const sender = new Sender({ env: display.env });
    const click = async () => {
      sender.queue({ click: [1, 1] }, view);
      await sender.send();
      return performance.now();
    };
    const [first, second] = [await click(), await click()];
    assert.ok(second - first > 500);
  } finally {
    await display.close();
  }
});

Deno.test("a flaky program is told of a thread that the clock gave up on", () => {
  assert.match(remedyForFlaky({ clock: 60, isolate: true }, true), /never blocks/);
  assert.match(remedyForFlaky({ clock: 60, isolate: true }, false), /fix any seed/);
});

Deno.test("a timeout's advice follows what the program did last", () => {
  const progress = { hasLayer: true, usedVulkan: true, usedOpenGL: false, presented: 9, stoppedAt: 0 };
  const advice = (program, more) => whyUnfinished(program, { ...progress, ...more });
  assert.match(advice({ frames: [99] }, { activity: "busy" }), /find the hang/);
  assert.match(advice({ frames: [99] }, { activity: "drawing" }), /still drawing; raise its timeout/);
  assert.match(advice({ steps: [STILL] }, { activity: "drawing" }), /keeps changing/);
  const withoutVulkan = { presented: 0, hasLayer: false, usedVulkan: false };
  assert.match(advice({ frames: [1] }, withoutVulkan), /no Vulkan instance/);
  assert.match(advice({ frames: [1], api: "opengl" }, { ...withoutVulkan, usedOpenGL: true }), /not through Zink/);
});

Deno.test("mistakes in steps are refused with their place", async () => {
  using folder = tempFolder();
  const mistakes = [
    [{ steps: [{ wait: "stil" }] }, /steps\[0\]\.wait.*"still"/],
    [{ steps: [{ wait: 1, capture: "a" }] }, /steps\[0\].*exactly one of wait, capture/],
    [{ steps: [{ clik: [1, 2] }] }, /did you mean "click"/],
    [{ steps: [{ key: "exec" }] }, /steps\[0\]\.key.*must name a key/],
    [{ steps: [{ key: "ctrl+" }] }, /must name a key/],
    [{ steps: [{ type: "é" }] }, /US keyboard/],
    [{ steps: [{ click: [1] }] }, /steps\[0\]\.click/],
    [{ steps: [{ key: "a", button: "left" }] }, /no click or drag/],
    [{ steps: [{ capture: "../a" }] }, /must be a word/],
    [{ steps: [{ capture: "a" }, { capture: "A" }] }, /:1:90: two captures are named "A"/],
    [{ steps: [STILL], frames: [1] }, /cannot have "frames"/],
    [{ clock: true }, /clock.*frames a second/],
    [{ clock: 0 }, /clock/],
  ];
  for (const [entry, message] of mistakes) {
    const programs = [{ name: "a", command: ["a"], ...entry }];
    const file = folder.write("vkgold.json", JSON.stringify({ version: 1, programs }));
    await assert.rejects(() => loadProject(file), { name: "InputError", message });
  }
});
