/**
 * The per-pixel loops, in AssemblyScript: TypeScript's syntax with WebAssembly's types and SIMD instructions.
 * `./dev kernels` compiles them, and ../mod.ts declares them. A `usize` is an address in the module's memory. Loops
 * work on whole vectors, so they may read and write a little past the end of a row.
 * @module
 */
export * from "./compare";
export * from "./convert";
export * from "./flip";
export * from "./mipmaps";
export * from "./png";

/** Where the memory that the kernels do not use themselves begins. */
export function scratchStart(): usize {
  return __heap_base;
}
