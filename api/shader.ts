/** Compiles shaders to validated SPIR-V, through a cache, and tells what they take and give. @module */
export { compileShader, compileSource, packValue, shaderFromSpirv, typeName } from "../lib/shader/mod.ts";
export type * from "../lib/shader/mod.ts";
