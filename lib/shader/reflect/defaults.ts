/** The initializers of an OpenGL shader's loose uniforms, which a Vulkan block has no place for. @module */
import { type Module, Op } from "../spirv/module.ts";
import type { Shader } from "../types.ts";
import type { TypeReader } from "./data_types.ts";

/** The block of loose uniforms. OpenGL calls it the default uniform block, and glslang gives it this name. */
export const DEFAULT_UNIFORMS = "gl_DefaultUniformBlock";

/** The initializer of the uniform `x` is that of the private variable `vgDefault_x`. */
export const DEFAULT_PREFIX = "vgDefault_";

/** Whether the shader was written for OpenGL or Shadertoy. */
export const isOpenGlStyle = (shader: Shader): boolean =>
  shader.interface.bindings.some(({ block }) => block?.name === DEFAULT_UNIFORMS || block?.name === "Shadertoy");

export function uniformDefaults(module: Module, types: TypeReader): Record<string, number[]> {
  const numbersOf = (constant: number): number[] => {
    const { op, operands: [, , ...parts] } = module.definition(constant);
    return op === Op.ConstantComposite ? parts.flatMap(numbersOf) : [Number(types.literal(constant))];
  };
  const entries = module.all(Op.Variable).flatMap(([, id, , initializer]) => {
    const name = module.nameOf(id);
    if (!name.startsWith(DEFAULT_PREFIX) || !initializer) return [];
    return [[name.slice(DEFAULT_PREFIX.length), numbersOf(initializer)]];
  });
  return Object.fromEntries(entries);
}
