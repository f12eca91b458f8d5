import type { DataType, Scalar } from "../types.ts";

type Accessor = Capitalize<Exclude<Scalar, "bool" | "int64" | "uint64">> | "BigInt64" | "BigUint64";

/** For each scalar: its bytes, its DataView accessor, its GLSL name, and the prefix of its GLSL vectors. */
export const SCALARS: Record<Scalar, { size: number; accessor: Accessor; glsl: string; prefix: string }> = {
  bool: { size: 4, accessor: "Uint32", glsl: "bool", prefix: "b" },
  int8: { size: 1, accessor: "Int8", glsl: "int8_t", prefix: "i8" },
  int16: { size: 2, accessor: "Int16", glsl: "int16_t", prefix: "i16" },
  int32: { size: 4, accessor: "Int32", glsl: "int", prefix: "i" },
  int64: { size: 8, accessor: "BigInt64", glsl: "int64_t", prefix: "i64" },
  uint8: { size: 1, accessor: "Uint8", glsl: "uint8_t", prefix: "u8" },
  uint16: { size: 2, accessor: "Uint16", glsl: "uint16_t", prefix: "u16" },
  uint32: { size: 4, accessor: "Uint32", glsl: "uint", prefix: "u" },
  uint64: { size: 8, accessor: "BigUint64", glsl: "uint64_t", prefix: "u64" },
  float16: { size: 2, accessor: "Float16", glsl: "float16_t", prefix: "f16" },
  float32: { size: 4, accessor: "Float32", glsl: "float", prefix: "" },
  float64: { size: 8, accessor: "Float64", glsl: "double", prefix: "d" },
};

/** A type as GLSL spells it: `vec3`, `mat4x3`, `Light[4]`, `float[]`. */
export function typeName(type: DataType): string {
  switch (type.kind) {
    case "scalar":
      return SCALARS[type.scalar].glsl;
    case "vector":
      return `${SCALARS[type.scalar].prefix}vec${type.length}`;
    case "matrix":
      return `${SCALARS[type.scalar].prefix}mat${type.columns}${type.rows === type.columns ? "" : `x${type.rows}`}`;
    case "array":
      return typeName(type.element).replace(/(?=\[)|$/, `[${type.length || ""}]`);
    case "struct":
      return type.name || "struct";
  }
}
