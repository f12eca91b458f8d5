import { showInWindow, WINDOW_KEYS } from "../../lib/live/mod.ts";
import { command } from "../args.ts";
import { Controller, IN_TERMINAL, LIVE_OPTIONS } from "../options/live.ts";
import { sceneOptionsOf } from "../options/render.ts";
import { interruptible } from "../signals.ts";
import { note, print } from "../text/terminal.ts";

export default command({
  operands: "INPUT",
  description:
    `Shows a scene file, a model or a fragment shader, and loads it again when a file of it is saved.\n${WINDOW_KEYS}`,
  options: LIVE_OPTIONS,
  examples: [
    "vkgold view scenes/lamp.scene.json",
    "vkgold view helmet.glb --size 1280x720",
    "vkgold view waves.frag --control /dev/ttyACM0 --baud 9600",
  ],
  run: ([input], options) =>
    interruptible(async (signal) => {
      using controller = new Controller(options);
      const { device, validation } = options;
      await showInWindow(input, sceneOptionsOf(options), {
        ...IN_TERMINAL,
        ...{ device, validation, signal, print },
        onStart(preview) {
          note(WINDOW_KEYS);
          controller.drive(preview);
        },
      });
      return 0;
    }),
});
