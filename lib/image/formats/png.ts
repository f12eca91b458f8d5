import { viewOf } from "../../base/mod.ts";
import type { Image, Size } from "../image.ts";
import { decodePng } from "../png/decode.ts";
import { parsePng } from "../png/parse.ts";
import { decodeOnWorker } from "../png/workers.ts";
import { animationError, type Source } from "./codec.ts";

/** A smaller PNG is decoded sooner than it is handed over. */
const THREADED_FROM_BYTES = 100_000;

export function measure({ bytes }: Source): Size {
  return { width: viewOf(bytes).getUint32(16), height: viewOf(bytes).getUint32(20) };
}

export async function decode(source: Source): Promise<Image> {
  const { bytes, file, threaded, still } = source;
  const image = threaded && bytes.length >= THREADED_FROM_BYTES && await decodeOnWorker(source);
  // If a worker failed, trying again here gives the error its class and the file's name.
  if (image) return image;
  const png = parsePng(bytes, file);
  if (still && png.animated) throw animationError(source);
  return await decodePng(png);
}
