/** Every image format that is read. Lists of extensions and messages follow from here. @module */
import { alternatives, hasExtension } from "../../base/mod.ts";
import type { Codec } from "./codec.ts";

export interface ImageFormat {
  name: string;
  extensions: string[];
  /** How a file begins, read as Latin-1. */
  signature: RegExp;
  /** Its pixels are linear floats. */
  isHdr?: boolean;
  load(): Promise<Codec>;
}

const FORMATS: ImageFormat[] = [
  { name: "PNG", extensions: [".png"], signature: /^.PNG/s, load: () => import("./png.ts") },
  { name: "JPEG", extensions: [".jpg", ".jpeg"], signature: /^\xff\xd8\xff/, load: () => import("./sharp.ts") },
  { name: "WebP", extensions: [".webp"], signature: /^RIFF....WEBP/s, load: () => import("./sharp.ts") },
  { name: "Radiance", extensions: [".hdr"], signature: /^#\?/, isHdr: true, load: () => import("./radiance.ts") },
];

const INTEGER_FORMATS = FORMATS.filter(({ isHdr }) => !isHdr);

/** Those that `readImage` takes, in words: `PNG, JPEG or WebP`. */
export const IMAGE_FORMAT_NAMES: string = alternatives(INTEGER_FORMATS.map(({ name }) => name));

const formatByName = (file: string): ImageFormat | undefined =>
  FORMATS.find(({ extensions }) => hasExtension(file, ...extensions));

/** Whether the name is that of an image in any format. */
export const isImageFile = (file: string): boolean => formatByName(file) !== undefined;

/** Whether the name is that of an image of floats. */
export const isHdrFile = (file: string): boolean => formatByName(file)?.isHdr ?? false;

export function formatOf(bytes: Uint8Array): ImageFormat | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  return FORMATS.find(({ signature }) => signature.test(start));
}
