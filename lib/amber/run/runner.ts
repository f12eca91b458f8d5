import { type Adapter, DevicePool, TimeoutError, UnsupportedError, ValidationError } from "../../gpu/mod.ts";
import { adviseTargetEnv, compileStages } from "../load.ts";
import type { Script } from "../script.ts";
import { Execution, type Failure } from "./execution.ts";
import { checkOffered, deviceOptionsFor } from "./support.ts";

/** A script has passed if it was not skipped and has no failures. */
export interface ScriptResult {
  /** What the device lacks. */
  skipped?: string;
  failures: Failure[];
}

/** Many conformance scripts are not strictly valid, since their suite runs without the layer. */
const VALIDATION_ADVICE = "With --validation off, only the script's own expectations count.";

/** Runs scripts. Each gets a device with just what it requires and leaves nothing on it, so none affects the next. */
export class ScriptRunner implements Disposable {
  readonly #pool: DevicePool;

  /** The adapter must outlive the runner. */
  constructor(readonly adapter: Adapter) {
    this.#pool = new DevicePool({ adapter });
  }

  /** Throws for an error in the script, and for a validation message. */
  async run(script: Script): Promise<ScriptResult> {
    let failures: Failure[] = [];
    try {
      await this.withExecution(script, async (execution) => {
        failures = execution.failures;
        await execution.run();
        execution.device.adapter.throwMessages();
      });
    } catch (error) {
      if (error instanceof ValidationError && failures.length === 0) error.message += `\n${VALIDATION_ADVICE}`;
      if (!(error instanceof UnsupportedError)) throw error;
      if (failures.length === 0) {
        return { skipped: `${this.adapter.info.name} lacks ${error.missing.join(", ")}`, failures };
      }
    }
    return { failures };
  }

  /** Compiles a script and hands it to `use` on a device. What the device lacks is thrown before any error in it. */
  async withExecution<Result>(script: Script, use: (execution: Execution) => Promise<Result>): Promise<Result> {
    const options = deviceOptionsFor(this.adapter, script.requires);
    if (script.deferredError) throw script.deferredError;
    const shaders = await compileStages(script).catch((error) => adviseTargetEnv(script, error));
    const included = new Set([...shaders.values()].flatMap(({ files }) => files));
    script.files.push(...included.difference(new Set(script.files)));
    if (options.onlyRequested) checkOffered(this.adapter, script, shaders);

    using lease = this.#pool.acquire(options);
    try {
      using execution = new Execution(lease.device, script, shaders);
      return await use(execution);
    } catch (error) {
      // The device may be left with work that hangs, or that is half done.
      if (error instanceof TimeoutError || error instanceof ValidationError) lease.discard();
      throw error;
    }
  }

  [Symbol.dispose](): void {
    this.#pool[Symbol.dispose]();
  }
}
