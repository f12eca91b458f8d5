/** Compiles shaders to validated SPIR-V, through a cache, and tells what they take and give. @module */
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
