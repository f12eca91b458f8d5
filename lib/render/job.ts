import type { Buffer, Device } from "../gpu/mod.ts";
import type { Picture, SceneSpec, Stage } from "../scene/mod.ts";
import type { Cache } from "./resources/cache.ts";
import type { Shot } from "./plan/camera.ts";
import type { SceneContent } from "./load/content.ts";
import type { Lighting } from "./plan/lights.ts";
import type { RenderOptions } from "./options.ts";
import type { Recorder } from "./resources/recorder.ts";
import type { Target } from "./resources/targets.ts";
import type { Decoded } from "./resources/textures.ts";

/** All that goes into recording one picture. */
export interface Job {
  device: Device;
  cache: Cache;
  content: SceneContent;
  spec: SceneSpec;
  stage: Stage;
  debug: RenderOptions["debug"];
  shot: Shot;
  lighting: Lighting;
  images: Map<Picture, Decoded>;
  /** A repeat's swaps change which is which in these two. */
  targets: Map<string, Target>;
  buffers: Map<string, Buffer>;
  /** The submission that is being recorded; a long simulation takes several. */
  recorder: Recorder;
}
