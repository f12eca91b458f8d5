/** What a capture shows: the last frame of each visible window, where that window stands. @module */
import type { NumericArray } from "../array/mod.ts";
import { InputError } from "../base/mod.ts";
import type { Image } from "../image/mod.ts";
import { readFrame, sizeOfFrame } from "./frames.ts";
import type { Frame } from "./presents.ts";
import { type DisplayVariables, xdotool } from "./xdotool.ts";

interface Placed {
  frame: Frame;
  x: number;
  y: number;
}

export interface View {
  width: number;
  height: number;
  /** From the bottom to the top. */
  windows: Placed[];
}

const OPAQUE_BLACK = 0xff000000;

/** The smallest view that holds all the windows. */
function enclose(windows: Placed[]): View {
  const left = Math.min(...windows.map(({ x }) => x));
  const top = Math.min(...windows.map(({ y }) => y));
  const boxes = windows.map(({ frame, x, y }) => ({ frame, x: x - left, y: y - top, ...sizeOfFrame(frame.file) }));
  return {
    width: Math.max(...boxes.map(({ x, width }) => x + width)),
    height: Math.max(...boxes.map(({ y, height }) => y + height)),
    windows: boxes,
  };
}

export const viewOfFrame = (frame: Frame): View => enclose([{ frame, x: 0, y: 0 }]);

/** Those of `frames` whose windows X shows, with their places on its screen. */
async function visibleWindows(frames: Frame[], display: DisplayVariables, signal: AbortSignal): Promise<Placed[]> {
  // X lists windows from the bottom to the top.
  const search = ["search", "--onlyvisible", "--name", "", "getwindowgeometry", "--shell", "%@"];
  const listed = await xdotool(display, search, signal);
  return [...listed.matchAll(/^WINDOW=(\d+)\nX=(-?\d+)\nY=(-?\d+)$/gm)].flatMap((match) => {
    const [window, x, y] = match.slice(1).map(Number);
    const frame = frames.find((each) => each.window === window);
    return frame ? [{ frame, x, y }] : [];
  });
}

/** `frames` holds the last frame of each window, and ends with the newest. */
export async function viewOf(frames: Frame[], display: DisplayVariables, signal: AbortSignal): Promise<View> {
  const windows = frames.length > 1 ? await visibleWindows(frames, display, signal) : [];
  return windows.length > 0 ? enclose(windows) : viewOfFrame(frames.at(-1)!);
}

export async function readView({ width, height, windows }: View): Promise<Image | NumericArray> {
  if (windows.length === 1) return await readFrame(windows[0].frame.file);
  const data = new Uint8Array(new Uint32Array(width * height).fill(OPAQUE_BLACK).buffer);
  for (const { frame, x, y } of windows) {
    const image = await readFrame(frame.file);
    if (!("width" in image && image.data instanceof Uint8Array)) {
      throw new InputError("several windows are captured together only if each has 8 bits a channel");
    }
    const rowBytes = 4 * image.width;
    for (let row = 0; row < image.height; row++) {
      const pixels = image.data.subarray(row * rowBytes, (row + 1) * rowBytes);
      data.set(pixels, 4 * ((y + row) * width + x));
    }
  }
  return { width, height, data };
}
