import { InputError } from "../../base/mod.ts";
import { TypeReader } from "./data_types.ts";
import { packValue, type ShaderValue } from "../pack/pack.ts";
import { shaderFromSpirv } from "./reflect.ts";
import { SCALARS } from "../pack/scalars.ts";
import { Decoration, Module, Op } from "../spirv/module.ts";
import type { Shader, SpecializationConstant } from "../types.ts";

/** How many variants of a shader are cached. Equal values give the same `Shader`, so its pipeline is reused. */
const MOST_VARIANTS = 32;
const variants = new WeakMap<Shader, Map<string, Shader>>();

/** A constant's value as SPIR-V writes it: in whole words, with the sign of a short integer extended. */
function literalOf({ name, scalar }: SpecializationConstant, value: ShaderValue): Uint32Array {
  const { size } = SCALARS[scalar];
  const into = new Uint8Array(Math.max(size, 4)).fill(scalar.startsWith("int") && (value as number) < 0 ? 0xff : 0);
  return new Uint32Array(packValue({ kind: "scalar", scalar, size }, value, { name, into }).buffer);
}

function withDefaults(shader: Shader, literals: Map<number | undefined, Uint32Array>): Shader {
  const code = shader.code.slice();
  const module = new Module(code, shader.name);
  for (const operands of module.all(Op.SpecConstant, Op.SpecConstantTrue, Op.SpecConstantFalse)) {
    const literal = literals.get(module.decoration(Decoration.SpecId, operands[1]));
    if (!literal) continue;
    if (operands.length > 2) operands.set(literal, 2);
    // The value of a boolean is its opcode.
    else code[operands.byteOffset / 4 - 1] = 3 << 16 | (literal[0] ? Op.SpecConstantTrue : Op.SpecConstantFalse);
  }
  const types = new TypeReader(new Module(code, shader.name));
  if (module.all(Op.TypeArray).some(([, , length]) => types.integer(length) < 1)) {
    throw new InputError("with these constants, an array has a length below 1", { at: shader.name });
  }
  return { ...shader, code, interface: shaderFromSpirv(code, shader).interface };
}

/** The shader with other defaults for its constants, by id, and so with the sizes that follow from them. */
export function specialize(shader: Shader, values: Map<number, ShaderValue>): Shader {
  if (values.size === 0) return shader;
  const literals = shader.interface.constants.filter(({ id }) => values.has(id))
    .map((constant) => [constant.id, literalOf(constant, values.get(constant.id)!)] as const);
  const known = variants.getOrInsertComputed(shader, () => new Map());
  if (known.size > MOST_VARIANTS) known.delete(known.keys().next().value!);
  return known.getOrInsertComputed(literals.join(" "), () => withDefaults(shader, new Map(literals)));
}
