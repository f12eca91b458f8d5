/** Every image format that is read. Lists of extensions and messages follow from here. @module */
// deno-lint-ignore-file no-control-regex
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
  { name: "TIFF", extensions: [".tif", ".tiff"], signature: /^(II[*+]\0|MM\0[*+])/, load: () => import("./sharp.ts") },
  {
    name: "PPM",
    extensions: [".ppm", ".pgm", ".pbm", ".pnm", ".pam"],
    // PowerShell saves the text that a program prints as UTF-16, or with a byte-order mark.
    signature: /^P[1-7][\s#]|^(\xef\xbb\xbfP|\xff\xfeP\0)[1-3]/,
    load: () => import("./netpbm.ts"),
  },
  { name: "BMP", extensions: [".bmp"], signature: /^BM/, load: () => import("./bmp.ts") },
  { name: "Radiance", extensions: [".hdr"], signature: /^#\?/, isHdr: true, load: () => import("./radiance.ts") },
  { name: "PFM", extensions: [".pfm"], signature: /^P(f|F4?)\s/, isHdr: true, load: () => import("./pfm.ts") },
  {
    name: "OpenEXR",
    extensions: [".exr"],
    signature: /^\x76\x2f\x31\x01/,
    isHdr: true,
    load: () => import("./exr.ts"),
  },
  // TGA has no signature, so it comes last, and is told by the few values that its type and depth can have.
  {
    name: "TGA",
    extensions: [".tga"],
    signature: /^.[\0\x01][\x01-\x03\x09-\x0b].{13}[\x08\x0f\x10\x18\x20]/s,
    load: () => import("./tga.ts"),
  },
];

/** `PNG, JPEG, ... or TGA`. */
export const IMAGE_FORMAT_NAMES: string = alternatives(FORMATS.map(({ name }) => name));

export const IMAGE_EXTENSIONS: string[] = FORMATS.flatMap(({ extensions }) => extensions);

export const HDR_EXTENSIONS: string[] = FORMATS.flatMap(({ extensions, isHdr }) => isHdr ? extensions : []);

/** Whether the name is that of an image in any format. */
export const isImageFile = (file: string): boolean => hasExtension(file, ...IMAGE_EXTENSIONS);

export function formatOf(bytes: Uint8Array): ImageFormat | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 18));
  return FORMATS.find(({ signature }) => signature.test(start));
}
