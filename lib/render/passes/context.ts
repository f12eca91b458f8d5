import type { Buffer, Texture } from "../../gpu/mod.ts";
import type { Plan } from "../plan/plan.ts";
import type { Resources } from "../resources/recorder.ts";
import type { Target } from "../resources/targets.ts";

/** What the passes of a plan are recorded with, and where each leaves its results for the later ones. */
export interface RenderContext extends Resources {
  readonly plan: Plan;
  readonly targets: Map<string, Target>;
  readonly buffers: Map<string, Buffer>;
  /** By `cubeMapKey`, and the scene's filtered environment as `FILTERED`. */
  readonly cubeMaps: Map<string, Texture>;
}
