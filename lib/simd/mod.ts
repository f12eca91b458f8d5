/**
 * The per-pixel loops, as WebAssembly SIMD. Their source and documentation are in kernels/. Callers copy a few rows
 * at a time into {@link scratch} memory, which so stays small and in the processor's cache.
 * @module
 */
import { alignUp } from "../base/mod.ts";
import compiled from "./compiled.json" with { type: "json" };

type Kernel =
  | "findRuns"
  | "firstDifference"
  | "largestError"
  | "lastDifference"
  | "raiseErrors"
  | "widenRanges"
  | "isOpaque"
  | "lookUp"
  | "narrow"
  | "shuffle"
  | "blend"
  | "convolve"
  | "flipErrors"
  | "loadColours"
  | "magnitude"
  | "toLab"
  | "toOpponents"
  | "halve"
  | "halveSrgb"
  | "crc32"
  | "filterPaeth"
  | "unfilter"
  | "scratchStart";

type Exports = Record<Kernel, (...args: number[]) => number> & { memory: WebAssembly.Memory };

/** How much to hand a kernel at a time, where the work has no rows. */
export const STRIP_BYTES = 2 ** 16;
/** Bytes around each block of scratch memory, for the loops that overshoot. */
const MARGIN = 64;
const PAGE_BYTES = 2 ** 16;

let instance: Exports | undefined;

/** The functions that kernels/index.ts exports. */
export function kernels(): Exports {
  return instance ??= new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.fromBase64(compiled.module)))
    .exports as Exports;
}

/**
 * Blocks of the kernels' memory, of these sizes in bytes and with any contents. A block's `byteOffset` is its address.
 * They are valid until the next call, so never across an `await` or a `yield`.
 */
export function scratch(...sizes: number[]): Uint8Array[] {
  const { memory, scratchStart } = kernels();
  let end = scratchStart();
  const starts = sizes.map((size) => {
    const start = alignUp(end + MARGIN, MARGIN);
    end = start + size;
    return start;
  });
  const lacking = end + MARGIN - memory.buffer.byteLength;
  if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES));
  return sizes.map((size, i) => new Uint8Array(memory.buffer, starts[i], size));
}
