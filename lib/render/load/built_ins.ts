/** The values that a shader's uniforms get by their names alone. @module */
import type { Data } from "../../scene/mod.ts";
import type { DataType } from "../../shader/mod.ts";

/** What a shader may take without the scene naming it. */
export interface PassState {
  resolution: [number, number];
  /** The round of the innermost repeat, if within one. */
  iteration?: number;
  arrayLayer: number;
  onScreen: boolean;
}

/** Nothing reads a clock, so frames are counted at this rate. */
export const FRAME_RATE = 60;

const frameOf = (time: number, { iteration }: PassState): number => iteration ?? Math.round(time * FRAME_RATE);

/** For every shader: ours, and Shadertoy's. */
export function builtInValues(time: number, state: PassState): Map<string, Data> {
  const { resolution, iteration, arrayLayer, onScreen } = state;
  return new Map<string, Data>(Object.entries({
    time,
    resolution,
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

/** For OpenGL's loose uniforms, also those of glslViewer, glslCanvas and glslsandbox. */
export function openGlValues(time: number, state: PassState): Map<string, Data> {
  const [width, height] = state.resolution;
  return new Map([
    ...builtInValues(time, state),
    ...Object.entries<Data>({
      resolution: [width, height, 1],
      u_resolution: [width, height, 1],
      u_time: time,
      u_delta: 1 / FRAME_RATE,
      u_frame: frameOf(time, state),
      u_date: [0, 0, 0, time],
      surfaceSize: [width / height, 1],
      iGlobalTime: time,
      iTimeDelta: 1 / FRAME_RATE,
    }),
  ]);
}

export function zerosOf(type: DataType): number | number[] {
  if (type.kind === "array") return Array(type.length).fill(zerosOf(type.element)).flat();
  if (type.kind === "matrix") return Array(type.columns * type.rows).fill(0);
  return type.kind === "vector" ? Array(type.length).fill(0) : 0;
}

/** What a loose uniform holds until it is set: its initializer's numbers, or zeros. */
export function initialValue(type: DataType, numbers?: number[]): number | number[] {
  return numbers ? type.kind === "scalar" ? numbers[0] : numbers : zerosOf(type);
}
