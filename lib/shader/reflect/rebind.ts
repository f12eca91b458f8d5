import { Decoration, Module, Op } from "../spirv/module.ts";
import type { Binding, Shader } from "../types.ts";
import { shaderFromSpirv } from "./reflect.ts";

/** Equal moves give the same `Shader`, so its pipeline is reused. */
const variants = new WeakMap<Shader, Map<string, Shader>>();

const identityOf = ({ name, kind, count, block, image }: Binding): string =>
  JSON.stringify([name, kind, count, block, image]);

function withMoves(shader: Shader, moves: Map<string, number>): Shader {
  const code = shader.code.slice();
  const module = new Module(code, shader.name);
  for (const operands of module.all(Op.Decorate).filter(([, kind]) => kind === Decoration.Binding)) {
    const [id, , binding] = operands;
    operands[2] = moves.get(`${module.decoration(Decoration.DescriptorSet, id) ?? 0}.${binding}`) ?? binding;
  }
  return { ...shader, code, interface: shaderFromSpirv(code, shader).interface };
}

/**
 * The shader with each of its `movable` descriptors at a free binding, if `taken` has something else at its own. Each
 * stage of HLSL numbers its registers from 0, and the stages of a Vulkan pipeline share their bindings.
 */
export function avoidBindings(shader: Shader, movable: Binding[], taken: Binding[]): Shader {
  const clashes = movable.filter((own) =>
    taken.some((other) =>
      other.set === own.set && other.binding === own.binding && identityOf(other) !== identityOf(own)
    )
  );
  if (clashes.length === 0) return shader;
  const free = 1 + Math.max(...[...shader.interface.bindings, ...taken].map(({ binding }) => binding));
  const moves = new Map(clashes.map(({ set, binding }, i) => [`${set}.${binding}`, free + i]));
  const known = variants.getOrInsertComputed(shader, () => new Map());
  return known.getOrInsertComputed(String([...moves]), () => withMoves(shader, moves));
}
