/** PIPELINE and DERIVE_PIPELINE. @module */
import { InputError, LIMITS, quote } from "../../base/mod.ts";
import { fitAttachment, FRAMEBUFFER, newBuffer, newPipeline } from "../parse/defaults.ts";
import type { Pipeline, Script, ScriptBuffer, ScriptStage } from "../script.ts";
import { parseBind, parseIndexData, parseVertexData } from "./bindings.ts";
import type { Context } from "./context.ts";
import { parseBlend, parseDepth, parseStencil, parseViewport, POLYGON_MODES } from "./state.ts";
import { parseAttach, parseOptimization, parseSubgroup } from "./shaders.ts";

/** Amber's manual has `ray_tracing`, and its parser `raytracing`. */
const PIPELINE_TYPES: Record<string, Pipeline["kind"]> = {
  compute: "compute",
  graphics: "graphics",
  ray_tracing: "ray-tracing",
  raytracing: "ray-tracing",
};

const SIZE_STATEMENT = "FRAMEBUFFER_SIZE";

function attachmentsOf({ colors, depthStencil, resolves }: Pipeline): { buffer: ScriptBuffer; mip: number }[] {
  const others = [...resolves, ...depthStencil ? [depthStencil] : []];
  return [...colors, ...others.map((buffer) => ({ buffer, mip: 0 }))];
}

async function parseBody(context: Context, pipeline: Pipeline): Promise<void> {
  const { tokens, script, pipelines } = context;
  const { state, at } = pipeline;
  const side = (what: string): number => tokens.integer(what, 1, LIMITS.imageSide);
  const statements = {
    ATTACH: () => parseAttach(context, pipeline),
    SHADER_OPTIMIZATION: () => parseOptimization(context, pipeline),
    SUBGROUP: () => parseSubgroup(context, pipeline),
    BIND: () => parseBind(context, pipeline),
    VERTEX_DATA: () => parseVertexData(context, pipeline),
    INDEX_DATA: () => parseIndexData(context, pipeline),
    FRAMEBUFFER_SIZE: () => pipeline.size = [side("a width"), side("a height")],
    VIEWPORT: () => parseViewport(context, state),
    DEPTH: () => parseDepth(context, state),
    STENCIL: () => parseStencil(context, state),
    BLEND: () => parseBlend(context, state),
    POLYGON_MODE: () => state.rasterization.polygonMode = tokens.choice("polygon mode", POLYGON_MODES),
    PATCH_CONTROL_POINTS: () => state.patchControlPoints = tokens.integer("a count of control points", 1),
    ...pipeline.kind === "ray-tracing" && (await import("./rays.ts")).rayStatements(context, pipeline),
  };
  tokens.statementsBlock(at, () => tokens.choice<() => unknown>("pipeline statement", statements)());

  const needed = pipeline.kind === "compute" ? "compute" : "vertex";
  if (!pipeline.rays && !pipeline.stages.some(({ stage }) => stage === needed)) {
    throw new InputError(`this pipeline has no ${needed} shader`, { at, remedy: "ATTACH one" });
  }
  const gap = pipeline.colors.findIndex((color) => !color);
  if (gap >= 0) throw new InputError(`this pipeline has no colour attachment at LOCATION ${gap}`, { at });
  for (const { buffer, mip } of attachmentsOf(pipeline)) fitAttachment(buffer, pipeline, SIZE_STATEMENT, mip);
  pipelines.set(pipeline.name, pipeline);
  script.pipelines.push(pipeline);
}

export async function parsePipeline(context: Context): Promise<void> {
  const { tokens, pipelines } = context;
  const kind = tokens.choice("pipeline type", PIPELINE_TYPES);
  await parseBody(context, newPipeline(context.newName("pipeline", pipelines), tokens.at, kind));
}

function copyStage(stage: ScriptStage): ScriptStage {
  return { ...stage, constants: { ...stage.constants }, subgroup: { ...stage.subgroup } };
}

export async function parseDerivedPipeline(context: Context): Promise<void> {
  const { tokens, pipelines } = context;
  const name = context.newName("pipeline", pipelines);
  const { at } = tokens;
  const parent = tokens.expect("FROM").choice("pipeline", pipelines);
  await parseBody(context, {
    ...parent,
    name,
    at,
    stages: parent.stages.map(copyStage),
    descriptors: new Map(parent.descriptors),
    colors: [...parent.colors],
    resolves: [...parent.resolves],
    state: structuredClone(parent.state),
  });
}

/** Gives the default colour attachment to pipelines without one, and checks that shared attachments have one size. */
export function completePipelines({ pipelines, buffers }: Script): void {
  for (const pipeline of pipelines.filter(({ kind, colors }) => kind === "graphics" && colors.length === 0)) {
    const buffer = buffers.get(FRAMEBUFFER) ?? newBuffer(FRAMEBUFFER, pipeline.at);
    fitAttachment(buffer, pipeline, SIZE_STATEMENT);
    buffers.set(FRAMEBUFFER, buffer);
    pipeline.colors.push({ buffer, mip: 0 });
  }
  for (const pipeline of pipelines) {
    for (const { buffer: { name, extent = [] }, mip } of attachmentsOf(pipeline)) {
      const [width, height] = pipeline.size.map((side) => side * 2 ** mip);
      if (extent[0] === width && extent[1] === height) continue;
      const problem = `${quote(name)} is ${width}x${height} here, but ${extent[0]}x${extent[1]} further on`;
      throw new InputError(problem, {
        at: pipeline.at,
        remedy: "give the pipelines that share it one FRAMEBUFFER_SIZE, which is 250 250 by default",
      });
    }
  }
}
