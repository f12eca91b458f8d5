/** Gives descriptors bindings of their own, for languages in which they need not have any. @module */
import type { Editor } from "./editor.ts";
import { Decoration, Op } from "./module.ts";

/** How firmly a descriptor holds the binding that the compiler wrote. */
export interface Claim {
  /** A `fixed` binding stays even if it is shared, a `preferred` one if it is free. `none` takes the lowest free one. */
  hold: "fixed" | "preferred" | "none";
  /** Of two that want one binding, the lower gets it. */
  order: number;
}

/** `claimOf` is given the name of the variable, or of its block if it has none. */
export function separateBindings(editor: Editor, claimOf: (name: string, binding: number) => Claim): void {
  const { original } = editor;
  const decorations = editor.globals.filter(([op, , kind]) => op === Op.Decorate && kind === Decoration.Binding);
  const descriptors = decorations.map((decoration) => {
    const [, id, , binding] = decoration;
    const name = original.nameOf(id) || original.nameOf(original.definition(editor.typeOf(id)).operands[2]);
    return { decoration, set: original.decoration(Decoration.DescriptorSet, id) ?? 0, ...claimOf(name, binding) };
  }).sort((a, b) => a.order - b.order);

  const taken = new Set<string>();
  const take = (set: number, binding: number): boolean => taken.size < taken.add(`${set}.${binding}`).size;
  const holding = (wanted: Claim["hold"]): typeof descriptors => descriptors.filter(({ hold }) => hold === wanted);
  for (const { set, decoration } of holding("fixed")) take(set, decoration[3]);
  const displaced = holding("preferred").filter(({ set, decoration }) => !take(set, decoration[3]));
  for (const { set, decoration } of [...holding("none"), ...displaced]) {
    decoration[3] = 0;
    while (!take(set, decoration[3])) decoration[3]++;
  }
}
