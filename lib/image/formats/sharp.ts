/** JPEG and WebP, through libvips. @module */
import type { Sharp } from "sharp";
import { damaged, EnvironmentError, messageOf } from "../../base/mod.ts";
import { checkSize, type Image, type Size } from "../image.ts";
import { animationError, type Source } from "./codec.ts";

const firstLine = (error: unknown): string => messageOf(error).split("\n")[0];

async function open({ bytes, format }: Source): Promise<Sharp> {
  const { default: sharp } = await import("sharp").catch((cause) => {
    const remedy = "install vkgold again on this machine";
    throw new EnvironmentError(`cannot load the ${format} codec: ${firstLine(cause)}`, { remedy, cause });
  });
  return sharp(bytes, { ignoreIcc: true, limitInputPixels: false });
}

export async function measure(source: Source): Promise<Size> {
  return await (await open(source)).metadata();
}

export async function decode(source: Source): Promise<Image> {
  const fail = (cause: unknown): never => {
    throw damaged(source.file, source.format, firstLine(cause));
  };
  const image = await open(source);
  const { width, height, pages = 1 } = await image.metadata().catch(fail);
  checkSize({ width, height }, source.file);
  if (source.still && pages > 1) throw animationError(source);
  const { buffer, byteOffset, length } = await image.ensureAlpha().raw().toBuffer().catch(fail);
  return { width, height, data: new Uint8Array(buffer, byteOffset, length) };
}
