import { type Adapter, type Device, TimeoutError, UnsupportedError, ValidationError } from "../../gpu/mod.ts";
import { compileStages } from "../load.ts";
import type { Script } from "../script.ts";
import { Execution, type Failure } from "./execution.ts";
import { deviceOptionsFor, openDevice } from "./support.ts";

/** A script has passed if it was not skipped and has no failures. */
export interface ScriptResult {
  /** What the device lacks. */
  skipped?: string;
  failures: Failure[];
}

const MOST_DEVICES = 4;

/**
 * Runs scripts one after another. Each gets a device with just what it requires, and leaves nothing on it, so that
 * sharing devices cannot make a result depend on the scripts before.
 */
export class ScriptRunner implements Disposable {
  /** By what they have turned on. The least recently used comes first. */
  readonly #devices = new Map<string, Device>();

  /** The adapter must outlive the runner. */
  constructor(readonly adapter: Adapter) {}

  /** Throws for a script that is at fault, and for what the validation layer says of it. */
  async run(script: Script): Promise<ScriptResult> {
    let failures: Failure[] = [];
    try {
      using execution = await this.start(script);
      failures = execution.failures;
      await execution.run();
      execution.device.adapter.throwMessages();
    } catch (error) {
      if (error instanceof UnsupportedError) {
        const skipped = `${this.adapter.info.name} lacks ${error.missing.join(", ")}`;
        return failures.length > 0 ? { failures } : { skipped, failures };
      }
      // The device may be left with work that hangs, or with half of what was to be done.
      if (error instanceof TimeoutError || error instanceof ValidationError) {
        this.#close([...this.#devices.keys()].at(-1)!);
      }
      throw error;
    }
    return { failures };
  }

  /** Makes a script ready to run. What the device lacks is told before any fault of the script. */
  async start(script: Script): Promise<Execution> {
    const options = deviceOptionsFor(this.adapter, script.requires);
    if (script.fault) throw script.fault;
    const shaders = await compileStages(script);
    const included = new Set([...shaders.values()].flatMap(({ files }) => files));
    script.files.push(...included.difference(new Set(script.files)));

    const key = JSON.stringify(options);
    if (this.#devices.get(key)?.lost) this.#close(key);
    const device = this.#devices.get(key) ?? openDevice(this.adapter, options);
    this.#devices.delete(key);
    this.#devices.set(key, device);
    if (this.#devices.size > MOST_DEVICES) this.#close([...this.#devices.keys()][0]);
    return new Execution(device, script, shaders);
  }

  #close(key: string): void {
    using _device = this.#devices.get(key);
    this.#devices.delete(key);
  }

  [Symbol.dispose](): void {
    for (const key of this.#devices.keys()) this.#close(key);
  }
}
