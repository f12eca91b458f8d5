/** The values that a shader's uniforms get by their names alone. @module */
import type { Data } from "../../scene/mod.ts";
import type { DataType } from "../../shader/mod.ts";

/** The facts about the current pass from which built-in uniforms are filled. */
export interface PassState {
  resolution: [number, number];
  /** The round of the innermost repeat, if within one. */
  iteration?: number;
  arrayLayer: number;
  onScreen: boolean;
}

export interface Uniform {
  name: string;
  type: DataType;
  /** The value in its declaration. Only an OpenGL-style uniform outside a block can have one. */
  initializer?: number[];
}

/** The frame number is computed from the scene's time at this rate, never from a real clock. */
export const FRAME_RATE = 60;

const frameOf = (time: number, { iteration }: PassState): number => iteration ?? Math.round(time * FRAME_RATE);

/** The values of vkgold and of Shadertoy, by their exact names. These also fill specialization constants. */
export function builtInValues(time: number, state: PassState): Map<string, Data> {
  const { resolution, iteration, arrayLayer, onScreen } = state;
  return new Map<string, Data>(Object.entries({
    time,
    resolution: [...resolution, 1],
    iteration: iteration ?? 0,
    arrayLayer,
    iResolution: [...resolution, 1],
    iTime: time,
    iFrame: frameOf(time, state),
    iMouse: [0, 0, 0, 0],
    iDate: [0, 0, 0, time],
    vgOpaque: onScreen,
    vgFace: arrayLayer,
    vgResolution: resolution,
  }));
}

/** Matches words in any case, with or without underscores, and after a prefix such as `u`, `u_`, `i` or `_`. */
const spellingsOf = (words: string): RegExp => new RegExp(`^[uifg]?_?(${words.replaceAll(" ", "_?")})$`, "i");

/** The mouse rests at zero, as it does in a viewer until it moves. */
export const MOUSE = spellingsOf("mouse( pos(ition)?)?");

/** What glslViewer, glslsandbox, three.js and their like call the values that every viewer gives. */
const USUAL_NAMES: [RegExp, (time: number, state: PassState) => Data][] = [
  [spellingsOf("(global |elapsed )?time"), (time) => time],
  [
    spellingsOf("(screen |viewport )?resolution|(screen|viewport|canvas) size"),
    (_, { resolution }) => [...resolution, 1],
  ],
  [/^u_?res$/i, (_, { resolution }) => [...resolution, 1]],
  [/^(u_?|i)frame$/i, frameOf],
  [/^(u_?|i)date$/i, (time) => [0, 0, 0, time]],
  [/^u_delta$/, () => 1 / FRAME_RATE],
  [spellingsOf("time delta|delta time"), () => 1 / FRAME_RATE],
  [/^iFrameRate$/, () => FRAME_RATE],
  [/^iChannelTime$/, (time) => Array(4).fill(time)],
  [/^surfaceSize$/, (_, { resolution: [width, height] }) => [width / height, 1]],
  [MOUSE, () => [0, 0, 0, 0]],
];

/**
 * These names are filled even if the uniform has an initializer. Other spellings are only guesses, so an initializer
 * wins.
 */
const VIEWERS_NAMES = /^(u_(resolution|time|delta|frame|date)|surfaceSize|iGlobalTime|iTimeDelta)$/;

/** `value` as a `type`, if it can be one. Viewers disagree on whether the resolution is a vec2 or a vec3. */
function asType(value: Data, type: DataType): Data | undefined {
  if (type.kind === "scalar") return Array.isArray(value) ? undefined : value;
  const holdsNumbers = type.kind === "vector" || (type.kind === "array" && type.element.kind === "scalar");
  return holdsNumbers && Array.isArray(value) && value.length >= type.length ? value.slice(0, type.length) : undefined;
}

/** What a uniform gets by its name, if that suits its type. */
export function valueByName(
  { name, type, initializer }: Uniform,
  time: number,
  state: PassState,
): Data | undefined {
  const usual = initializer && !VIEWERS_NAMES.test(name) ? [] : USUAL_NAMES;
  const [, usualValue] = usual.find(([pattern]) => pattern.test(name)) ?? [];
  const valueAt = (time: number): Data | undefined => builtInValues(time, state).get(name) ?? usualValue?.(time, state);
  const value = valueAt(time);
  if (value === undefined) return undefined;
  // An integer uniform cannot hold the time. The test uses a fixed 0.5 s, so that its answer is the same in every
  // frame.
  const isInteger = "scalar" in type && !type.scalar.startsWith("float");
  const hasFraction = [valueAt(0.5)].flat().some((each) => Number(each) % 1 !== 0);
  return isInteger && hasFraction ? undefined : asType(value, type);
}

export function zerosOf(type: DataType): number | number[] {
  if (type.kind === "array") return Array(type.length).fill(zerosOf(type.element)).flat();
  if (type.kind === "matrix") return Array(type.columns * type.rows).fill(0);
  return type.kind === "vector" ? Array(type.length).fill(0) : 0;
}

/** What a uniform outside a block holds until it is set: its initializer's numbers, or zeros. */
export function initialValue(type: DataType, numbers?: number[]): number | number[] {
  if (!numbers) return zerosOf(type);
  return type.kind === "scalar" ? numbers[0] : numbers;
}
