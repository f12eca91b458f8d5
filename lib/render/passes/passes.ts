/** Records a scene's passes. @module */
import { LIMITS, plural } from "../../base/mod.ts";
import { checkCapabilities, type DepthAttachment, type Draw, vk } from "../../gpu/mod.ts";
import {
  type ComputePassSpec,
  type FullscreenPassSpec,
  type PassSpec,
  positionOf,
  type SceneObject,
  type ScenePassSpec,
} from "../../scene/mod.ts";
import { Binder, type Program } from "./bindings.ts";
import { type Shot, shotOf } from "../plan/camera.ts";
import { cubeOf } from "../resources/cube_maps.ts";
import type { Job } from "../job.ts";
import { drawsOf, inDrawingOrder } from "./objects.ts";
import { type Canvas, prepareDraw } from "../resources/pipelines.ts";
import { builtIn } from "../shaders/built_in.ts";
import { shadowAtlas } from "./shadows.ts";
import { scratchTexture, type Target } from "../resources/targets.ts";
import { CLAMPED, placeholder, samplerFor } from "../resources/textures.ts";
import { viewOfFace, viewThrough } from "../plan/view.ts";

type DrawingPass = ScenePassSpec | FullscreenPassSpec;

/** A binder for each layer that a pass draws. */
function* layersOf(
  job: Job,
  pass: DrawingPass,
  drawsOn: string[],
  { camera, world }: Shot,
  iteration?: number,
): Generator<Binder> {
  const targets = drawsOn.map((name) => job.targets.get(name)!);
  const [{ size, layers, spec: { cube } }] = targets;
  for (const arrayLayer of pass.arrayLayer === undefined ? Array(layers).keys() : [pass.arrayLayer]) {
    if (pass.clear) targets.forEach((target) => target.forget(arrayLayer));
    const view = cube
      ? viewOfFace(arrayLayer, positionOf(world), camera.near, camera.far)
      : viewThrough(camera, world, size[0] / size[1]);
    yield new Binder(job, { pass, view, size, drawsOn, arrayLayer, iteration });
  }
}

function record({ binder: { job, setting }, colors, samples }: Canvas, draws: Draw[], depth?: DepthAttachment): void {
  const attachments = colors.map((target) => target.attach(setting.arrayLayer, samples));
  job.recorder.commands.renderPass({ colors: attachments, depth }, (pass) => draws.forEach((draw) => pass.draw(draw)));
}

function skyboxDraw(canvas: Canvas): Draw {
  const { job, job: { content: { environment: { pictures } } } } = canvas.binder;
  const texture = pictures ? cubeOf(job, pictures, true) : placeholder(job, "cube");
  const descriptors = { vgSharp: () => ({ texture, sampler: samplerFor(job, CLAMPED) }) };
  const prepared = prepareDraw(canvas, {
    shaders: [[builtIn("fullscreen.vert")], [builtIn("skybox.frag")]],
    descriptors,
  }, "opaque");
  return { ...prepared, count: 3 };
}

function depthAttachment(
  { binder: { job, setting }, samples }: Canvas,
  target: Target | undefined,
  isFirst: boolean,
): DepthAttachment {
  if (!target) {
    const options = { name: "depth buffer", format: vk.Format.D32Sfloat, size: setting.size, samples };
    return {
      target: scratchTexture(job, { ...options, usage: vk.ImageUsage.DepthStencilAttachment }),
      clear: 1,
      discard: true,
    };
  }
  if (!isFirst) target.forget(setting.arrayLayer);
  const attachment = target.attach(setting.arrayLayer, samples);
  return { ...attachment, clear: attachment.clear?.[0] };
}

/** The objects that a pass draws, by layer, in runs between which depth is cleared. */
function depthRunsOf({ spec, stage }: Job, { tags, excludeTags = [] }: ScenePassSpec): SceneObject[][][] {
  const hasAny = (object: SceneObject, names: string[]): boolean => object.tags.some((tag) => names.includes(tag));
  const chosen = stage.objects.filter((object) => (!tags || hasAny(object, tags)) && !hasAny(object, excludeTags));
  const layers = Map.groupBy(chosen, ({ layer }) => layer);
  const runs: SceneObject[][][] = [[]];
  spec.layers.forEach(({ clearDepth }, index) => {
    if (clearDepth && layers.has(index)) runs.push([]);
    runs.at(-1)!.push(layers.get(index) ?? []);
  });
  return runs;
}

