/** Records the passes that draw on a scene's targets. @module */
import { type DepthAttachment, type Draw, vk } from "../../gpu/mod.ts";
import type { FullscreenPass, ScenePass } from "../plan/plan.ts";
import { DEPTH, scratchTexture, type Target } from "../resources/targets.ts";
import { Binder } from "./bindings.ts";
import type { RenderContext } from "./context.ts";
import { prepareDraws } from "./draws.ts";
import { type Framebuffer, prepareDraw } from "./pipelines.ts";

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
