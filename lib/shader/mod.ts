/** Compiles shaders to validated SPIR-V, through a cache, and tells what they take and give. @module */
export {
  arrayMisfit,
  dtypeOfScalar,
  dtypesIn,
  type Leaf,
  leavesOf,
  runtimeArrayOf,
  sizeMisfit,
} from "./pack/blocks.ts";
export { type CompileOptions, compileShader, compileSource, type SourceOptions } from "./compile/compile.ts";
export {
  FRAGMENT_EXTENSIONS,
  languageOf,
  SHADER_EXTENSIONS,
  SHADER_LANGUAGE_TITLES,
  SHADER_LANGUAGES,
  type ShaderLanguage,
} from "./languages/table.ts";
export { type PackOptions, packValue, type ShaderValue } from "./pack/pack.ts";
export { shaderFromSpirv, type SpirvOptions } from "./reflect/reflect.ts";
export { typeName } from "./pack/scalars.ts";
export { specialize } from "./reflect/specialize.ts";
export { SHADER_STAGES, TARGET_ENVS, type TargetEnv } from "./targets.ts";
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
