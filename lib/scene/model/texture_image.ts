import { readBytes } from "../../base/mod.ts";
import type { Image } from "../../image/mod.ts";
import type { TextureImage } from "./material.ts";

const isKtx2 = (bytes: Uint8Array): boolean => String.fromCharCode(...bytes.subarray(0, 7)) === "\xabKTX 20";

/** With two cores, starting threads costs all the time that they save. */
const threaded = navigator.hardwareConcurrency > 2;

/** A PNG, JPEG, WebP or KTX2 picture. `source` is its bytes, or a path that is read when its pixels are first needed. */
export function textureImage(name: string, source: string | Uint8Array): TextureImage {
  const decode = async (): Promise<Image> => {
    const bytes = typeof source === "string" ? await readBytes(source) : source;
    if (isKtx2(bytes)) return (await import("./ktx2.ts")).decodeKtx2(bytes, name);
    return (await import("../../image/mod.ts")).decodeImage(bytes, name, { threaded });
  };
  let decoding: Promise<Image> | undefined;
  return { name, decode: () => decoding ??= decode() };
}
