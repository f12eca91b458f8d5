/** Compiles the pipelines of a scene's materials while other threads decode its images. @module */
import { setTimeout as sleep } from "node:timers/promises";
import { uvSetsOf } from "../plan/materials.ts";
import type { Plan, Program } from "../plan/plan.ts";
import { isBuiltIn } from "../plan/programs.ts";
import { vertexStateOf } from "../resources/meshes.ts";
import type { Owner } from "../resources/recorder.ts";
import { checkSamples, depthFormatFor, Target } from "../resources/targets.ts";
import { createPipeline, stateOf } from "./pipelines.ts";
import { specializeProgram } from "./specialize.ts";

/**
 * Compiles one pipeline at each step. It takes only the built-in materials of the first pass, since the sample count of
 * a later pass depends on what earlier ones have drawn.
 */
function* pipelinesOf(owner: Owner & { plan: Plan }): Generator<Disposable> {
  const { plan } = owner;
  const pass = plan.passes.find(({ type }) => type === "scene" || type === "fullscreen" || type === "compute");
  if (pass?.type !== "scene") return;
  const targets = pass.drawsOn.map((name) => new Target(owner, name, plan.targets.get(name)!));
  const colors = targets.slice(0, pass.spec.target.length);
  const depthFormat = targets.at(colors.length)?.format ?? depthFormatFor(owner);
  const samples = pass.spec.samples ?? plan.spec.samples;
  checkSamples(owner, samples);

  const seen = new Set<Program>();
  for (const draw of pass.runs.flat()) {
    const { program, geometry, material } = draw;
    if (seen.has(program) || !isBuiltIn(program)) continue;
    seen.add(program);
    const state = { ...vertexStateOf(geometry, uvSetsOf(material)), ...stateOf(pass, draw) };
    const specialized = specializeProgram(owner, pass, program);
    yield createPipeline(owner.device, { colors, depthFormat, samples }, specialized, material.alphaMode, state);
  }
}

/**
 * Compiles for as long as `decoding` is under way, and gives its result. `pipelines` keeps them in the device's cache,
 * where recording finds them.
 */
export async function compileWhile<Result>(
  decoding: Promise<Result>,
  owner: Owner & { plan: Plan },
  pipelines: DisposableStack,
): Promise<Result> {
  const decoded = Promise.allSettled([decoding]).then(() => true);
  try {
    const steps = pipelinesOf(owner);
    // Yield before each pipeline, so that finished images are uploaded and the loop ends as soon as all are decoded.
    while (owner.plan.images.size > 0) {
      const isDecoded = await Promise.race([decoded, sleep(0)]);
      if (isDecoded) break;
      const { done, value } = steps.next();
      if (done) break;
      pipelines.use(value);
    }
  } finally {
    // Decoding uploads to the device, so it has to end before a failure is reported.
    await decoded;
  }
  return await decoding;
}
