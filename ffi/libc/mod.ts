/** Control over glibc's heap, in which a driver and the codecs leave hundreds of megabytes that are free. @module */

const SYMBOLS = {
  mallopt: { parameters: ["i32", "i32"], result: "i32" },
  malloc_trim: { parameters: ["usize"], result: "i32" },
} as const;

const M_MMAP_THRESHOLD = -3;
const M_ARENA_MAX = -8;
/** Below this, faulting the pages in again costs more than they are worth. */
const GROWTH_TO_TRIM = 6 * 2 ** 20;

/**
 * Keeps the process small from now on, at some cost in page faults. Call the result after each piece of work, to
 * hand free pages back. Without glibc neither does anything. It changes the whole process, so it is for commands only.
 */
export function keepHeapSmall(): () => void {
  try {
    const { mallopt, malloc_trim: trim } = Deno.dlopen("libc.so.6", SYMBOLS).symbols;
    // Left alone, the threshold climbs to 32 MiB, and each thread's arena keeps the largest image that it has decoded.
    mallopt(M_MMAP_THRESHOLD, 4 * 2 ** 20);
    mallopt(M_ARENA_MAX, 1);
    let trimmedSize = 0;
    return () => {
      if (Deno.memoryUsage().rss < trimmedSize + GROWTH_TO_TRIM) return;
      trim(0n);
      trimmedSize = Deno.memoryUsage().rss;
    };
  } catch {
    return () => {};
  }
}
