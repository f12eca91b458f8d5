/** Turns a step of input into xdotool's commands. @module */
import { InputError } from "../base/mod.ts";
import { buttonOf, BUTTONS, keysOf, keysymOf } from "./keys.ts";
import type { Step } from "./steps.ts";
import type { View } from "./view.ts";

export type Commands = (string | number)[];

const WHEEL = { up: 4, down: 5 };
/** Toolkits take a key that returns within 20 ms for X's auto-repeat. */
const PAUSE_AGAINST_REPEAT = ["sleep", 0.025];
/** Toolkits start a drag at one motion, and follow it from the next. */
const DRAG_MOTIONS = 4;

/** The keys of a chord go up in the opposite order. */
function hold(direction: "down" | "up", name: string): Commands {
  const button = buttonOf(name);
  if (button) return [`mouse${direction}`, button];
  const keys = direction === "down" ? keysOf(name) : keysOf(name).reverse();
  return keys.flatMap((key) => [`key${direction}`, keysymOf(key)!]);
}

function typing(text: string): Commands {
  const keys = [...text.toLowerCase()];
  return [...text].flatMap((character, i) => [
    ...keys.slice(Math.max(i - 2, 0), i).includes(keys[i]) ? PAUSE_AGAINST_REPEAT : [],
    ...["key", keysymOf(character)!],
  ]);
}

function moveTo({ width, height, windows: [first] }: View, [x, y]: number[]): Commands {
  if (x >= width || y >= height) {
    throw new InputError(`[${x}, ${y}] lies outside the image, which is ${width}x${height}`);
  }
  return ["mousemove", "--window", first.frame.window, "--", x - first.x, y - first.y];
}

function dragging(view: View, [from, to]: number[][], button: number): Commands {
  const [start, end] = [moveTo(view, from), moveTo(view, to)];
  const between = Array.from({ length: DRAG_MOTIONS - 1 }, (_, i) => {
    const share = (i + 1) / DRAG_MOTIONS;
    return moveTo(view, from.map((value, axis) => Math.round(value + share * (to[axis] - value))));
  });
  return [...start, "mousedown", button, ...between.flat(), ...end, "mouseup", button];
}

/** Pixels are those of `view`. */
export function commandsFor(step: Step, view: View): Commands {
  const button = BUTTONS[step.button ?? "left"];
  if (step.key) return [...PAUSE_AGAINST_REPEAT, ...hold("down", step.key), ...hold("up", step.key)];
  if (step.down) return [...PAUSE_AGAINST_REPEAT, ...hold("down", step.down)];
  if (step.up) return hold("up", step.up);
  if (step.type) return [...PAUSE_AGAINST_REPEAT, ...typing(step.type)];
  if (step.move) return moveTo(view, step.move);
  if (step.click) return [...moveTo(view, step.click), "mousedown", button, "mouseup", button];
  if (step.drag) return dragging(view, step.drag, button);
  const notches = step.scroll ?? 0;
  const wheel = notches < 0 ? WHEEL.up : WHEEL.down;
  return Array.from({ length: Math.abs(notches) }, () => ["mousedown", wheel, "mouseup", wheel]).flat();
}
