import type { Device } from "../../gpu/mod.ts";
import type { ImageSource } from "../../scene/mod.ts";
import type { Cache } from "./cache.ts";
import type { Recorder } from "./recorder.ts";

export type Decoded = Awaited<ReturnType<ImageSource["decode"]>>;

/** What GPU resources are made with, and where they are kept. */
export interface Resources {
  readonly device: Device;
  readonly cache: Cache;
  readonly images: ReadonlyMap<ImageSource, Decoded>;
  /** The submission that is being recorded; a long simulation takes several. */
  readonly recorder: Recorder;
}
