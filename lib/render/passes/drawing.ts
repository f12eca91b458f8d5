/** Records the passes that draw: on a scene's targets, and on the shadow atlas. @module */
import { type DepthAttachment, type Draw, vk } from "../../gpu/mod.ts";
import { isBlended, uvSetsOf } from "../plan/materials.ts";
import type { FullscreenPass, PlannedDraw, Program, ScenePass, ShadowPass } from "../plan/plan.ts";
import { meshOf } from "../resources/meshes.ts";
import { DEPTH, scratchTexture, shadowAtlas, type Target } from "../resources/targets.ts";
import { Binder } from "./bindings.ts";
import type { RenderContext } from "./context.ts";
import { type Framebuffer, type Prepared, prepareDraw, type State } from "./pipelines.ts";

/** In a shadow map both sides of everything count, and a material's depth state does not. */
function stateOf({ binder: { viewport } }: Framebuffer, { material, mirrored }: PlannedDraw): State {
  const isShadowMap = viewport.drawsOn.length === 0;
  const { depthTest = true, depthWrite = !isBlended(material) } = isShadowMap ? {} : material.spec ?? {};
  return {
    rasterization: {
      cullMode: isShadowMap || material.doubleSided ? vk.CullMode.None : vk.CullMode.Back,
      frontFace: mirrored === viewport.view.mirrored ? vk.FrontFace.CounterClockwise : vk.FrontFace.Clockwise,
    },
    depthStencil: {
      depthTestEnable: true,
      depthWriteEnable: depthWrite,
      depthCompareOp: depthTest ? vk.CompareOp.LessOrEqual : vk.CompareOp.Always,
    },
  };
}

/** Gives planned draws their meshes, pipelines and descriptors. */
function prepareDraws(framebuffer: Framebuffer, draws: PlannedDraw[]): Draw[] {
  const { context } = framebuffer.binder;
  const prepared = new Map<Program, Map<string, Prepared>>();
  return draws.map((planned) => {
    const { program, geometry, material, matrices, mirrored } = planned;
    const { state, draw } = meshOf(context, geometry, uvSetsOf(material));
    const variant = String([mirrored, state.topology, state.vertexBuffers.map(({ stride }) => stride)]);
    const prepare = (): Prepared =>
      prepareDraw(framebuffer, program, material.alphaMode, { ...state, ...stateOf(framebuffer, planned) });
    const shared = prepared.getOrInsertComputed(program, () => new Map()).getOrInsertComputed(variant, prepare);
    const vertexBuffers = [...draw.vertexBuffers, context.recorder.upload(matrices)];
    return { ...shared, ...draw, vertexBuffers, instances: matrices.length / 16 };
  });
}

/** The colour targets of a pass, and then its depth target. */
function targetsOf(context: RenderContext, { spec, drawsOn, arrayLayer }: ScenePass | FullscreenPass): Target[] {
  const targets = drawsOn.map((name) => context.targets.get(name)!);
  if (spec.clear) targets.forEach((target) => target.forget(arrayLayer));
  return targets;
}

function renderPass({ binder, colors, samples }: Framebuffer, draws: Draw[], depth?: DepthAttachment): void {
  const attachments = { colors: colors.map((target) => target.attach(binder.viewport.arrayLayer, samples)), depth };
  binder.context.recorder.commands.renderPass(attachments, (pass) => draws.forEach((draw) => pass.draw(draw)));
}

function depthAttachment({ binder: { context, viewport }, samples }: Framebuffer, target?: Target): DepthAttachment {
  if (target) {
    const attachment = target.attach(viewport.arrayLayer, samples);
    return { ...attachment, clear: attachment.clear?.[0] };
  }
  const usage = vk.ImageUsage.DepthStencilAttachment;
  const options = { name: "depth buffer", format: DEPTH.format, size: viewport.size, samples, usage };
  return { target: scratchTexture(context, options), clear: 1, discard: true };
}

export function recordScene(context: RenderContext, pass: ScenePass): void {
  const { spec, arrayLayer } = pass;
  const targets = targetsOf(context, pass);
  const colors = targets.slice(0, spec.target.length);
  const depth = targets.at(spec.target.length);
  const wanted = spec.samples ?? context.plan.spec.samples;
  const samples = targets.every((target) => target.suits(arrayLayer, wanted)) ? wanted : 1;
  const framebuffer = { binder: new Binder(context, pass), colors, hasDepth: true, samples };

  const isBackdrop = colors.length === 1 && !colors[0].isInteger && colors[0].isClear(arrayLayer);
  const skybox = spec.skybox || isBackdrop ? pass.skybox : undefined;
  pass.runs.forEach((run, i) => {
    const sky = skybox && i === 0 ? [{ ...prepareDraw(framebuffer, skybox, "opaque"), count: 3 }] : [];
    const draws = [...sky, ...prepareDraws(framebuffer, run)];
    if (i > 0) depth?.forget(arrayLayer);
    renderPass(framebuffer, draws, depthAttachment(framebuffer, depth));
  });
  for (const target of targets) target.detach(context.recorder, arrayLayer, samples);
}

export function recordFullscreen(context: RenderContext, pass: FullscreenPass): void {
  const colors = targetsOf(context, pass);
  const framebuffer = { binder: new Binder(context, pass), colors, hasDepth: false, samples: 1 };
  renderPass(framebuffer, [{ ...prepareDraw(framebuffer, pass.program, pass.spec.alphaMode), count: 3 }]);
}

export function recordShadows(context: RenderContext, { maps }: ShadowPass): void {
  const target = shadowAtlas(context, context.plan.lighting.atlasSize);
  const draws = maps.map((map) =>
    prepareDraws({ binder: new Binder(context, map), colors: [], hasDepth: true, samples: 1 }, map.draws)
  );
  context.recorder.commands.renderPass(
    { depth: { target, clear: 1 } },
    (pass) =>
      maps.forEach(({ x, y, size: [width, height] }, i) => {
        pass.setViewport({ x, y, width, height });
        pass.setScissor({ offset: { x, y }, extent: { width, height } });
        for (const draw of draws[i]) pass.draw(draw);
      }),
  );
}
