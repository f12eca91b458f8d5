import { InputError } from "../base/mod.ts";
import type { CommandList, Commands, Device, RecordOptions, SubmitOptions, Timer } from "../gpu/mod.ts";
import type { Arguments } from "./arguments.ts";
import type { GpuArray } from "./gpu_array.ts";
import type { Grid, Kernel } from "./kernel.ts";

/** Records the steps of a sequence, each of which sees all that the earlier ones did. */
export class Steps {
  readonly #commands: Commands;
  readonly #noteUse: (array: GpuArray, writes: boolean) => void;

  /** @internal */
  constructor(commands: Commands, noteUse: (array: GpuArray, writes: boolean) => void) {
    this.#commands = commands;
    this.#noteUse = noteUse;
  }

  /** Dispatches a kernel. Plain values are fixed now; arrays and images are read when the sequence runs. */
  run(kernel: Kernel, args: Arguments, grid: Grid): void {
    for (const [array, writes] of kernel.record(this.#commands, args, grid)) this.#noteUse(array, writes);
  }

  /** Copies all of `source` to the start of `target`. */
  copy(source: GpuArray, target: GpuArray): void {
    if (source.dtype !== target.dtype) {
      throw new InputError(`cannot copy ${source.dtype} to an array of ${target.dtype}`);
    }
    this.#commands.copyBuffer(source.peek(), target.peek());
    this.#noteUse(source, false);
    this.#noteUse(target, true);
  }

  /** Sets every element to zero. */
  clear(target: GpuArray): void {
    this.#commands.fillBuffer(target.peek());
    this.#noteUse(target, true);
  }

  /** Has `timer`, from `gpu.createTimer()`, measure the steps that `timed` records. */
  time(timer: Timer, timed: () => void): void {
    this.#commands.time(timer, timed);
  }
}

/** Steps that were recorded once, and run in one submission as often as wanted. */
export class Sequence implements Disposable {
  readonly #device: Device;
  readonly #list: CommandList;
  /** Whether each array is written. */
  readonly #arrays = new Map<GpuArray, boolean>();

  /**
   * Use `Gpu.sequence`.
   * @internal
   */
  constructor(device: Device, record: (steps: Steps) => void, options?: RecordOptions) {
    const noteUse = (array: GpuArray, writes: boolean): void => {
      this.#arrays.set(array, this.#arrays.get(array) || writes);
    };
    this.#device = device;
    this.#list = device.record((commands) => record(new Steps(commands, noteUse)), options);
  }

  /**
   * Submits at once, and resolves when the device is done. Runs that share an array take place in the order of the
   * calls.
   */
  async run(options?: Pick<SubmitOptions, "timeout">): Promise<void> {
    for (const [array, writes] of this.#arrays) array.use(writes);
    await this.#device.submit(this.#list, options);
  }

  /** Frees it, once the device is done with it. */
  [Symbol.dispose](): void {
    this.#list[Symbol.dispose]();
  }
}
