import type { Pass, Swap } from "../plan/plan.ts";
import { recordCompute } from "./compute.ts";
import type { RenderContext } from "./context.ts";
import { recordFullscreen, recordScene } from "./drawing.ts";
import { recordCubeMap, recordEnvironment } from "./environment.ts";
import { recordShadows } from "./shadows.ts";

function swap({ targets, buffers }: RenderContext, { pairs }: Swap): void {
  for (const [a, b] of pairs) {
    const named: Map<string, unknown> = targets.has(a) ? targets : buffers;
    const first = named.get(a);
    named.set(a, named.get(b));
    named.set(b, first);
  }
}

type Passes = { [Each in Pass as Each["type"]]: Each };

const RECORDERS: { [Type in keyof Passes]: (context: RenderContext, pass: Passes[Type]) => void } = {
  cubeMap: recordCubeMap,
  environment: recordEnvironment,
  shadows: recordShadows,
  scene: recordScene,
  fullscreen: recordFullscreen,
  compute: recordCompute,
  swap,
};

export function recordPass<Type extends keyof Passes>(
  context: RenderContext,
  pass: Passes[Type] & { type: Type },
): void {
  RECORDERS[pass.type](context, pass);
}
