/** Words a frame's work as its outline. Outlines are users' goldens, so this wording stays as it is. @module */
import { vk } from "../../gpu/mod.ts";
import { formatSize, sameSize } from "../../image/mod.ts";
import type { Area, CommandKind, Step, Tally, Target, Work } from "./events.ts";

type Noun = [one: string, many?: string];

/** In the order of a line: what the commands are called, and what their size counts. */
const NOUNS: Record<CommandKind, [commands: Noun, size?: Noun]> = {
  draw: [["draw"], ["vertex", "vertices"]],
  meshDraw: [["mesh draw"], ["workgroup"]],
  indirectDraw: [["indirect draw"]],
  indirectMultiDraw: [["indirect multi-draw"], ["record"]],
  dispatch: [["dispatch", "dispatches"], ["workgroup"]],
  indirectDispatch: [["indirect dispatch", "indirect dispatches"]],
  trace: [["trace"], ["ray"]],
  indirectTrace: [["indirect trace"]],
  build: [["acceleration structure build"]],
  copy: [["copy", "copies"]],
  blit: [["blit"]],
  resolve: [["resolve"]],
  clear: [["clear"]],
};

/** Numbers have no commas, since those separate the items of a line. */
function counted(count: number, [one, many = `${one}s`]: Noun): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** A label in quotes and on one line. What a terminal or an editor would act on, or hide, is escaped. */
function quoted(label: string): string {
  const escape = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`;
  return JSON.stringify(label).replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, escape);
}

function describeTarget({ format, samples }: Target): string {
  const name = vk.formatInfo(format)?.name.replace("VK_FORMAT_", "") ?? `format ${format}`;
  return samples > 1 ? `${name} x${samples}` : name;
}

/** `64x64 R8G8B8A8_UNORM + D32_SFLOAT`. A size stands once for the targets that share it. */
function describeTargets(area: Area, targets: Target[]): string {
  const sizes = targets.map((target) => target.width === 0 ? area : target);
  const described = targets.map((target, i) => {
    const isRepeated = i > 0 && sameSize(sizes[i], sizes[i - 1]);
    return isRepeated ? describeTarget(target) : `${formatSize(sizes[i])} ${describeTarget(target)}`;
  });
  const parts = [described.join(" + ") || "no targets"];
  if (!sizes.some((size) => sameSize(size, area))) parts.push(`area ${formatSize(area)}`);
  if (area.layers > 1) parts.push(counted(area.layers, ["layer"]));
  return parts.join(", ");
}

function describeTally(kind: CommandKind, { count, size, instances }: Tally): string[] {
  const [commands, sizeNoun] = NOUNS[kind];
  const parts = [counted(count, commands)];
  if (sizeNoun) parts.push(counted(size, sizeNoun));
  if (kind === "draw") parts.push(counted(instances, ["instance"]));
  return parts;
}

/** `render "post" > "blur"`. */
export function titleOf({ sort, labels }: Step): string {
  return labels.length > 0 ? `${sort} ${labels.map(quoted).join(" > ")}` : sort;
}

function describeStep(step: Step): string {
  const { tallies, area, targets } = step;
  const kinds = (Object.keys(NOUNS) as CommandKind[]).filter((kind) => tallies.has(kind));
  const commands = kinds.flatMap((kind) => describeTally(kind, tallies.get(kind)!)).join(", ") || "0 draws";
  const title = titleOf(step);
  return area ? `${title}: ${describeTargets(area, targets)}; ${commands}` : `${title}: ${commands}`;
}

/** Equal lines in a row become one. */
function withoutRepeats(lines: string[]): string[] {
  const runs: { line: string; times: number }[] = [];
  for (const line of lines) {
    const last = runs.at(-1);
    if (last?.line === line) last.times++;
    else runs.push({ line, times: 1 });
  }
  return runs.map(({ line, times }) => times > 1 ? `${line} (${times} times)` : line);
}

export function outlineOf({ steps, totals }: Work): string {
  const sums = [
    counted(totals.submit, ["submit"]),
    counted(totals.barrier, ["barrier"]),
    counted(totals.pipeline, ["new pipeline"]),
    counted(totals.allocation, ["memory allocation"]),
  ];
  return [...withoutRepeats(steps.map(describeStep)), `total: ${sums.join(", ")}`, ""].join("\n");
}
