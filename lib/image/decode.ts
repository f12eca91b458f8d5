import { EnvironmentError, InputError, messageOf, readBytes } from "../base/mod.ts";
import { checkSize, type Image } from "./image.ts";
import { decodePng } from "./png/decode.ts";
import { parsePng } from "./png/parse.ts";
import { decodeOnWorker } from "./workers.ts";

/** How to decode a picture. */
export interface DecodeOptions {
  /**
   * Decodes a large PNG on another thread, as JPEG and WebP always are. Starting one takes as long as decoding a
   * few megapixels, so this pays for several pictures at once.
   */
  threaded?: boolean;
  /** Refuses an animation instead of giving its first frame. */
  still?: boolean;
}

/** A smaller PNG is decoded sooner than it is handed over. */
const THREADED_FROM_BYTES = 100_000;

function formatOf(bytes: Uint8Array, name: string): "PNG" | "JPEG" | "WebP" {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  if (start.startsWith("PNG", 1)) return "PNG";
  if (start.startsWith("\xff\xd8\xff")) return "JPEG";
  if (start.startsWith("RIFF") && start.endsWith("WEBP")) return "WebP";
  if (bytes.length === 0) throw new InputError("the file is empty", { at: name });
  throw new InputError("this is not a PNG, JPEG or WebP picture", { at: name, remedy: "convert it to PNG" });
}

function animationError(name: string): InputError {
  return new InputError("this is an animation", { at: name, remedy: "save each frame as a picture of its own" });
}

async function decodeNatively(bytes: Uint8Array, name: string, format: string, still?: boolean): Promise<Image> {
  const { default: sharp } = await import("sharp").catch((cause) => {
    const problem = `cannot load the ${format} codec: ${messageOf(cause).split("\n")[0]}`;
    throw new EnvironmentError(problem, { remedy: "install vkgold again on this machine", cause });
  });
  const fail = (cause: unknown): never => {
    const problem = `damaged ${format}: ${messageOf(cause).split("\n")[0]}`;
    throw new InputError(problem, { at: name, remedy: "restore the file, or save it again", cause });
  };
  const picture = sharp(bytes, { ignoreIcc: true, limitInputPixels: false });
  const { width, height, pages = 1 } = await picture.metadata().catch(fail);
  checkSize({ width, height }, name);
  if (still && pages > 1) throw animationError(name);
  const { buffer, byteOffset, length } = await picture.ensureAlpha().raw().toBuffer().catch(fail);
  return { width, height, data: new Uint8Array(buffer, byteOffset, length) };
}

/**
 * Decodes a PNG, JPEG or WebP picture to the values that it stores: gamma, colour profiles and orientation are not
 * applied, and a 16-bit PNG keeps its 16 bits. `name` stands for the file in errors.
 */
export async function decodeImage(bytes: Uint8Array, name: string, options: DecodeOptions = {}): Promise<Image> {
  const format = formatOf(bytes, name);
  if (format !== "PNG") return await decodeNatively(bytes, name, format, options.still);
  if (options.threaded && bytes.length >= THREADED_FROM_BYTES) {
    const image = await decodeOnWorker({ bytes, still: options.still });
    // If that failed, trying again here gives the error its class and the file's name.
    if (image) return image;
  }
  const png = parsePng(bytes, name);
  if (options.still && png.animated) throw animationError(name);
  return await decodePng(png);
}

/** Reads a picture from a file; see {@link decodeImage}. */
export async function readImage(file: string, options?: DecodeOptions): Promise<Image> {
  return await decodeImage(await readBytes(file), file, options);
}
