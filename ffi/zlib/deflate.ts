import { concatBytes, EnvironmentError, Limiter, viewOf } from "../../lib/base/mod.ts";
import { tryLibrary } from "./library.ts";

/** What one thread compresses. It is fixed, so that the result does not depend on the count of cores. */
const STRIP_BYTES = 2 ** 19;
/** Up to here the runtime's zlib serves, which gives the same bytes on every machine. */
const THREADED_FROM_BYTES = 2 ** 21;
/** The default of 6 takes the system's zlib more than twice as long, for a twentieth less. */
const LEVEL = 4;
/** A window of 32 KiB, and a fast level. */
const ZLIB_HEADER = Uint8Array.of(0x78, 0x5e);

/** The length of a `z_stream` on 64-bit systems, and the offsets of its members. */
const STREAM = { bytes: 112, nextIn: 0, availIn: 8, nextOut: 24, availOut: 32 };
const Z_DEFLATED = 8, RAW_WINDOW_BITS = -15, MEMORY_LEVEL = 8, Z_DEFAULT_STRATEGY = 0;
const Z_SYNC_FLUSH = 2, Z_FINISH = 4;

const SYMBOLS = {
  adler32: { parameters: ["usize", "buffer", "u32"], result: "u32", nonblocking: true },
  deflate: { parameters: ["buffer", "i32"], result: "i32", nonblocking: true },
  deflateBound: { parameters: ["buffer", "usize"], result: "usize" },
  deflateEnd: { parameters: ["buffer"], result: "i32" },
  deflateInit2_: { parameters: ["buffer", "i32", "i32", "i32", "i32", "i32", "pointer", "i32"], result: "i32" },
  zlibVersion: { parameters: [], result: "pointer" },
} as const;

type Zlib = Deno.DynamicLibrary<typeof SYMBOLS>["symbols"];
type Bytes = Uint8Array<ArrayBuffer>;

const threads = new Limiter(navigator.hardwareConcurrency + 1);

const addressOf = (bytes: Bytes): bigint => Deno.UnsafePointer.value(Deno.UnsafePointer.of(bytes));

/** Raw blocks that end on a whole byte, so that those of the next strip can follow. */
async function deflateStrip(zlib: Zlib, strip: Bytes, isLast: boolean): Promise<Uint8Array> {
  const stream = new Uint8Array(STREAM.bytes), members = viewOf(stream);
  const settings = [LEVEL, Z_DEFLATED, RAW_WINDOW_BITS, MEMORY_LEVEL, Z_DEFAULT_STRATEGY] as const;
  let code = zlib.deflateInit2_(stream, ...settings, zlib.zlibVersion(), STREAM.bytes);
  // The bound leaves out the few bytes of a flush.
  const blocks = new Uint8Array(Number(zlib.deflateBound(stream, BigInt(strip.length))) + 64);
  members.setBigUint64(STREAM.nextIn, addressOf(strip), true);
  members.setUint32(STREAM.availIn, strip.length, true);
  members.setBigUint64(STREAM.nextOut, addressOf(blocks), true);
  members.setUint32(STREAM.availOut, blocks.length, true);
  if (code === 0) code = await zlib.deflate(stream, isLast ? Z_FINISH : Z_SYNC_FLUSH);
  const unused = members.getUint32(STREAM.availOut, true);
  zlib.deflateEnd(stream);
  if (code < 0 || unused === 0) throw new EnvironmentError(`the system's zlib failed with the code ${code}`);
  return blocks.slice(0, blocks.length - unused);
}

/** Compresses `bytes`, which may not be touched meanwhile, to a zlib stream. */
export async function deflate(bytes: Bytes): Promise<Uint8Array> {
  using library = bytes.length >= THREADED_FROM_BYTES ? tryLibrary("zlib", SYMBOLS) : undefined;
  if (!library) {
    return concatBytes(
      await Array.fromAsync(ReadableStream.from([bytes]).pipeThrough(new CompressionStream("deflate"))),
    );
  }
  const zlib = library.symbols;
  const count = Math.ceil(bytes.length / STRIP_BYTES);
  const strips = Array.from({ length: count }, (_, i) => bytes.subarray(i * STRIP_BYTES, (i + 1) * STRIP_BYTES));
  const blocks = await threads.map(strips, (strip, i) => deflateStrip(zlib, strip, i === count - 1));
  const checksum = new Uint8Array(4);
  viewOf(checksum).setUint32(0, await zlib.adler32(1n, bytes, bytes.length));
  return concatBytes([ZLIB_HEADER, ...blocks, checksum]);
}
