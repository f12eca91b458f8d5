/**
 * Messages from layers and drivers. They may come from any thread, and Deno makes a foreign thread wait until the
 * event loop runs its callback, which deadlocks with a blocking call. So the callback lives in a worker that does
 * nothing else, and has posted each message by the time that it returns. @module
 */
import { EnvironmentError } from "../../lib/base/errors.ts";
import { DebugUtilsMessageSeverityEXT as Severity, DebugUtilsMessageTypeEXT as Type } from "./generated/enums.js";
import { type DebugMessage, listen, type ListenerData } from "./message_worker.ts";
import type * as vk from "./generated/types/namespace.ts";
import { structTable } from "./tables.ts";

/** Which messages a {@link MessageLog} gets. */
export interface MessageLogOptions {
  /** By default warnings and errors. */
  severity?: vk.DebugUtilsMessageSeverityEXT;
  /** By default general, validation and performance messages. */
  types?: vk.DebugUtilsMessageTypeEXT;
  /** Asks the layer to fail a command that it reports an error for, so that the command never reaches the driver. */
  stopOnError?: boolean;
}

const START_TIMEOUT_MS = 60_000;

/** The one worker that serves every log. It does not keep the process alive. */
class Listener {
  readonly callback: bigint;
  readonly logs = new Map<bigint, DebugMessage[]>();
  readonly #posted = new Int32Array(new SharedArrayBuffer(4));
  readonly #receive: () => unknown;
  #received = 1;

  constructor() {
    // An import would cost every program 25 ms.
    const threads = process.getBuiltinModule("node:worker_threads");
    const { port1, port2 } = new threads.MessageChannel();
    const offsets = Object.fromEntries(structTable.get("DebugUtilsMessengerCallbackDataEXT")!.members);
    const workerData: ListenerData = { port: port2, posted: this.#posted, offsets, errorSeverity: Severity.Error };
    const script = `(${listen})(process.getBuiltinModule("node:worker_threads").workerData)`;
    new threads.Worker(script, { eval: true, workerData, transferList: [port2] }).unref();
    if (Atomics.wait(this.#posted, 0, 0, START_TIMEOUT_MS) === "timed-out") {
      throw new EnvironmentError("the thread that takes Vulkan's messages did not start");
    }
    this.#receive = (): unknown => threads.receiveMessageOnPort(port1)!.message;
    this.callback = this.#receive() as bigint;
  }

  /** Hands what has been posted to the logs. */
  deliver(): void {
    for (; this.#received < Atomics.load(this.#posted, 0); this.#received++) {
      const [log, message] = this.#receive() as [bigint, DebugMessage];
      this.logs.get(log)?.push(message);
    }
  }
}

let listener: Listener | undefined;
let logCount = 0n;

/** Collects the messages of `VK_EXT_debug_utils` from every thread, until they are taken. */
export class MessageLog {
  /** For `createDebugUtilsMessengerEXT`, and to chain to `createInstance` for the messages of its start and end. */
  readonly createInfo: vk.DebugUtilsMessengerCreateInfoEXT;
  /** The messenger's user data. The worker takes an odd one to mean `stopOnError`. */
  readonly #id: bigint;
  readonly #messages: DebugMessage[] = [];

  /** The first log of a program starts a thread. */
  constructor(options: MessageLogOptions = {}) {
    this.#id = 2n * ++logCount + BigInt(options.stopOnError ?? false);
    listener ??= new Listener();
    listener.logs.set(this.#id, this.#messages);
    this.createInfo = {
      messageSeverity: options.severity ?? Severity.Warning | Severity.Error,
      messageType: options.types ?? Type.General | Type.Validation | Type.Performance,
      userCallback: listener.callback,
      userData: this.#id,
    };
  }

  /** The messages since the last call, oldest first. Those of every command that has returned are among them. */
  take(): DebugMessage[] {
    listener!.deliver();
    return this.#messages.splice(0);
  }

  /** Drops later messages. A messenger that still uses the log stays safe. */
  [Symbol.dispose](): void {
    listener!.deliver();
    listener!.logs.delete(this.#id);
  }
}
