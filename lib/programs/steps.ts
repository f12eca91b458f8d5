/** The `steps` of a program in vkgold.json. @module */
import * as v from "valibot";
import { LIMITS, quote } from "../base/mod.ts";
import { key, whole } from "../json/mod.ts";
import { buttonOf, keysOf, keysymOf } from "./keys.ts";

const MAX_NOTCHES = 100;

export const Word = v.pipe(
  v.string(),
  v.regex(/^[^\0- ./\\:*?"<>|@[\]{}]+$/, "must be a word without dots, slashes or spaces, such as main-menu"),
);

const isChord = (chord: string): boolean => keysOf(chord).every(keysymOf);
const NO_KEY = "must name a key, such as w, space, enter, left, f5 or ctrl+s";
const Chord = v.pipe(v.string(), v.check(isChord, NO_KEY));
const Held = v.pipe(
  v.string(),
  v.check((name) => Boolean(buttonOf(name)) || isChord(name), `${NO_KEY}, or a button, such as mouse-left`),
);
const Typed = v.pipe(v.string(), v.regex(/^[ -~\n\t]+$/, "must be text that a US keyboard can type"));

const Coordinate = whole(0, LIMITS.imageSide);
const Pixel = v.strictTuple([Coordinate, Coordinate], "must be a pixel, such as [40, 12]");

const ACTIONS = {
  wait: key(
    v.union([v.literal("still"), whole(1, LIMITS.repeats)], 'must be a number of frames, or "still"'),
    'Lets this many frames be presented, or with "still" waits until the image no longer changes.',
  ),
  capture: key(Word, "Makes the last presented frame an output of this name."),
  key: key(Chord, "Presses and releases a key, or several, as in ctrl+s."),
  down: key(Held, "Presses and holds a key, or mouse-left, mouse-middle or mouse-right."),
  up: key(Held, "Releases a key or a button."),
  type: key(Typed, "Types this text."),
  move: key(Pixel, "Moves the pointer to this pixel of the captured image."),
  click: key(Pixel, "Clicks on this pixel of the captured image."),
  drag: key(
    v.strictTuple([Pixel, Pixel], "must be two pixels, such as [[10, 10], [90, 40]]"),
    "Presses a button on the first pixel, and releases it on the second.",
  ),
  scroll: key(whole(-MAX_NOTCHES, MAX_NOTCHES), "Turns the wheel down by this many notches, or up if negative."),
};

const actionsOf = (step: object): string[] => Object.keys(step).filter((name) => name in ACTIONS);

export const StepSchema = v.pipe(
  v.strictObject({
    ...ACTIONS,
    button: key(v.picklist(["left", "middle", "right"]), "The button of a click or a drag. The default is left."),
  }),
  v.check((step) => actionsOf(step).length === 1, `must have exactly one of ${Object.keys(ACTIONS).join(", ")}`),
  v.check((step) => !step.button || Boolean(step.click ?? step.drag), "has a button, but no click or drag"),
);

export type Step = v.InferOutput<typeof StepSchema>;

/** How a failure names a step, as in `step 3 (wait 40)`. */
export function describeStep(step: Step, index: number): string {
  const [action] = actionsOf(step);
  const value = step[action as keyof Step];
  return `step ${index + 1} (${action} ${typeof value === "string" ? quote(value) : JSON.stringify(value)})`;
}

/** The steps that capture the frames of these numbers. */
export function stepsForFrames(frames: number[]): Step[] {
  const numbers = [...new Set(frames)].sort((a, b) => a - b);
  return numbers.flatMap((number, i) => [{ wait: number - (numbers[i - 1] ?? 0) }, { capture: `frame-${number}` }]);
}
