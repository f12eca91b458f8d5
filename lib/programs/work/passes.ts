/** Names the attachments of a frame's render passes. @module */
import { foldName } from "../../base/mod.ts";
import { vk } from "../../gpu/mod.ts";
import type { Area, Step, Target, Work } from "./events.ts";

/** Leaves room in a file's name, of 255 bytes, for the case and the frame. */
const MAX_LABEL_BYTES = 80;

export interface NamedTarget extends Target {
  /** Such as `shadow`, `gbuffer.color-2` or `pass-3.depth`. It is fit for a file's name, and unique in its frame. */
  name: string;
  /** The debug labels around its pass. */
  labels: string[];
  area: Area;
}

/** Empty if the label has no letter or digit. */
function wordOf(label: string): string {
  const word = label.normalize().replace(/[^\p{L}\p{N}_-]+/gu, "_");
  const { read } = new TextEncoder().encodeInto(word, new Uint8Array(MAX_LABEL_BYTES));
  return word.slice(0, read).replace(/^[_-]+|[_-]+$/g, "");
}

/** Each pass is named by its innermost label, or else by its place. A name that is taken gets a number. */
function namesOf(passes: Step[]): string[] {
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  return passes.map(({ labels }, i) => {
    const word = labels.map(wordOf).findLast(Boolean) ?? `pass-${i + 1}`;
    let name = word;
    while (taken.has(foldName(name))) {
      repeats.set(word, (repeats.get(word) ?? 1) + 1);
      name = `${word}-${repeats.get(word)}`;
    }
    taken.add(foldName(name));
    return name;
  });
}

/** The first colour target, or the only target, has the pass's own name. */
function endingOf(target: Target, targets: Target[]): string {
  if (targets.length === 1) return "";
  if (target.aspect === vk.ImageAspect.Depth) return ".depth";
  if (target.aspect === vk.ImageAspect.Stencil) return ".stencil";
  const index = targets.filter(({ aspect }) => aspect === target.aspect).indexOf(target);
  return index === 0 ? "" : `.color-${index}`;
}

/** In the order of submission. */
export function namedTargets({ steps }: Work): NamedTarget[] {
  const passes = steps.filter(({ area }) => area);
  const names = namesOf(passes);
  return passes.flatMap(({ labels, area, targets }, i) =>
    targets.map((target) => ({ ...target, name: names[i] + endingOf(target, targets), labels, area: area! }))
  );
}
