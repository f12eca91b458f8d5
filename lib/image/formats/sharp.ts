/** JPEG, WebP and TIFF, through libvips. @module */
import type { Metadata, Sharp } from "sharp";
import { damaged, EnvironmentError, messageOf } from "../../base/mod.ts";
import { type AnyImage, checkSize, type Size } from "../image.ts";
import { fromFloats } from "../rows.ts";
import { animationError, floatsError, type Source, unsupported } from "./codec.ts";
import { withStraightAlpha } from "./tiff_alpha.ts";

const SAMPLES_REMEDY = "save it with 8 or 16 unsigned bits, or as 32-bit floats";

const firstLine = (error: unknown): string => messageOf(error).split("\n")[0];

async function open({ bytes, format }: Source): Promise<Sharp> {
  const { default: sharp } = await import("sharp").catch((cause) => {
    const remedy = "install vkgold again on this machine";
    throw new EnvironmentError(`cannot load the ${format} codec: ${firstLine(cause)}`, { remedy, cause });
  });
  // libtiff warns of harmless flaws in the tags, while a warning of libjpeg means lost pixels.
  const failOn = format === "TIFF" ? "error" : "warning";
  return sharp(bytes, { ignoreIcc: true, limitInputPixels: false, failOn });
}

export async function measure(source: Source): Promise<Size> {
  return await (await open(source)).metadata();
}

/** Refuses a TIFF of which libvips would drop or convert a part, since a change there would go unseen. */
function checkTiff({ depth, space, channels, pages = 1 }: Metadata, source: Source): void {
  if (source.still && pages > 1) throw unsupported(source, `${pages} pages`, "save each as an image of its own");
  if (!["uchar", "ushort", "float"].includes(depth)) {
    throw unsupported(source, `samples of the type ${depth}`, SAMPLES_REMEDY);
  }
  const isGrey = ["b-w", "grey16"].includes(space);
  if (!isGrey && !space.includes("rgb")) throw unsupported(source, `the colour space ${space}`, "save it as RGB");
  const mostChannels = isGrey ? (depth === "float" ? 1 : 2) : 4;
  if (channels > mostChannels) throw unsupported(source, `${channels} channels`, "save RGB, RGBA or a single channel");
}

async function pixelsOf(image: Sharp, { width, height, depth, space, channels }: Metadata): Promise<AnyImage> {
  if (depth === "float") {
    const { buffer, byteOffset, length } = await image.toColourspace(space).raw({ depth }).toBuffer();
    const samples = new Float32Array(buffer, byteOffset, length / 4);
    const row = width * channels;
    const fromBottom = (i: number): number => samples[(height - 1 - Math.floor(i / row)) * row + i % row];
    return fromFloats({ width, height }, channels, fromBottom);
  }
  const isDeep = depth === "ushort";
  const rgba = image.toColourspace(isDeep ? "rgb16" : "srgb").ensureAlpha();
  const { buffer, byteOffset, length } = await rgba.raw({ depth }).toBuffer();
  const data = isDeep ? new Uint16Array(buffer, byteOffset, length / 2) : new Uint8Array(buffer, byteOffset, length);
  return { width, height, data };
}

export async function decode(source: Source): Promise<AnyImage> {
  const fail = (cause: unknown): never => {
    const lacking = /(\S+) compression support is not configured/.exec(messageOf(cause));
    if (lacking) throw unsupported(source, `the compression ${lacking[1]}`, "save it with LZW or Deflate");
    if (/samples out of range|not a whole number of bytes/.test(messageOf(cause))) {
      throw unsupported(source, "samples of this size", SAMPLES_REMEDY);
    }
    throw damaged(source.file, source.format, firstLine(cause));
  };
  const image = await open(source);
  const metadata = await image.metadata().catch(fail);
  checkSize(metadata, source.file);
  if (metadata.format === "tiff") checkTiff(metadata, source);
  if (source.still && (metadata.pages ?? 1) > 1) throw animationError(source);
  if (metadata.depth === "float" && !source.hdr) throw floatsError(source);
  // A comparison must see the colours that the file stores.
  const keepsStored = source.still && metadata.format === "tiff" && metadata.hasAlpha;
  const stored = keepsStored ? await open({ ...source, bytes: withStraightAlpha(source.bytes) }) : image;
  return await pixelsOf(stored, metadata).catch(fail);
}
