import { checkCapabilities } from "../../gpu/mod.ts";
import type { ComputePass } from "../plan/plan.ts";
import { Binder } from "./bindings.ts";
import type { RenderContext } from "./context.ts";

export function recordCompute(context: RenderContext, pass: ComputePass): void {
  const { device, recorder, plan } = context;
  const { shaders: [shader], constants, bindings, push } = new Binder(context, pass).bind(pass.program);
  const beforeCompile = (): void => checkCapabilities(device, shader);
  const pipeline = recorder.own(device.createComputePipeline({ shader, constants, beforeCompile }));
  const most = pipeline.workgroupSize.map((side, axis) => side * device.adapter.limits.maxComputeWorkGroupCount[axis]);
  if (pass.threads.some((count, axis) => count > most[axis])) {
    throw plan.content.document.error(pass.spec, ["threads"], `this device runs at most [${most.join(", ")}] threads`);
  }
  const [x, y, z] = pipeline.workgroupSize.map((side, axis) => Math.ceil((pass.threads[axis] ?? 1) / side));
  recorder.commands.dispatch({ pipeline, bindings, push, workgroups: [x, y, z] });
}
