/** Worker processes that keep their device from case to case, and are replaced when they cannot be trusted. @module */
import { EnvironmentError, InputError } from "../../base/mod.ts";
import type { KindName } from "../project/cases.ts";
import { Child, Fault } from "./child.ts";
import type { DeviceChoice, Job, Outcome, Service } from "./protocol.ts";
import type { Cause } from "../reports/report.ts";

const START_SECONDS = 120;
/** A timeout that suits one case may be too short for compiling a whole batch. */
const LEAST_PREPARE_SECONDS = 15;
/** Each worker costs a start-up and a device's memory, which more cores rarely pay back. */
const MOST_DEFAULT_JOBS = 8;
/** After these, the device or the layer may be in a state that would reach the next case. */
const TAINTING: (Cause | undefined)[] = ["crash", "timeout", "validation", "environment"];

type Opened = ReturnType<Service["open"]>;

/** A place in the pool, which always has a fit worker or starts one. */
export class Lane {
  #child?: Child;
  #opened?: Opened;
  #firstMemory?: number;

  constructor(private readonly pool: Pool) {}

  /** Starts a worker if there is none. Throws if it gets no device, since no case could run then. */
  async open(kinds: KindName[], retries: number = 1): Promise<Opened> {
    if (this.#child?.alive) return this.#opened!;
    const child = this.#child = this.pool.takeChild();
    this.#firstMemory = undefined;
    try {
      return this.#opened = await child.request("open", { ...this.pool.deviceSettings, kinds }, START_SECONDS);
    } catch (error) {
      const diedByItself = !child.dismissed;
      child.kill();
      if (!(error instanceof Fault)) throw error;
      const { cause, message } = error.verdict;
      if (cause === "input") throw new InputError(message!);
      if (cause === "crash" && retries > 0 && diedByItself) return this.open(kinds, retries - 1);
      throw new EnvironmentError(cause === "environment" ? message! : `cannot open the device: ${message}`);
    }
  }

  /** Only saves time: whatever goes wrong here happens again to the case that causes it, and to no other. */
  async prepare(jobs: Job[], seconds: number): Promise<void> {
    await this.#child!.request("prepare", jobs, Math.max(seconds, LEAST_PREPARE_SECONDS)).catch(() =>
      this.#child!.kill()
    );
  }

  async run(job: Job, seconds: number): Promise<Outcome> {
    await this.open([job.kind]);
    const child = this.#child!;
    const outcome = await child.request("run", job, seconds).catch((error): Outcome => {
      if (!(error instanceof Fault)) throw error;
      return { verdict: error.verdict };
    });
    this.#firstMemory ??= child.memory;
    if (TAINTING.includes(outcome.verdict?.cause) || child.memory > this.#firstMemory + this.pool.mostGrowth) {
      child.kill();
    }
    return outcome;
  }
}

export class Pool implements AsyncDisposable {
  /** Drivers keep what they have compiled, so a worker that has grown by this many bytes makes way for a new one. */
  mostGrowth: number = 256 * 2 ** 20;
  readonly #lanes: Lane[] = [];
  readonly #children = new Set<Child>();
  /** It starts up while the configuration is read and the cases are found. */
  #first?: Child = this.#spawn();
  #closed = false;

  constructor(private readonly options: DeviceChoice & { jobs?: number }) {}

  /** lavapipe would start a thread a core in every worker. Twice a fair share keeps cores busy at a run's end. */
  get deviceSettings(): DeviceChoice & { threads: number } {
    const { device, validation } = this.options;
    const cores = navigator.hardwareConcurrency;
    return { device, validation, threads: Math.min(cores, Math.ceil(2 * cores / this.#lanes.length)) };
  }

  /** As many lanes as `cases` can keep busy. */
  lanes(cases: number): Lane[] {
    const { jobs = Math.min(navigator.hardwareConcurrency, MOST_DEFAULT_JOBS) } = this.options;
    while (this.#lanes.length < Math.min(jobs, cases)) this.#lanes.push(new Lane(this));
    return this.#lanes.slice(0, cases);
  }

  takeChild(): Child {
    if (this.#closed) throw new EnvironmentError("the run was stopped");
    const child = this.#first?.alive ? this.#first : this.#spawn();
    this.#first = undefined;
    return child;
  }

  /** Ends every worker at once. Their lanes start new ones when next used. */
  interrupt(): void {
    for (const child of this.#children) child.kill();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#closed = true;
    this.interrupt();
    await Promise.all([...this.#children].map(({ ended }) => ended));
  }

  #spawn(): Child {
    const child = new Child();
    this.#children.add(child);
    child.ended.then(() => this.#children.delete(child));
    return child;
  }
}
