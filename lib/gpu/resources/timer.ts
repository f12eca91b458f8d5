import * as vk from "../../../ffi/vulkan/mod.ts";
import { InputError } from "../../base/mod.ts";
import type { Recording } from "../commands/recording.ts";
import type { Scheduler } from "../commands/scheduler.ts";
import type { QueueKind } from "../context.ts";
import { UnsupportedError } from "../errors.ts";
import { type Named, Resource } from "./resource.ts";

/** Measures commands by the GPU's clock, with a pair of timestamp queries. See `Commands.time`. */
export class Timer extends Resource {
  readonly #scheduler: Scheduler;
  readonly #pool: vk.QueryPool;
  /** The valid bits of a timestamp, on the queue where it was last recorded. */
  #bits = 64;

  /** @internal */
  constructor(scheduler: Scheduler, { name }: Named) {
    super(scheduler.context, "timer", name);
    this.#scheduler = scheduler;
    const { adapter, raw } = this.context;
    if (!adapter.limits.timestampComputeAndGraphics) throw new UnsupportedError(adapter.info.name, ["timestamps"]);
    this.#pool = this.context.named(raw.createQueryPool({ queryType: vk.QueryType.Timestamp, queryCount: 2 }), name);
    raw.resetQueryPool(this.#pool, 0, 2);
  }

  /** The milliseconds that the timed commands took when they last ran. */
  async read(): Promise<number> {
    this.assertUsable();
    const { context } = this;
    await Promise.all(this.#scheduler.pending(this).map((submission) => submission.wait()));
    const ticks = new BigUint64Array(2);
    const result = context.guard(() =>
      context.raw.getQueryPoolResults(this.#pool, 0, 2, ticks, 8, vk.QueryResult.Result64)
    );
    if (result !== vk.Result.Success) throw new InputError(`${this.label} has timed nothing yet`);
    return Number(BigInt.asUintN(this.#bits, ticks[1] - ticks[0])) * context.adapter.limits.timestampPeriod / 1e6;
  }

  /** @internal */
  record(recording: Recording, queue: QueueKind, commands: () => void): void {
    const { queueFamilies, families } = this.context;
    this.#bits = queueFamilies[families[queue]].timestampValidBits;
    recording.keep(this);
    recording.use([{ resource: this, write: true }]);
    recording.raw.resetQueryPool(this.#pool, 0, 2);
    recording.raw.writeTimestamp2(vk.PipelineStage2.AllCommands, this.#pool, 0);
    commands();
    recording.raw.writeTimestamp2(vk.PipelineStage2.AllCommands, this.#pool, 1);
  }

  /** @internal */
  protected destroy(): void {
    this.#pool.destroy();
  }
}
