import { tryLibrary } from "./library.ts";

/** How a stream's contents compare with the length that was expected. */
export type Outcome = "exact" | "shorter" | "longer" | "corrupt";

/** Gives undefined if it is not available. */
type Inflater = (stream: Uint8Array<ArrayBuffer>, target: Uint8Array<ArrayBuffer>) => Promise<Outcome | undefined>;

/** Compressed bytes given to the runtime at once, which bounds what one step can expand to. */
const SLICE_BYTES = 2 ** 14;

const LIBDEFLATE = {
  create: { name: "libdeflate_alloc_decompressor", parameters: [], result: "pointer" },
  free: { name: "libdeflate_free_decompressor", parameters: ["pointer"], result: "void" },
  decompress: {
    name: "libdeflate_zlib_decompress",
    parameters: ["pointer", "buffer", "usize", "buffer", "usize", "pointer"],
    result: "i32",
    nonblocking: true,
  },
} as const;

const ZLIB = {
  uncompress: { parameters: ["buffer", "buffer", "buffer", "usize"], result: "i32", nonblocking: true },
} as const;

/** Several times faster than zlib. */
const byLibdeflate: Inflater = async (stream, target) => {
  const library = tryLibrary("libdeflate", LIBDEFLATE);
  const state = library?.create();
  if (!library || !state) return undefined;
  const code = await library.decompress(state, stream, BigInt(stream.length), target, BigInt(target.length), null);
  library.free(state);
  return (["exact", "corrupt", "shorter", "longer"] as const)[code];
};

const byZlib: Inflater = async (stream, target) => {
  const library = tryLibrary("zlib", ZLIB);
  if (!library) return undefined;
  const Z_OK = 0, Z_BUF_ERROR = -5;
  const length = BigUint64Array.of(BigInt(target.length));
  const code = await library.uncompress(target, length, stream, BigInt(stream.length));
  if (code === Z_OK) return length[0] < target.length ? "shorter" : "exact";
  return code === Z_BUF_ERROR ? "longer" : "corrupt";
};

const byRuntime: Inflater = async (stream, target) => {
  const slices = Array.from(
    { length: Math.ceil(stream.length / SLICE_BYTES) },
    (_, i) => stream.subarray(i * SLICE_BYTES, (i + 1) * SLICE_BYTES),
  );
  let length = 0;
  try {
    for await (const part of ReadableStream.from(slices).pipeThrough(new DecompressionStream("deflate"))) {
      if (length + part.length > target.length) return "longer";
      target.set(part, length);
      length += part.length;
    }
  } catch {
    return "corrupt";
  }
  return length < target.length ? "shorter" : "exact";
};

/** The fastest first. */
export const INFLATERS = { byLibdeflate, byZlib, byRuntime };

/** Decompresses a zlib stream into `target`. Neither may be touched meanwhile. */
export async function inflate(stream: Uint8Array<ArrayBuffer>, target: Uint8Array<ArrayBuffer>): Promise<Outcome> {
  return await byLibdeflate(stream, target) ?? await byZlib(stream, target) ?? (await byRuntime(stream, target))!;
}
