import { readBytes } from "../../base/mod.ts";
import type { Image } from "../../image/mod.ts";
import type { TextureImage } from "./material.ts";

const isKtx2 = (bytes: Uint8Array): boolean => String.fromCharCode(...bytes.subarray(0, 7)) === "\xabKTX 20";

/** With two cores, starting threads costs all the time that they save. */
const threaded = navigator.hardwareConcurrency > 2;

/** A PNG, JPEG, WebP or KTX2 picture. `read` is called at most once, when its pixels are first needed. */
export function textureImage(name: string, read: () => Uint8Array | Promise<Uint8Array>): TextureImage {
  const decode = async (): Promise<Image> => {
    const bytes = await read();
    if (isKtx2(bytes)) return (await import("./ktx2.ts")).decodeKtx2(bytes, name);
    return (await import("../../image/mod.ts")).decodeImage(bytes, name, { threaded });
  };
  let decoding: Promise<Image> | undefined;
  return {
    name,
    decode(): Promise<Image> {
      decoding ??= decode();
      // A caller may start decoding early and wait only later.
      decoding.catch(() => {});
      return decoding;
    },
  };
}

// Closures made here keep alive only what they need, and not the whole of a loader.

export function imageInMemory(name: string, bytes: Uint8Array): TextureImage {
  return textureImage(name, () => bytes);
}

export function imageInFile(file: string): TextureImage {
  return textureImage(file, () => readBytes(file));
}
