/** Turns the events that our layer records into a frame's passes and its runs of other commands. @module */
import type { vk } from "../../gpu/mod.ts";
import type { Size } from "../../image/mod.ts";

/** Each kind of command that the layer counts, with the sort of run that it belongs to outside a render pass. */
const COMMANDS = {
  draw: "render",
  meshDraw: "render",
  indirectDraw: "render",
  indirectMultiDraw: "render",
  dispatch: "compute",
  indirectDispatch: "compute",
  trace: "trace",
  indirectTrace: "trace",
  build: "build",
  copy: "transfer",
  blit: "transfer",
  resolve: "transfer",
  clear: "transfer",
} as const;

export type CommandKind = keyof typeof COMMANDS;
export type TotalKind = "submit" | "barrier" | "pipeline" | "allocation";
export type Obstacle = "stencil" | "discarded" | "unreadable" | "format" | "unresolved" | "early" | "area";

/** Commands of one kind. `size` is their vertices, records, workgroups or rays. */
export interface Tally {
  count: number;
  size: number;
  instances: number;
}

/** An attachment that a pass draws to. Its size is 0 if the layer does not know it. */
export interface Target extends Size {
  aspect: vk.ImageAspect;
  format: vk.Format;
  samples: number;
  /** The end of the name of the file with its pixels. */
  ending?: string;
  /** Why it has no such file. */
  obstacle?: Obstacle;
}

/** The render area of a pass. */
export interface Area extends Size {
  layers: number;
}

/** A render pass, or a run of other commands of one sort. */
export interface Step {
  sort: typeof COMMANDS[CommandKind];
  /** The debug labels around it, outermost first. */
  labels: string[];
  tallies: Map<CommandKind, Tally>;
  /** Only a render pass has an area and targets. */
  area?: Area;
  targets: Target[];
}

export interface Work {
  /** In the order of submission. */
  steps: Step[];
  totals: Record<TotalKind, number>;
}

type Event =
  | { event: "label" | "queueLabel"; text: string }
  | { event: "labelEnd" | "queueLabelEnd" | "passEnd" }
  | { event: "pass" | "resume" } & Area
  | { event: "target" } & Target
  | { event: "commands"; kind: CommandKind } & Tally
  // The nth `pixels` of a frame belongs to its nth `copied`.
  | { event: "copied"; target: number }
  | { event: "pixels"; ending: string }
  | { event: "uncopied"; target: number; obstacle: Obstacle }
  | { event: "total"; kind: TotalKind; count: number };

function sharedStart(a: string[], b: string[]): string[] {
  const end = a.findIndex((label, i) => label !== b[i]);
  return end < 0 ? a : a.slice(0, end);
}

function addTo({ tallies }: Step, kind: CommandKind, { count, size, instances }: Tally): void {
  const sum = tallies.get(kind) ?? { count: 0, size: 0, instances: 0 };
  tallies.set(kind, { count: sum.count + count, size: sum.size + size, instances: sum.instances + instances });
}

class Reader {
  readonly work: Work = { steps: [], totals: { submit: 0, barrier: 0, pipeline: 0, allocation: 0 } };
  readonly #queueLabels: string[] = [];
  readonly #labels: string[] = [];
  readonly #copied: Target[] = [];
  #pixelCount = 0;
  /** The render pass that is open. */
  #pass?: Step;
  /** Whether that pass began outside any label, and so takes the labels that lie around all its commands. */
  #takesInnerLabels = false;

  get #openLabels(): string[] {
    return [...this.#queueLabels, ...this.#labels].filter(Boolean);
  }

  #addStep(sort: Step["sort"], area?: Area): Step {
    const step: Step = { sort, labels: this.#openLabels, tallies: new Map(), area, targets: [] };
    this.work.steps.push(step);
    return step;
  }

  #beginPass(area: Area, resumes: boolean): void {
    const suspended = resumes ? this.work.steps.findLast((step) => step.area) : undefined;
    this.#pass = suspended ?? this.#addStep("render", area);
    // A pass that resumes names the same targets again.
    this.#pass.targets = [];
    if (!suspended) this.#takesInnerLabels = this.#labels.length === 0;
  }

  /** The pass or the run that a command belongs to. */
  #stepOf(kind: CommandKind): Step {
    const labels = this.#openLabels;
    const pass = this.#pass;
    if (pass && this.#takesInnerLabels) pass.labels = pass.tallies.size ? sharedStart(pass.labels, labels) : labels;
    if (pass) return pass;

    const last = this.work.steps.at(-1);
    const continues = last?.sort === COMMANDS[kind] && JSON.stringify(last.labels) === JSON.stringify(labels);
    return continues ? last : this.#addStep(COMMANDS[kind]);
  }

  read(event: Event): unknown {
    switch (event.event) {
      case "label":
        return this.#labels.push(event.text);
      case "labelEnd":
        return this.#labels.pop();
      case "queueLabel":
        return this.#queueLabels.push(event.text);
      case "queueLabelEnd":
        return this.#queueLabels.pop();
      case "pass":
      case "resume":
        return this.#beginPass(event, event.event === "resume");
      case "passEnd":
        return this.#pass = undefined;
      case "target":
        return this.#pass!.targets.push(event);
      case "commands":
        return addTo(this.#stepOf(event.kind), event.kind, event);
      case "copied":
        return this.#copied.push(this.#pass!.targets[event.target]);
      case "pixels":
        return this.#copied[this.#pixelCount++].ending = event.ending;
      case "uncopied":
        return this.#pass!.targets[event.target].obstacle = event.obstacle;
      case "total":
        return this.work.totals[event.kind] += event.count;
    }
  }
}

/** Reads a record of one JSON object a line. A last line without its end was cut off when the program was killed. */
export function parseWork(record: string): Work {
  const reader = new Reader();
  for (const line of record.split("\n").slice(0, -1)) reader.read(JSON.parse(line));
  return reader.work;
}
