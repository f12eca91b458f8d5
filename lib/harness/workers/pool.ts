/** Worker processes that keep their device from case to case, and are replaced when they cannot be trusted. @module */
import { EnvironmentError, InputError } from "../../base/mod.ts";
import type { CasePlan, KindOptions, Outcome } from "../kinds/kind.ts";
import { chosenKind, KINDS } from "../kinds/table.ts";
import type { Cause } from "../results/result.ts";
import { WorkerProcess } from "./process.ts";
import type { DeviceChoice, Service } from "./protocol.ts";

const START_SECONDS = 120;
/** What a worker gets beyond a program's timeout, to compare its outputs. */
const COMPARE_SECONDS = 600;
/** A timeout that suits one case may be too short for compiling a whole batch. */
const MIN_PRECOMPILE_SECONDS = 15;
/** Each worker costs a start-up and a device's memory, which more cores rarely pay back. */
const MAX_DEFAULT_JOBS = 8;
/** After these, the device or the layer may be in a state that would reach the next case. */
const UNSAFE_AFTER: Cause[] = ["crash", "timeout", "validation", "environment"];

type Opened = ReturnType<Service["open"]>;

/** A place in the pool, which keeps a worker and replaces it when needed. */
export class WorkerSlot {
  #worker?: WorkerProcess;
  #opened?: Opened;
  #firstMemory?: number;

  constructor(private readonly pool: Pool) {}

  /** Starts a worker if there is none. Throws if it gets no device, since no case could run then. */
  async open(kinds: string[], retries: number = 1): Promise<Opened> {
    const needsDevice = kinds.some((kind) => KINDS[kind].needsDevice);
    if (this.#worker?.alive && (this.#opened!.device || !needsDevice)) return this.#opened!;
    this.#worker?.kill();
    const worker = this.#worker = this.pool.takeWorker();
    this.#firstMemory = undefined;
    const { value, failure } = await worker.request("open", { ...this.pool.deviceSettings, kinds }, START_SECONDS);
    if (!failure) return this.#opened = value!;
    const diedByItself = !worker.killed;
    worker.kill();
    const { cause, message } = failure;
    if (cause === "input" && this.pool.pinnedBy) {
      const remedy = "pass another as --device, or install the driver: lavapipe is in the package mesa-vulkan-drivers";
      throw new InputError(`this machine lacks the "device" that it names (${message})`, {
        at: this.pool.pinnedBy,
        remedy,
      });
    }
    if (cause === "input") throw new InputError(message);
    if (cause === "crash" && retries > 0 && diedByItself) return this.open(kinds, retries - 1);
    throw new EnvironmentError(cause === "environment" ? message : `cannot open the device: ${message}`);
  }

  /** Compiles a batch's shaders ahead to save time. An error is ignored here, since its case will meet it again. */
  async precompile(plans: CasePlan[]): Promise<void> {
    const seconds = Math.max(plans[0].timeout, MIN_PRECOMPILE_SECONDS);
    const { failure } = await this.#worker!.request("precompile", plans, seconds);
    if (failure) this.#worker!.kill();
  }

  async run(plan: CasePlan): Promise<Outcome> {
    await this.open([plan.kind]);
    const { isolated } = KINDS[plan.kind];
    const seconds = plan.timeout + (isolated ? COMPARE_SECONDS : 0);
    const { value, failure, memory = 0 } = await this.#worker!.request("run", plan, seconds);
    const outcome = value ?? { faults: [failure!] };
    this.#firstMemory ??= memory;
    const hasGrown = memory > this.#firstMemory + this.pool.maxGrowth;
    const cause = isolated ? failure?.cause : outcome.faults?.[0]?.cause;
    // A pipeline that drew a known message is cached, and would not give it again to a case that does not know it.
    const mayHaveTolerated = !isolated && plan.knownMessages.length > 0;
    if (hasGrown || mayHaveTolerated || UNSAFE_AFTER.includes(cause)) this.#worker!.kill();
    return outcome;
  }
}

export class Pool implements AsyncDisposable {
  /** Drivers keep what they have compiled, so a worker that has grown by this many bytes makes way for a new one. */
  maxGrowth: number = 256 * 2 ** 20;
  readonly #slots: WorkerSlot[] = [];
  readonly #workers = new Set<WorkerProcess>();
  /**
   * The first worker, which is started early so that it loads while the configuration is read and the cases are found.
   */
  #first?: WorkerProcess;
  pinnedBy?: string;
  #choice?: DeviceChoice;
  #closed = false;

  constructor(private readonly options: KindOptions & { jobs?: number }) {
    this.#first = this.#spawn();
  }

  /**
   * Chooses the device, and ends workers that use another one. `pinnedBy` is the configuration, if it names the device.
   */
  useDevice(choice: DeviceChoice, pinnedBy?: string): void {
    this.pinnedBy = pinnedBy;
    if (this.#choice && JSON.stringify(choice) !== JSON.stringify(this.#choice)) this.interrupt();
    this.#choice = choice;
  }

  /** lavapipe would start a thread a core in every worker. Twice a fair share keeps cores busy at a run's end. */
  get deviceSettings(): DeviceChoice & { threads: number } {
    const cores = navigator.hardwareConcurrency;
    return { ...this.#choice, threads: Math.min(cores, Math.ceil(2 * cores / this.#slots.length)) };
  }

  /** As many slots as `cases` can keep busy. */
  slots(cases: number): WorkerSlot[] {
    const { jobs = Math.min(navigator.hardwareConcurrency, MAX_DEFAULT_JOBS) } = this.options;
    while (this.#slots.length < Math.min(jobs, cases)) this.#slots.push(new WorkerSlot(this));
    return this.#slots.slice(0, cases);
  }

  takeWorker(): WorkerProcess {
    if (this.#closed) throw new EnvironmentError("the run was stopped");
    const worker = this.#first?.alive ? this.#first : this.#spawn();
    this.#first = undefined;
    return worker;
  }

  /** Ends every worker at once. Their slots start new ones when next used. */
  interrupt(): void {
    for (const worker of this.#workers) worker.kill();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#closed = true;
    this.interrupt();
    await Promise.all([...this.#workers].map(({ ended }) => ended));
  }

  #spawn(): WorkerProcess {
    const kind = chosenKind(this.options);
    const worker = new WorkerProcess(!kind || KINDS[kind].needsDevice);
    this.#workers.add(worker);
    worker.ended.then(() => this.#workers.delete(worker));
    return worker;
  }
}
