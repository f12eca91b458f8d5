/** The outputs of `outline` and `passes`, from the files that our layer leaves beside a frame. @module */
import type { NumericArray } from "../../array/mod.ts";
import { InputError, quote, readBytes, statOf, suggest } from "../../base/mod.ts";
import type { Image } from "../../image/mod.ts";
import type { Program } from "../schema.ts";
import { decodeTexels, texelSize } from "../texels.ts";
import { type Obstacle, parseWork } from "./events.ts";
import { outlineOf } from "./outline.ts";
import { type NamedTarget, namedTargets } from "./passes.ts";

/** What the layer calls the files of a run without frames. */
export const WHOLE_RUN = "run";
const MAX_NAMED = 12;

const OBSTACLES: Record<Obstacle | "lost", string> = {
  discarded: "the pass does not store it",
  stencil: "stencil is not captured",
  unreadable: "it is transient, or a swapchain image of a program without frames",
  format: "its format is not supported",
  unresolved: "it is a multisampled depth that the pass does not resolve",
  early: "its command buffer, for one submit, was recorded more than 8 frames ahead",
  empty: "its render area is empty",
  lost: "it was drawn again within one submit, or the frame's attachments passed 2 GiB, or the program did not exit",
};

type Wanted = Pick<Program, "outline" | "passes">;

interface Output {
  name: string;
  read(): Promise<Image | NumericArray | string>;
}

/** The work of a captured frame, or of a whole run. */
export interface FrameWork {
  /** The outline, if it is wanted. */
  outline: Output[];
  /** In the order of submission. */
  passes: Output[];
  /** The attachments that are wanted but were not captured, each with the reason. */
  uncaptured: [name: string, reason: string][];
  /** The labels of all its passes. */
  labels: string[];
}

/** The value of the layer's `VKGOLD_LAYER_WORK`, or undefined if it has no work to record. */
export function workToRecord({ outline, passes }: Wanted): string | undefined {
  if (passes) return "passes";
  return outline ? "outline" : undefined;
}

/** The layers of a target lie one below the other. */
async function readTarget(file: string, { format, area }: NamedTarget): Promise<Image | NumericArray> {
  const { width, height, layers } = area;
  const bytes = await readBytes(file);
  // The layer pads each layer to a multiple of four texels.
  const [stride, size] = [bytes.length / layers, width * height * texelSize(format)];
  for (let layer = 1; layer < layers; layer++) bytes.copyWithin(layer * size, layer * stride, layer * stride + size);
  return decodeTexels(bytes.subarray(0, layers * size), format, { width, height: height * layers });
}

/** `file` is the captured frame, and `name` its output. A whole run has no name. */
export async function readWork(
  file: string,
  name: string | undefined,
  { outline, passes }: Wanted,
): Promise<FrameWork> {
  if (!statOf(`${file}.work`)) {
    const remedy = "check that it uses Vulkan, and that no script clears its environment";
    throw new InputError("the layer saw no work of the program", { remedy });
  }
  const work = parseWork(new TextDecoder().decode(await readBytes(`${file}.work`)));
  const targets = namedTargets(work);
  const result: FrameWork = {
    outline: outline ? [{ name: name ?? "outline", read: () => Promise.resolve(outlineOf(work)) }] : [],
    passes: [],
    uncaptured: [],
    labels: work.steps.flatMap(({ area, labels }) => area ? labels : []),
  };
  const isWanted = ({ labels }: NamedTarget): boolean =>
    Array.isArray(passes) ? labels.some((label) => passes.includes(label)) : Boolean(passes);
  for (const target of targets.filter(isWanted)) {
    const output = `${name ?? WHOLE_RUN}.${target.name}`;
    const pixels = `${file}.${target.ending}`;
    if (statOf(pixels)) result.passes.push({ name: output, read: () => readTarget(pixels, target) });
    else result.uncaptured.push([output, OBSTACLES[target.obstacle ?? "lost"]]);
  }
  return result;
}

/** Throws for a label in `passes` that no pass has, since nothing would be compared for it. */
export function checkLabels({ passes }: Wanted, frames: FrameWork[]): void {
  const labels = new Set(frames.flatMap((frame) => frame.labels));
  const missing = Array.isArray(passes) ? passes.find((label) => !labels.has(label)) : undefined;
  if (missing === undefined) return;
  const remedy = labels.size > 0 ? suggest(missing, labels) : 'turn its debug labels on, or write "passes": true';
  throw new InputError(`no render pass that was captured has the label ${quote(missing)}`, { remedy });
}

/** One warning for each reason. */
export function describeUncaptured(frames: FrameWork[]): string[] {
  const byReason = Map.groupBy(frames.flatMap((frame) => frame.uncaptured), ([, reason]) => reason);
  return [...byReason].map(([reason, list]) => {
    const names = list.slice(0, MAX_NAMED).map(([name]) => name).join(", ");
    const more = list.length > MAX_NAMED ? ` and ${list.length - MAX_NAMED} more` : "";
    return `not compared, since ${reason}: ${names}${more}`;
  });
}
