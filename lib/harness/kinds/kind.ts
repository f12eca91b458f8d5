import type { Adapter } from "../../gpu/mod.ts";
import type { Job, Outcome } from "../protocol.ts";
import type { DeviceRecord } from "../report.ts";

/** What the harness needs from a kind of case. A worker makes one of each, and keeps it. */
export interface Kind {
  /** Compiles the shaders of many cases at once. It has no effect but on the cache. */
  prepare(jobs: Job[]): Promise<void>;
  /** Throws for bad input, a validation message or a lost device. */
  run(job: Job): Promise<Outcome>;
}

export type KindFactory = (adapter: Adapter, device: DeviceRecord) => Kind;
