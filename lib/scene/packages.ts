/**
 * The npm packages that every scene needs, for a program to import before it starts. Deno 2.9 misses its code cache for
 * a package that is first reached through `import()`, and so takes 40 ms to compile these again on every run.
 * @module
 */
import defer * as jsonc from "jsonc-parser";
import defer * as valibot from "valibot";
import defer * as matrices from "wgpu-matrix";

// An import that is not used would be dropped.
export { jsonc, matrices, valibot };
