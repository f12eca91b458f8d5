/** Reads the picture and a scene's other outputs back. @module */
import { ARRAY_TYPES, type NumericArray } from "../array/mod.ts";
import type { Image } from "../image/mod.ts";
import { SCREEN } from "../scene/mod.ts";
import type { Job } from "./job.ts";

/** One result of rendering a scene. */
export interface Output {
  /** The name of the target or buffer, or "" for the main picture. */
  name: string;
  /** Its contents. */
  value: Image | NumericArray;
}

/** Layers go one below the other. One channel is grey, and without a fourth the picture is opaque. */
function toImage({ shape, data }: NumericArray, premultiplied: boolean = false): Image {
  const [width, channels] = shape.slice(-2);
  const height = data.length / width / channels;
  if (data instanceof Uint8Array && channels === 4 && !premultiplied) return { width, height, data };
  const values = data as Float32Array;
  const full = data instanceof Uint8Array ? 1 : 255;
  const pixels = new Uint8ClampedArray(width * height * 4);
  for (let from = 0, to = 0; to < pixels.length; from += channels, to += 4) {
    const alpha = channels === 4 ? values[from + 3] * full : 255;
    const scale = premultiplied ? full * 255 / alpha : full;
    pixels[to] = values[from] * scale;
    pixels[to + 1] = values[channels === 1 ? from : from + 1] * scale;
    pixels[to + 2] = channels === 2 ? 0 : values[channels === 1 ? from : from + 2] * scale;
    pixels[to + 3] = alpha;
  }
  return { width, height, data: new Uint8Array(pixels.buffer) };
}

/** The names of the targets that will be read. */
export function outputTargets({ spec }: Job): string[] {
  return [SCREEN, ...spec.targets.keys().filter((name) => spec.targets.get(name)!.output)];
}

/** Starts every read at once, so that later pictures can use the same targets while these are under way. */
export function readOutputs(job: Job, premultiplied: boolean): Promise<Output>[] {
  const targets = outputTargets(job).map(async (name) => {
    const array = await job.targets.get(name)!.read();
    if (name === SCREEN) return { name: "", value: toImage(array, premultiplied) };
    return { name, value: job.spec.targets.get(name)!.output === "image" ? toImage(array) : array };
  });
  const buffers = [...job.spec.buffers].filter(([, { output }]) => output).map(async ([name]) => {
    const { dtype, shape } = job.content.assets.buffers.get(name)!;
    const { buffer } = await job.buffers.get(name)!.read();
    return { name, value: { dtype, shape, data: new ARRAY_TYPES[dtype](buffer) } };
  });
  return [...targets, ...buffers];
}
