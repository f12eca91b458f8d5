import { InputError } from "../../base/mod.ts";
import type { AnyImage, Size } from "../image.ts";

/** How to decode an image. */
export interface DecodeOptions {
  /** Has no effect: the work that can go on another thread always does. */
  threaded?: boolean;
  /** Refuses an animation instead of giving its first frame, and likewise an OpenEXR file with further channels. */
  still?: boolean;
  /** Takes an HDR image too, which comes as a `Float32Array` of linear light. */
  hdr?: boolean;
}

/** An image that is still encoded. */
export interface Source extends DecodeOptions {
  bytes: Uint8Array;
  /** What stands for it in errors. */
  file: string;
  /** The name of its format. */
  format: string;
}

/** What the module of a format exports. */
export interface Codec {
  /** The size that the header claims. */
  measure(source: Source): Size | Promise<Size>;
  decode(source: Source): AnyImage | Promise<AnyImage>;
}

/** The error for a sound file that has `what`, which is not read. */
export function unsupported(
  { file, format }: Pick<Source, "file" | "format">,
  what: string,
  remedy: string,
): InputError {
  return new InputError(`${format} with ${what} is not supported`, { at: file, remedy });
}

export function floatsError({ file, format }: Source): InputError {
  const remedy = "convert it to PNG, or in a program pass the option `hdr`";
  return new InputError(`this ${format} holds floats, and 8 or 16 bits are needed here`, { at: file, remedy });
}

export function animationError({ file }: Source): InputError {
  return new InputError("this is an animation", { at: file, remedy: "save each frame as an image of its own" });
}
