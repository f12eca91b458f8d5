import { concatBytes, EnvironmentError, Limiter, release, viewOf } from "../../lib/base/mod.ts";
import { tryLibrary } from "./library.ts";

/** About what one thread should compress. It is fixed, so that the result does not depend on the count of cores. */
export const DEFLATE_STRIP_BYTES = 2 ** 19;
/** Below this the runtime's zlib serves, which gives the same bytes on every machine. */
const THREADED_FROM_STRIPS = 5;
/** The default of 6 takes the system's zlib more than twice as long, for a twentieth less. */
const LEVEL = 4;
/** A window of 32 KiB, and a fast level. */
const ZLIB_HEADER = Uint8Array.of(0x78, 0x5e);

/** The length of a `z_stream` on 64-bit systems, and the offsets of its members. */
const STREAM = { bytes: 112, nextIn: 0, availIn: 8, nextOut: 24, availOut: 32 };
const Z_DEFLATED = 8, RAW_WINDOW_BITS = -15, MEMORY_LEVEL = 8, Z_DEFAULT_STRATEGY = 0;
const Z_SYNC_FLUSH = 2, Z_FINISH = 4;

const SYMBOLS = {
  adler32: { parameters: ["usize", "buffer", "u32"], result: "u32" },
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
  return new Uint8Array(blocks.buffer.transfer(blocks.length - unused));
}

/**
 * Compresses `count` strips to one zlib stream. `stripAt` is asked for each in turn when a thread is about to be free,
 * so that making them overlaps with compressing, and few are in memory. It gives up the strip's buffer.
 */
export async function deflate(count: number, stripAt: (index: number) => Bytes): Promise<Uint8Array> {
  const indices = Array.from({ length: count }, (_, i) => i);
  const zlib = count >= THREADED_FROM_STRIPS ? tryLibrary("zlib", SYMBOLS) : undefined;
  if (!zlib) {
    const strips = ReadableStream.from(indices.values().map(stripAt));
    return concatBytes(await Array.fromAsync(strips.pipeThrough(new CompressionStream("deflate"))));
  }
  let adler = 1;
  const blocks = await threads.map(indices, async (index) => {
    const strip = stripAt(index);
    adler = zlib.adler32(BigInt(adler), strip, strip.length);
    const compressed = await deflateStrip(zlib, strip, index === count - 1);
    release(strip);
    return compressed;
  });
  const checksum = new Uint8Array(4);
  viewOf(checksum).setUint32(0, adler);
  return concatBytes([ZLIB_HEADER, ...blocks, checksum]);
}
