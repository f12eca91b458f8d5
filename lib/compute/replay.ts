import type { CommandList, Commands, Device, QueueKind } from "../gpu/mod.ts";
import type { Arguments } from "./arguments.ts";
import { GpuArray } from "./gpu_array.ts";

/** A kept list keeps its arrays alive, so only small ones may be in it. For larger ones, recording hardly counts. */
const MOST_BYTES = 2 ** 20;

type Uses = [array: GpuArray, writes: boolean][];

/** Whether a value cannot change unseen between two calls. A list or an object could. */
function isFixed(value: unknown): boolean {
  return value instanceof GpuArray ? value.peek().size <= MOST_BYTES : typeof value !== "object";
}

/** Keeps the commands of a small dispatch that is repeated exactly, since recording takes a third of its time. */
export class Replay implements Disposable {
  #call: unknown[] = [];
  #kept?: { list: CommandList; uses: Uses };

  constructor(private readonly device: Device) {}

  /** The recorded commands, from the second of a series of equal calls on. */
  find(
    args: Arguments,
    grid: unknown[],
    queue: QueueKind | undefined,
    record: (commands: Commands) => Uses,
  ): { list: CommandList; uses: Uses } | undefined {
    const call = [queue, ...grid];
    for (const name in args) call.push(name, args[name]);
    if (call.length !== this.#call.length || !call.every((value, i) => Object.is(value, this.#call[i]))) {
      this[Symbol.dispose]();
      if (call.every(isFixed)) this.#call = call;
      return undefined;
    }
    if (this.#kept) return this.#kept;
    const uses: Uses = [];
    const list = this.device.record((commands) => uses.push(...record(commands)), { queue });
    this.#kept = { list, uses };
    return this.#kept;
  }

  [Symbol.dispose](): void {
    this.#kept?.list[Symbol.dispose]();
    this.#kept = undefined;
    this.#call = [];
  }
}