function scenePass(job: Job, pass: ScenePassSpec, iteration?: number): void {
  const colors = pass.target.map((name) => job.targets.get(name)!);
  const depth = pass.depth ? job.targets.get(pass.depth) : undefined;
  const shot = pass.camera ? shotOf(job.spec, pass.camera) : job.shot;
  const runs = depthRunsOf(job, pass);
  // What a vertex shader places may have been moved by the passes since the shadows were drawn.
  if (job.lighting.casters.some(({ material }) => material.spec?.vertex)) job.lighting.atlas = undefined;
  if (job.lighting.maps.length > 0) shadowAtlas(job);

  for (const binder of layersOf(job, pass, [...pass.target, ...pass.depth ? [pass.depth] : []], shot, iteration)) {
    const { view, arrayLayer } = binder.setting;
    const wanted = pass.samples ?? job.spec.samples;
    const samples = [...colors, depth].every((target) => target?.suits(arrayLayer, wanted) ?? true) ? wanted : 1;
    const canvas = { binder, colors, hasDepth: true, samples };
    const isBackdrop = colors.length === 1 && !colors[0].isInteger && colors[0].isClear(arrayLayer);
    const sky = pass.skybox ?? (job.spec.background === "skybox" && isBackdrop) ? [skyboxDraw(canvas)] : [];
    runs.forEach((layers, i) => {
      const draws = drawsOf(canvas, layers.flatMap((objects) => inDrawingOrder(objects, view)), pass);
      record(canvas, i === 0 ? [...sky, ...draws] : draws, depthAttachment(canvas, depth, i === 0));
    });
    for (const target of [...colors, depth]) target?.detach(arrayLayer, samples);
  }
}

function fullscreenPass(job: Job, pass: FullscreenPassSpec, iteration?: number): void {
  const colors = pass.target.map((name) => job.targets.get(name)!);
  const shader = job.content.shader(pass.shader, "fragment");
  for (const binder of layersOf(job, pass, pass.target, job.shot, iteration)) {
    const canvas = { binder, colors, hasDepth: false, samples: 1 };
    const prepared = prepareDraw(canvas, { shaders: [[builtIn("fullscreen.vert")], [shader, pass]] }, pass.alphaMode);
    record(canvas, [{ ...prepared, count: 3 }]);
  }
}

function computePass(job: Job, pass: ComputePassSpec, iteration?: number): void {
  const { device, cache, spec, shot: { camera, world } } = job;
  const target = typeof pass.threads === "string" ? job.targets.get(pass.threads) : undefined;
  const threads = target ? [...target.size, target.layers] : pass.threads as number[];
  const size = target?.size ?? spec.size;
  const view = viewThrough(camera, world, size[0] / size[1]);
  const binder = new Binder(job, { pass, view, size, drawsOn: [], arrayLayer: 0, iteration });
  const program: Program = { shaders: [[job.content.shader(pass.shader, "compute"), pass]] };
  const { shaders: [shader], constants, bindings, push } = binder.bind(program);
  const pipeline = cache.get(shader, JSON.stringify(constants), () => {
    checkCapabilities(device, shader);
    return device.createComputePipeline({ shader, constants });
  });
  const [x, y, z] = pipeline.workgroupSize.map((side, axis) => Math.ceil((threads[axis] ?? 1) / side));
  const most = pipeline.workgroupSize.map((side, axis) => side * device.adapter.limits.maxComputeWorkGroupCount[axis]);
  if (threads.some((count, axis) => count > most[axis])) {
    throw job.content.document.error(pass, ["threads"], `this device runs at most [${most.join(", ")}] threads`);
  }
  job.recorder.commands.dispatch({ pipeline, bindings, push, workgroups: [x, y, z] });
}

function swap(named: Map<string, unknown>, pairs: string[][]): void {
  for (const [a, b] of pairs.filter(([a]) => named.has(a))) {
    const first = named.get(a);
    named.set(a, named.get(b)).set(b, first);
  }
}

function roundsOf({ count = 0, rate = 0 }: { count?: number; rate?: number }, time: number): number {
  // With some slack, since 0.29 * 100 falls short of 29.
  return Math.floor(count + rate * Math.max(time, 0) + 1e-6);
}

function countSteps(passes: PassSpec[], time: number): number {
  return passes.reduce(
    (sum, pass) =>
      sum + (pass.type === "repeat" ? roundsOf(pass, time) * Math.max(countSteps(pass.passes, time), 1) : 1),
    0,
  );
}

function* unroll(job: Job, passes: PassSpec[], iteration?: number): Generator<() => void> {
  for (const pass of passes) {
    if (pass.type === "scene") yield () => scenePass(job, pass, iteration);
    else if (pass.type === "fullscreen") yield () => fullscreenPass(job, pass, iteration);
    else if (pass.type === "compute") yield () => computePass(job, pass, iteration);
    else {
      for (let round = 0; round < roundsOf(pass, job.spec.time); round++) {
        yield* unroll(job, pass.passes, round);
        yield () => [job.targets, job.buffers].forEach((named) => swap(named, pass.swap));
      }
    }
  }
}

/** The steps that record the passes, with repeats unrolled. */
export function stepsOf(job: Job, passes: PassSpec[]): Generator<() => void> {
  if (countSteps(passes, job.spec.time) <= LIMITS.repeats) return unroll(job, passes);
  const problem = `at ${job.spec.time} seconds the repeats are past the limit of ${
    plural(LIMITS.repeats, "pass", "passes")
  }`;
  throw job.content.document.error(job.spec, ["passes"], problem);
}
