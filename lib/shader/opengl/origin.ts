/** OpenGL counts rows from the bottom. Our targets and images have their top row first, so Y is mirrored. @module */
import type { Edited, Editor } from "../spirv/editor.ts";
import { Op } from "../spirv/module.ts";

/** OpDPdy, OpDPdyFine and OpDPdyCoarse. */
const Y_DERIVATIVES = [208, 211, 214];

/** Bits of the image operands, in the order in which their values follow. `Grad` has two. */
const ImageOperand = { Bias: 1, Lod: 2, Grad: 4, ConstOffset: 8, Offset: 16 } as const;
const DIMENSION_2D = 1;
const IMAGE_QUERY_CAPABILITY = 50;
const FLOAT_ONE = 0x3f800000;

/** Gives an instruction a new result, and returns it. The caller defines the old one from it. */
function intercept(editor: Editor, instruction: Edited): number {
  return instruction[2] = editor.newId();
}

export function mirrorDerivatives(editor: Editor): void {
  editor.rewrite((instruction, _, after) => {
    const [op, type, result] = instruction;
    if (Y_DERIVATIVES.includes(op)) after.push([Op.FNegate, type, result, intercept(editor, instruction)]);
  });
}

/** Mirrors every lookup in a 2D texture: its coordinate, its offset, and the order of what it gathers. */
export function mirrorTextures(editor: Editor): void {
  const { original } = editor;
  const int = editor.type(Op.TypeInt, 32, 1);
  let queriesSize = false;

  editor.rewrite((instruction, before, after) => {
    const [op, type, result, image, coordinate] = instruction;
    if (op < Op.ImageSampleImplicitLod || op > Op.ImageDrefGather) return;
    const sampled = original.definition(editor.typeOf(image));
    const imageType = op === Op.ImageFetch ? sampled : original.definition(sampled.operands[1]);
    const [, , dimension, , arrayed, multisampled] = imageType.operands;
    if (dimension !== DIMENSION_2D || multisampled) return;

    const emit = (op: number, type: number, ...operands: number[]): number =>
      editor.emit(before, op, type, ...operands);
    const scalarOf = (vector: number): number => original.definition(editor.typeOf(vector)).operands[1];
    const component = (vector: number, index: number): number =>
      emit(Op.CompositeExtract, scalarOf(vector), vector, index);
    const withY = (vector: number, y: number): number => emit(Op.CompositeInsert, editor.typeOf(vector), y, vector, 1);

    // The sampling instructions come as implicit and explicit LOD, then with a depth reference, then projective.
    const variant = op - Op.ImageSampleImplicitLod;
    const isGather = op >= Op.ImageGather;
    const isSample = op < Op.ImageFetch;
    const maskAt = isGather || (isSample && variant & 2) ? 6 : 5;
    const mask = instruction[maskAt] ?? 0;
    const scalar = scalarOf(coordinate);

    if (op === Op.ImageFetch) {
      queriesSize = true;
      const size = emit(Op.ImageQuerySizeLod, editor.type(Op.TypeVector, int, 2 + arrayed), image, instruction[6]);
      const lastRow = emit(Op.ISub, int, emit(Op.CompositeExtract, int, size, 1), editor.global(Op.Constant, int, 1));
      instruction[4] = withY(coordinate, emit(Op.ISub, scalar, lastRow, component(coordinate, 1)));
    } else {
      const one = isSample && variant & 4 ? component(coordinate, 2) : editor.global(Op.Constant, scalar, FLOAT_ONE);
      instruction[4] = withY(coordinate, emit(Op.FSub, scalar, one, component(coordinate, 1)));
    }

    const has = (bit: number): number => Number((mask & bit) !== 0);
    const offsetAt = maskAt + 1 + has(ImageOperand.Bias) + has(ImageOperand.Lod) + 2 * has(ImageOperand.Grad);
    const offset = instruction[offsetAt];
    if (has(ImageOperand.Offset)) instruction[offsetAt] = withY(offset, emit(Op.SNegate, int, component(offset, 1)));
    if (has(ImageOperand.ConstOffset)) {
      const [vector, , x, y] = original.definition(offset).operands;
      const negated = editor.global(Op.Constant, int, -original.definition(y).operands[2] >>> 0);
      instruction[offsetAt] = editor.global(Op.ConstantComposite, vector, x, negated);
    }
    if (isGather) {
      const gathered = intercept(editor, instruction);
      after.push([Op.VectorShuffle, type, result, gathered, gathered, 3, 2, 1, 0]);
    }
  });
  if (queriesSize) editor.globals.unshift([Op.Capability, IMAGE_QUERY_CAPABILITY]);
}
