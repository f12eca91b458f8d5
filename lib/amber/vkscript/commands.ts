/** The [test] section. @module */
import { plural } from "../../base/mod.ts";
import type { ShaderStage } from "../../shader/mod.ts";
import { readCounts, readTolerances, readTopology } from "../parse/literals.ts";
import type { Action, ClearValues, Geometry, Pipeline, Rectangle, Script, Tolerance } from "../script.ts";
import type { Tokens } from "../parse/tokens.ts";
import { BufferCommands } from "./buffers.ts";
import { stateCommands } from "./draw_state.ts";

const CHANNELS = ["red", "green", "blue", "alpha"];
const SIDES = ["x", "y", "a width", "a height"];

/** Numbers with or without commas and brackets. */
function readTuple(tokens: Tokens, names: string[]): number[] {
  const bracketed = tokens.accept("(");
  const numbers = names.map((name, i) => {
    if (i > 0) tokens.accept(",");
    return tokens.number(name);
  });
  if (bracketed) tokens.expect(")");
  return numbers;
}

export const readRectangle = (tokens: Tokens): Rectangle => readTuple(tokens, SIDES) as Rectangle;

/** Which of `words` come next, in any order. */
export function readModifiers(tokens: Tokens, ...words: string[]): boolean[] {
  const given = new Set<string>();
  while (words.includes(tokens.next)) given.add(tokens.word("a modifier"));
  return words.map((word) => given.has(word));
}

export class TestParser {
  protected tolerances: Tolerance[] = [];

  /** `pipeline` has every shader, and its state changes from command to command. */
  constructor(
    readonly tokens: Tokens,
    readonly script: Script,
    readonly pipeline: Pipeline,
    readonly buffers: BufferCommands = new BufferCommands(tokens, script, pipeline),
  ) {}

  parse(): void {
    const { tokens, script } = this;
    const commands = new Map(Object.entries(this.commands()));
    for (; tokens.skipLines(); tokens.endStatement()) {
      const { line } = tokens;
      const action = tokens.choice("command", commands)();
      if (action) script.commands.push({ ...action, line });
    }
  }

  protected commands(): Record<string, () => Action | void> {
    const { tokens, pipeline: { state } } = this;
    return {
      clear: () => this.#clear(),
      draw: () => this.#draw(),
      compute: () => tokens.next === "entrypoint" ? this.#entryPoint("compute") : this.#dispatch(),
      probe: () => tokens.accept("ssbo") ? this.buffers.probe(this.tolerances) : this.probe(false),
      relative: () => this.probe(true),
      ...this.buffers.commands(),
      tolerance: () => this.#tolerance(),
      patch() {
        state.patchControlPoints = tokens.expect("parameter").expect("vertices").integer("a count", 1);
      },
      vertex: () => this.#entryPoint("vertex"),
      geometry: () => this.#entryPoint("geometry"),
      fragment: () => this.#entryPoint("fragment"),
      tessellation: () => this.#entryPoint(`tessellation-${tokens.oneOf("stage", ["control", "evaluation"])}`),
      ...stateCommands(tokens, state),
    };
  }

  /** The pipeline as it is now, for one draw or dispatch. */
  #snapshot(kind: Pipeline["kind"]): Pipeline {
    const { tokens, script, pipeline } = this;
    const stages = pipeline.stages.filter(({ stage }) => (stage === "compute") === (kind === "compute"));
    const needed = kind === "compute" ? "compute" : "vertex";
    if (!stages.some(({ stage }) => stage === needed)) throw tokens.error(`this command needs a [${needed} shader]`);
    const snapshot = { ...pipeline, kind, stages, state: structuredClone(pipeline.state) };
    script.pipelines.push(snapshot);
    return snapshot;
  }

  #entryPoint(stage: ShaderStage): void {
    const entryPoint = this.tokens.expect("entrypoint").word("an entry point");
    this.pipeline.stages = this.pipeline.stages.map((each) => each.stage === stage ? { ...each, entryPoint } : each);
  }

  #dispatch(): Action {
    return { kind: "dispatch", pipeline: this.#snapshot("compute"), workgroups: readCounts(this.tokens, "workgroups") };
  }

  #draw(): Action {
    const pipeline = this.#snapshot("graphics");
    const geometry = this.tokens.choice("draw", { rect: () => this.rectangle(), arrays: () => this.#arrays() })();
    if (geometry.kind === "rectangle" && geometry.patch) pipeline.state.patchControlPoints = 4;
    return { kind: "draw", pipeline, geometry };
  }

  protected rectangle(): Geometry {
    const { tokens, pipeline } = this;
    if (pipeline.vertexInputs.length > 1) {
      throw tokens.error("a rectangle has positions only, but [vertex data] has more attributes", "use draw arrays");
    }
    const [inPixels, patch] = readModifiers(tokens, "ortho", "patch");
    return { kind: "rectangle", area: readRectangle(tokens), inPixels, patch };
  }

  #arrays(): Geometry {
    const { tokens, pipeline: { indices } } = this;
    const [indexed, instanced] = readModifiers(tokens, "indexed", "instanced");
    const topology = readTopology(tokens);
    const [first, count] = [tokens.integer("a first vertex"), tokens.integer("a count of vertices")];
    if (indexed && count > (indices?.count ?? -1)) {
      throw tokens.error(`[indices] has only ${plural(indices?.count ?? 0, "index", "indices")}`);
    }
    const instances = instanced && tokens.next ? tokens.integer("a count of instances") : 1;
    return { kind: "arrays", topology, indexed, first, count, firstInstance: 0, instances };
  }

  #clear(): Action {
    const { tokens, pipeline } = this;
    if (!tokens.next) return { kind: "clear", pipeline };
    const values = tokens.choice<() => Partial<ClearValues>>("clear value", {
      color: () => ({ color: readTuple(tokens, CHANNELS) as ClearValues["color"] }),
      depth: () => ({ depth: tokens.number("a depth") }),
      stencil: () => ({ stencil: tokens.integer("a stencil value") }),
    })();
    return { kind: "set-clear", pipeline, values };
  }

  #tolerance(): void {
    this.tolerances = readTolerances(this.tokens, 4);
    if (![1, 4].includes(this.tolerances.length)) throw this.tokens.error("there must be one tolerance or four");
  }

  protected probe(relative: boolean): Action {
    const { tokens, pipeline: { size, colors: [{ buffer }] } } = this;
    if (relative) tokens.expect("probe");
    const [all, rectangle] = readModifiers(tokens, "all", "rect");
    const channels = tokens.choice("set of channels", { rgb: 3, rgba: 4 });
    // In single precision, as in Amber, where 0.7 of 250 is 175 and not just below.
    const toPixels = (given: number, i: number): number =>
      Math.trunc(relative ? Math.fround(Math.fround(given) * size[i % 2]) : given);
    const [x, y, width = 1, height = 1] = all
      ? [0, 0, ...size]
      : readTuple(tokens, SIDES.slice(0, rectangle ? 4 : 2)).map(toPixels);
    const color = readTuple(tokens, CHANNELS.slice(0, channels));
    const area: Rectangle = [x, y, width, height];
    return { kind: "expect-pixels", buffer, area, color, scale: 1, tolerances: this.tolerances };
  }
}
