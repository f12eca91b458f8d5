/** RUN, the clears, COPY and REPEAT. @module */
import { LIMITS, plural, quote } from "../../base/mod.ts";
import { readCounts, readTopology } from "../parse/literals.ts";
import type { Action, ClearValues, Command, Geometry, Pipeline, RayState, Rectangle } from "../script.ts";
import type { Tokens } from "../parse/tokens.ts";
import type { Context } from "./context.ts";
import { readColor, readExpectation } from "./expectations.ts";

const MAX_CELLS = 2 ** 22;

function readArea(tokens: Tokens, { vertexInputs }: Pipeline, maxVertexInputs: number): Rectangle {
  if (vertexInputs.length > maxVertexInputs) {
    throw tokens.error("this draw makes its own vertices", "use a pipeline without VERTEX_DATA");
  }
  const [x, y] = [tokens.expect("POS").number("x"), tokens.number("y")];
  return [x, y, tokens.expect("SIZE").number("a width"), tokens.number("a height")];
}

function readGrid(tokens: Tokens, pipeline: Pipeline): Geometry {
  const area = readArea(tokens, pipeline, 0);
  const columns = tokens.expect("CELLS").integer("a count of columns", 1, MAX_CELLS);
  return { kind: "grid", area, columns, rows: tokens.integer("a count of rows", 1, Math.floor(MAX_CELLS / columns)) };
}

function readArrays(tokens: Tokens, { vertexInputs, indices }: Pipeline): Geometry {
  const topology = readTopology(tokens.expect("AS"));
  const draw = { topology, indexed: false, first: 0, count: 0, firstInstance: 0, instances: 1 };
  tokens.settings({
    INDEXED: () => draw.indexed = true,
    START_IDX: () => draw.first = tokens.integer("a first vertex"),
    COUNT: () => draw.count = tokens.integer("a count of vertices", 1),
    START_INSTANCE: () => draw.firstInstance = tokens.integer("a first instance"),
    INSTANCE_COUNT: () => draw.instances = tokens.integer("a count of instances", 1),
  });
  const source = draw.indexed ? indices : (vertexInputs.find((each) => !each.perInstance) ?? vertexInputs[0])?.buffer;
  if (!source) throw tokens.error(`this draw needs a pipeline with ${draw.indexed ? "INDEX" : "VERTEX"}_DATA`);
  draw.count ||= Math.max(source.count - draw.first, 0);
  if (draw.first + draw.count > source.count) {
    throw tokens.error(`this draw goes past the ${plural(source.count, "element")} of ${quote(source.name)}`);
  }
  return { kind: "arrays", ...draw };
}

function readTrace(tokens: Tokens, pipeline: Pipeline, { tables, isLibrary }: RayState): Action {
  if (isLibrary) throw tokens.error("a library cannot be run", "run a pipeline that has it in USE_LIBRARY");
  const parts: Record<string, string[]> = {};
  while (tokens.next && !tokens.nextIsNumber) {
    const part = tokens.oneOf("part of a table", ["RAYGEN", "MISS", "HIT", "CALL"]);
    if (parts[part]) throw tokens.error(`${part} is given twice`);
    parts[part] = tokens.choice("shader binding table", tables);
  }
  const { RAYGEN = [], MISS: miss = [], HIT: hit = [], CALL: callable = [] } = parts;
  if (RAYGEN.length !== 1) throw tokens.error("this command needs a RAYGEN table of one group");
  const table = { rayGeneration: RAYGEN[0], miss, hit, callable };
  return { kind: "trace", pipeline, table, size: readCounts(tokens, "launches") };
}

function readRun({ tokens, pipelines }: Context): Action {
  tokens.accept("TIMED_EXECUTION");
  const pipeline = tokens.choice("pipeline", pipelines);
  if (pipeline.kind === "compute") return { kind: "dispatch", pipeline, workgroups: readCounts(tokens, "workgroups") };
  if (pipeline.rays) return readTrace(tokens, pipeline, pipeline.rays);
  const geometry = tokens.choice<() => Geometry>("draw", {
    DRAW_RECT: () => ({ kind: "rectangle", area: readArea(tokens, pipeline, 1), inPixels: true, patch: false }),
    DRAW_GRID: () => readGrid(tokens, pipeline),
    DRAW_ARRAY: () => readArrays(tokens, pipeline),
  })();
  return { kind: "draw", pipeline, geometry };
}

function readGraphicsPipeline({ tokens, pipelines }: Context): Pipeline {
  const pipeline = tokens.choice("pipeline", pipelines);
  if (pipeline.kind !== "graphics") throw tokens.error("only a graphics pipeline has anything to clear");
  return pipeline;
}

function readCopy(context: Context): Action {
  const { tokens } = context;
  const from = context.buffer();
  tokens.expect("TO");
  const to = context.buffer();
  if (from === to) throw tokens.error("a buffer cannot be copied to itself");
  if (from.type.size !== to.type.size) throw tokens.error(`${from.type.name} cannot be copied to ${to.type.name}`);
  to.count = from.count;
  to.extent = from.extent;
  return { kind: "copy", from, to };
}

/** The commands that may stand in a REPEAT. */
export function repeatableCommands(context: Context): Record<string, () => Action> {
  const { tokens } = context;
  const setClear = (read: () => Partial<ClearValues>) => (): Action => {
    return { kind: "set-clear", pipeline: readGraphicsPipeline(context), values: read() };
  };
  return {
    RUN: () => readRun(context),
    EXPECT: () => readExpectation(context),
    COPY: () => readCopy(context),
    CLEAR: () => ({ kind: "clear", pipeline: readGraphicsPipeline(context) }),
    CLEAR_COLOR: setClear(() => ({ color: readColor(tokens, 4) as ClearValues["color"] })),
    CLEAR_DEPTH: setClear(() => ({ depth: tokens.number("a depth") })),
    CLEAR_STENCIL: setClear(() => ({ stencil: tokens.integer("a stencil value", 0, 255) })),
  };
}

export function readRepeat(context: Context): Action {
  const { tokens } = context;
  const start = tokens.at;
  const count = tokens.integer("a count", 1, LIMITS.repeats);
  const readers = repeatableCommands(context);
  const commands: Command[] = [];
  for (; tokens.inBlock(start); tokens.endStatement()) {
    commands.push({ line: tokens.line, ...tokens.choice("repeatable command", readers)() });
  }
  return { kind: "repeat", count, commands };
}
