import type { ComputePass, Pass, Swap } from "../plan/plan.ts";
import { Binder } from "./bindings.ts";
import type { RenderContext } from "./context.ts";
import { recordFullscreen, recordScene, recordShadows, recordTransmission } from "./drawing.ts";
import { recordCubeMap, recordEnvironment } from "./environment.ts";

function recordCompute(context: RenderContext, pass: ComputePass): void {
  const { device, recorder, plan } = context;
  const { shaders: [shader], constants, layout, bindings, push } = new Binder(context, pass).bind(pass.program);
  const pipeline = recorder.own(device.createComputePipeline({ shader, constants, layout }));
  const most = pipeline.workgroupSize.map((side, axis) => side * device.adapter.limits.maxComputeWorkGroupCount[axis]);
  if (pass.threads.some((count, axis) => count > most[axis])) {
    throw plan.content.document.error(pass.spec, ["threads"], `this device runs at most [${most.join(", ")}] threads`);
  }
  const [x, y, z] = pipeline.workgroupSize.map((side, axis) => Math.ceil((pass.threads[axis] ?? 1) / side));
  recorder.commands.dispatch({ pipeline, bindings, push, workgroups: [x, y, z] });
}

function swap({ targets, buffers }: RenderContext, { pairs }: Swap): void {
  for (const [a, b] of pairs) {
    const named: Map<string, unknown> = targets.has(a) ? targets : buffers;
    const first = named.get(a);
    named.set(a, named.get(b));
    named.set(b, first);
  }
}

export function recordPass(context: RenderContext, pass: Pass): void {
  if (pass.type === "cubeMap") recordCubeMap(context, pass);
  else if (pass.type === "environment") recordEnvironment(context, pass);
  else if (pass.type === "shadows") recordShadows(context, pass);
  else if (pass.type === "transmission") recordTransmission(context, pass);
  else if (pass.type === "scene") recordScene(context, pass);
  else if (pass.type === "fullscreen") recordFullscreen(context, pass);
  else if (pass.type === "compute") recordCompute(context, pass);
  else swap(context, pass);
}
