/** Names the likely cause when a program does not get to its end, or does not repeat. @module */
import { plural } from "../base/mod.ts";
import type { Program } from "./schema.ts";
import type { Progress } from "./session.ts";
import { describeStep } from "./steps.ts";

export const FIND_THE_HANG = "find the hang, or raise its timeout";

export const CLOCK_MISSED = "the clock did not reach the program; " +
  "it must be linked dynamically, and a start script must keep LD_PRELOAD and VKGOLD_CLOCK";

const LAYER_DROPPED = "it uses Vulkan, but vkgold's layer was not loaded; " +
  "let its start script add to VK_INSTANCE_LAYERS and XDG_DATA_DIRS, and neither replace them nor set VK_LAYER_PATH";
const USES_OPENGL = 'it draws with OpenGL; give it "api": "opengl"';
const NO_ZINK = "it uses OpenGL, but not through Zink; " +
  "install Mesa's drivers (libgl1-mesa-dri), and choose a device that Zink supports, such as lavapipe";
const NO_INSTANCE = "it made no Vulkan instance, or vkgold's layer was not loaded";

/** Where it stopped, to follow "the program ended". */
export function describeProgress({ frames, steps }: Program, { presented, stoppedAt }: Progress): string {
  if (stoppedAt === undefined) return "";
  const count = `having presented ${plural(presented, "frame")}`;
  if (steps) return `, at ${describeStep(steps[stoppedAt], stoppedAt)}, ${count}`;
  return `, ${count} of ${Math.max(...frames!)}`;
}

/** Undefined if it has presented, or has all that it needs to. */
export function whyNoFrames({ api }: Program, progress: Progress): string | undefined {
  const { presented, hasLayer, usedOpenGL, usedVulkan } = progress;
  if (presented > 0) return undefined;
  if (usedOpenGL && api !== "opengl" && (hasLayer || !usedVulkan)) return USES_OPENGL;
  if (hasLayer) return undefined;
  if (usedVulkan) return LAYER_DROPPED;
  if (api === "opengl") return usedOpenGL ? NO_ZINK : "it made no OpenGL context, or vkgold's layer was not loaded";
  return `${NO_INSTANCE}; if it draws with OpenGL, give it "api": "opengl"`;
}

/** Why a windowed program has run out of time. */
export function whyUnfinished(program: Program, progress: Progress): string {
  const { presented, activity, stoppedAt = 0 } = progress;
  const noFrames = whyNoFrames(program, progress);
  if (noFrames) return noFrames;
  if (activity === "busy") return `it is busy, but does not present; ${FIND_THE_HANG}`;
  if (activity === "drawing") {
    const awaitsRest = program.steps?.[stoppedAt].wait === "still";
    if (awaitsRest) return "its image keeps changing; wait for a number of frames instead";
    return "it is still drawing; raise its timeout, or ask for fewer frames";
  }
  if (presented === 0) return "it is idle, and may be waiting for a dialog, for input or for a lock";
  const idle = "it is idle, and probably draws only after an event";
  if (program.steps) return `${idle}; use { "wait": "still" } here`;
  return `${idle}; replace "frames" by "steps": [{ "wait": "still" }, { "capture": "ready" }]`;
}

/** What to try when a program's outputs differ from run to run. */
export function remedyForFlaky({ clock, isolate, steps }: Program, isRestless?: boolean): string {
  if (isRestless) return "one of its threads never blocks, so the clock cannot wait for it; let that thread sleep";
  if (!clock) return 'if it moves by the time of day or takes a seed from it, give it "clock": 60';
  if (!isolate) return 'if it reads what an earlier run saved, give it "isolate": true';
  const waitsForRest = steps?.some(({ wait }) => wait === "still");
  const seed = "fix any seed that does not come from the time";
  return waitsForRest ? `${seed}, or try it without "clock"` : `${seed}, or capture it after { "wait": "still" }`;
}
