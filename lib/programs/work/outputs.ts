/** The outputs of `outline` and `passes`, from the files that our layer leaves beside a frame. @module */
import { join } from "node:path";
import type { NumericArray } from "../../array/mod.ts";
import { InputError, quote, readBytes, statOf, suggest } from "../../base/mod.ts";
import type { Image } from "../../image/mod.ts";
import type { ProgramOutput } from "../output.ts";
import type { Program } from "../schema.ts";
import { decodeTexels, texelSize } from "../texels.ts";
import { type Obstacle, parseWork, type Work } from "./events.ts";
import { outlineOf, titleOf } from "./outline.ts";
import { type NamedTarget, namedTargets } from "./passes.ts";

/** What the layer calls the files of a run without frames. */
const WHOLE_RUN = "run";
const MAX_NAMED = 12;

const OBSTACLES: Record<Obstacle | "lost", string> = {
  discarded: "the pass does not store it",
  stencil: "stencil is not captured",
  unreadable: "it is transient, or a swapchain image of a program without frames",
  format: "its format is not supported",
  unresolved: "it is a multisampled depth that the pass does not resolve",
  early: "its command buffer, for one submit, was recorded more than 8 frames ahead",
  area: "its render area is empty or does not fit in it",
  lost: "it was drawn again within one submit, or the frame's attachments passed 2 GiB, or the program did not exit",
};

const NOT_A_PASS = "what a dispatch or a trace writes is not captured";

type Wanted = Pick<Program, "outline" | "passes">;

export interface CapturedFrame extends ProgramOutput {
  /** The layer's file. */
  file: string;
}

interface Uncaptured {
  name: string;
  reason: string;
}

interface WorkOutputs {
  outputs: ProgramOutput[];
  warnings: string[];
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

async function readRecord(file: string, { outline }: Wanted): Promise<Work> {
  if (statOf(`${file}.work`)) return parseWork(new TextDecoder().decode(await readBytes(`${file}.work`)));
  // --passes reaches every program of a project, also one that does not use Vulkan.
  if (!outline) return parseWork("");
  const remedy = "check that it uses Vulkan, and that no script clears its environment";
  throw new InputError("the layer saw no work of the program", { remedy });
}

function isWanted({ passes }: Wanted, { labels }: { labels: string[] }): boolean {
  return Array.isArray(passes) ? labels.some((label) => passes.includes(label)) : Boolean(passes);
}

/** Throws for a label in `passes` that no pass has, since nothing would be compared for it. */
function checkLabels({ passes }: Wanted, targets: NamedTarget[]): void {
  const labels = new Set(targets.flatMap((target) => target.labels));
  const missing = Array.isArray(passes) ? passes.find((label) => !labels.has(label)) : undefined;
  if (missing === undefined) return;
  const remedy = labels.size > 0 ? suggest(missing, labels) : 'turn its debug labels on, or write "passes": true';
  throw new InputError(`no render pass that was captured has the label ${quote(missing)}`, { remedy });
}

/** The dispatches and traces among the wanted work. They may change an image between two passes. */
function shaderWrites(wanted: Wanted, { steps }: Work, frameName: string): Uncaptured[] {
  const writers = steps.filter(({ sort }) => sort === "compute" || sort === "trace");
  const titles = new Set(writers.filter((step) => isWanted(wanted, step)).map(titleOf));
  return [...titles].map((title) => ({ name: `${title} in ${frameName}`, reason: NOT_A_PASS }));
}

/** One warning for each reason. */
function describeUncaptured(uncaptured: Uncaptured[]): string[] {
  return [...Map.groupBy(uncaptured, ({ reason }) => reason)].map(([reason, list]) => {
    const names = list.slice(0, MAX_NAMED).map(({ name }) => name).join(", ");
    const more = list.length > MAX_NAMED ? ` and ${list.length - MAX_NAMED} more` : "";
    return `not compared, since ${reason}: ${names}${more}`;
  });
}

async function gather(wanted: Wanted, folder: string, frames: CapturedFrame[]): Promise<WorkOutputs> {
  const outputs: ProgramOutput[] = [];
  const uncaptured: Uncaptured[] = [];
  const allTargets: NamedTarget[][] = [];
  for (const frame of frames.length > 0 ? frames : [undefined]) {
    const file = frame?.file ?? join(folder, WHOLE_RUN);
    const frameName = frame?.name ?? WHOLE_RUN;
    const work = await readRecord(file, wanted);
    const targets = namedTargets(work);
    allTargets.push(targets);
    for (const target of targets.filter((target) => isWanted(wanted, target))) {
      const parts = [frameName, ...target.name.split(".")];
      const name = parts.join(".");
      const pixels = `${file}.${target.ending}`;
      if (statOf(pixels)) outputs.push({ name, parts, isPass: true, read: () => readTarget(pixels, target) });
      else uncaptured.push({ name, reason: OBSTACLES[target.obstacle ?? "lost"] });
    }
    uncaptured.push(...shaderWrites(wanted, work, frameName));
    if (frame) outputs.push(frame);
    if (wanted.outline) outputs.push({ name: frame?.name ?? "outline", read: () => Promise.resolve(outlineOf(work)) });
  }
  const targets = allTargets.flat();
  checkLabels(wanted, targets);
  const hasNone = wanted.passes && targets.length === 0;
  const warnings = describeUncaptured(uncaptured);
  return { outputs, warnings: hasNone ? ["no render pass was captured", ...warnings] : warnings };
}

/**
 * The outputs of the captured frames, in the order in which they were drawn: a frame's passes, the frame, and its
 * outline. Without frames they are those of the whole run, whose files are in the layer's `folder`.
 */
export async function withWork(wanted: Wanted, folder: string, frames: CapturedFrame[]): Promise<WorkOutputs> {
  if (!workToRecord(wanted)) return { outputs: frames, warnings: [] };
  try {
    return await gather(wanted, folder, frames);
  } catch (error) {
    // This fails the case as any output does that cannot be read.
    return { outputs: [{ name: "work", read: () => Promise.reject(error) }], warnings: [] };
  }
}
