/** Compiles shaders to validated SPIR-V, through a cache, and reflects their interfaces. @module */
export * from "./pack/blocks.ts";
export type { CompileOptions, DialectOptions } from "./compile/front_end.ts";
export { compileShader, compileSource, type SourceOptions } from "./compile/compile.ts";
export * from "./languages/table.ts";
export type { ChannelType } from "./opengl/shadertoy.ts";
export { type PackOptions, packValue, type ShaderValue } from "./pack/pack.ts";
export { shaderFromSpirv, type SpirvOptions } from "./reflect/reflect.ts";
export { typeName } from "./pack/scalars.ts";
export { isOpenGlStyle } from "./reflect/defaults.ts";
export { uniformReads } from "./reflect/reads.ts";
export { drawHintsOf } from "./reflect/vertices.ts";
export { avoidBindings } from "./reflect/rebind.ts";
export { specialize } from "./reflect/specialize.ts";
export { RAY_STAGES, SHADER_STAGES, stageByName, TARGET_ENVS, type TargetEnv } from "./targets.ts";
export type * from "./types.ts";
export { type AtomicUse, usageOf } from "./reflect/usage.ts";
