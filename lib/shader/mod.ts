/** Compiles shaders to validated SPIR-V, through a cache, and tells what they take and give. @module */
export { arrayMisfit, dtypeOfScalar, dtypesIn, type Leaf, leavesOf, runtimeArrayOf, sizeMisfit } from "./blocks.ts";
export { type CompileOptions, compileShader, compileSource, type SourceOptions } from "./compile.ts";
export { type PackOptions, packValue, type ShaderValue } from "./pack.ts";
export { shaderFromSpirv, type SpirvOptions } from "./reflect.ts";
export { typeName } from "./scalars.ts";
export { specialize } from "./specialize.ts";
export { SHADER_LANGUAGES, SHADER_STAGES, type ShaderLanguage, TARGET_ENVS, type TargetEnv } from "./targets.ts";
export type {
  ArrayType,
  Binding,
  DataType,
  DescriptorKind,
  ImageType,
  MatrixType,
  Scalar,
  ScalarType,
  Shader,
  ShaderInterface,
  ShaderStage,
  SpecializationConstant,
  StageVariable,
  StructMember,
  StructType,
  VectorType,
} from "./types.ts";
