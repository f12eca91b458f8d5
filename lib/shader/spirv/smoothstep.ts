import type { Editor } from "./editor.ts";
import { Op } from "./module.ts";

/** Instructions of GLSL.std.450. */
const STEP = 48;
const SMOOTH_STEP = 49;

const MINUS_ZERO = 0x80000000;

/**
 * Makes `smoothstep` with equal edges a hard step, as its formula does in a browser and in Direct3D. Vulkan leaves that
 * case undefined, and lavapipe gives stray values.
 */
export function defineSmoothstep(editor: Editor): void {
  const { original } = editor;
  /** The bits of a constant number. Both zeros are one number. */
  const bitsOf = (id: number): number | undefined => {
    const { op, operands: [, , bits] } = original.definition(id);
    return op !== Op.Constant ? undefined : bits === MINUS_ZERO ? 0 : bits;
  };

  editor.rewrite((instruction, _, after) => {
    const [op, type, result, set, name, low, high, x] = instruction;
    if (op !== Op.ExtInst || name !== SMOOTH_STEP) return;
    const edges = [low, high].map(bitsOf);
    if (!edges.includes(undefined) && edges[0] !== edges[1]) return;

    const shape = original.definition(type);
    const bool = editor.type(Op.TypeBool);
    const bools = shape.op === Op.TypeVector ? editor.type(Op.TypeVector, bool, shape.operands[2]) : bool;
    const smooth = instruction[2] = editor.newId();
    // step(edge, x) is 1 at the edge, where this must be 0. So it is 1 - step(x, edge), and step(edge, edge) is the 1.
    const one = editor.emit(after, Op.ExtInst, type, set, STEP, low, low);
    const upToEdge = editor.emit(after, Op.ExtInst, type, set, STEP, x, low);
    const hard = editor.emit(after, Op.FSub, type, one, upToEdge);
    const isHard = editor.emit(after, Op.FOrdEqual, bools, low, high);
    after.push([Op.Select, type, result, isHard, hard, smooth]);
  });
}
