import { viewOf } from "../base/mod.ts";
import { parseHeader } from "./hdr.ts";
import type { Size } from "./image.ts";

/** The size that the header of a PNG, KTX2, Radiance, JPEG or WebP picture claims, if it has such a header. */
export async function measureImage(bytes: Uint8Array): Promise<Size | undefined> {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  const view = viewOf(bytes);
  try {
    if (start.endsWith("PNG")) return { width: view.getUint32(16), height: view.getUint32(20) };
    if (start.endsWith("KTX")) return { width: view.getUint32(20, true), height: view.getUint32(24, true) };
    if (start.startsWith("#?")) return parseHeader(bytes, "");
    if (start !== "RIFF" && !start.startsWith("\xff\xd8")) return undefined;
    const { default: sharp } = await import("sharp");
    return await sharp(bytes, { limitInputPixels: false }).metadata();
  } catch {
    return undefined;
  }
}
