/** Joins loose uniforms into one block, since a device may allow a stage only 12 uniform buffers. @module */
import { alignUp } from "../../base/mod.ts";
import { TypeReader } from "../reflect/data_types.ts";
import { type Edited, type Editor, stringWords } from "../spirv/editor.ts";
import { Decoration, Op, readString, Storage } from "../spirv/module.ts";
import { DEFAULT_PREFIX, DEFAULT_UNIFORMS } from "../reflect/defaults.ts";

/** With a number, the name of the block around each declaration. */
export const LOOSE_BLOCK = "VgLoose";

/** The largest alignment of std140. */
const ALIGNMENT = 32;

/** Makes each `vgDefault_x = constant` the initializer of its variable, where reflection finds it. */
function keepDefaults(editor: Editor): void {
  const { original } = editor;
  for (const [op, variable, value] of editor.code) {
    if (op !== Op.Store || !original.nameOf(variable).startsWith(DEFAULT_PREFIX)) continue;
    if (original.definition(value).op === 0) continue;
    const index = editor.globals.findIndex(([op, , id]) => op === Op.Variable && id === variable);
    editor.globals.push([...editor.globals.splice(index, 1)[0], value]);
  }
}

export function mergeUniforms(editor: Editor): void {
  const { original } = editor;
  const blocks = original.all(Op.Variable)
    .map(([pointer, variable]) => ({ variable, struct: original.definition(pointer).operands[2] }))
    .filter(({ struct }) => original.nameOf(struct).startsWith(LOOSE_BLOCK));
  if (blocks.length === 0) return;

  const merged = editor.newId();
  const members: number[] = [];
  /** For each old variable, the index of its first member in the new block. */
  const firstMembers = new Map<number, number>();
  let offset = 0;
  for (const { variable, struct } of blocks) {
    for (const each of editor.globals) {
      if ((each[0] !== Op.MemberName && each[0] !== Op.MemberDecorate) || each[1] !== struct) continue;
      each[1] = merged;
      each[2] += members.length;
      if (each[0] === Op.MemberDecorate && each[3] === Decoration.Offset) each[4] += offset;
    }
    firstMembers.set(variable, members.length);
    members.push(...original.definition(struct).operands.subarray(1));
    offset = alignUp(offset + new TypeReader(original).struct(struct).size, ALIGNMENT);
  }

  const gone = new Set(blocks.flatMap(({ variable, struct }) => [variable, struct]));
  const isGone = ([op, first, second]: Edited): boolean =>
    op === Op.Variable ? gone.has(second) : (op === Op.Name || op === Op.Decorate) && gone.has(first);
  editor.globals = editor.globals.filter((each) => !isGone(each));
  editor.globals.push([Op.TypeStruct, merged, ...members]);
  const block = editor.global(Op.Variable, editor.type(Op.TypePointer, Storage.Uniform, merged), Storage.Uniform);
  editor.annotate([Op.Name, merged, ...stringWords(DEFAULT_UNIFORMS)]);
  editor.annotate([Op.Decorate, merged, Decoration.Block]);
  editor.annotate([Op.Decorate, block, Decoration.DescriptorSet, 0]);
  editor.annotate([Op.Decorate, block, Decoration.Binding, 0]);

  // From SPIR-V 1.4 on, an entry point lists its uniforms.
  const entry = editor.globals.find(([op]) => op === Op.EntryPoint)!;
  const [, listed] = readString(Uint32Array.from(entry.slice(3)));
  const kept = [...listed].map((id) => gone.has(id) ? block : id);
  entry.splice(entry.length - listed.length, listed.length, ...new Set(kept));

  editor.rewrite((instruction) => {
    const [op, , , base, index] = instruction;
    if (op !== Op.AccessChain || !firstMembers.has(base)) return;
    const [type, , member] = original.definition(index).operands;
    instruction.splice(3, 2, block, editor.global(Op.Constant, type, firstMembers.get(base)! + member));
  });
  keepDefaults(editor);
}
