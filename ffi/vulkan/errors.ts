import { EnvironmentError } from "../../lib/base/errors.ts";
import { cName } from "./enum_text.ts";
import { Result } from "./generated/enums.js";

const REMEDIES = new Map<Result, string>([
  [Result.ErrorIncompatibleDriver, "install a Vulkan driver, such as the package mesa-vulkan-drivers"],
  [Result.ErrorOutOfHostMemory, "free some memory, or ask for less"],
  [Result.ErrorOutOfDeviceMemory, "free some memory, or ask for less"],
]);

/** A command returned an error code. */
export class VulkanError extends EnvironmentError {
  /** The command's C name. */
  readonly command: string;
  /** What it returned. */
  readonly result: Result;

  /** Names both in the message. */
  constructor(command: string, result: Result) {
    super(`${command} failed with ${cName(Result, result)}`, { remedy: REMEDIES.get(result) });
    this.command = command;
    this.result = result;
  }
}

/** A value cannot be given to the driver. The path to it grows as the error passes through structs and arrays. */
export class ArgumentError extends TypeError {
  readonly #problem: string;
  #path = "";

  constructor(problem: string) {
    super(problem);
    this.#problem = problem;
  }

  static expected(what: string, value: unknown): ArgumentError {
    const text = typeof value === "string" ? JSON.stringify(value) : undefined;
    const found = typeof value === "object" && value !== null ? value.constructor?.name : text ?? String(value);
    return new ArgumentError(`expected ${what}, not ${found}`);
  }

  /** Puts `step` before the path of an `ArgumentError`, and leaves other errors as they are. */
  static within(step: string, error: unknown): unknown {
    if (error instanceof ArgumentError) {
      error.#path = step + (/^\w/.test(error.#path) && !step.endsWith(" ") ? "." : "") + error.#path;
      error.message = `${error.#path.replace(/: $/, "")}: ${error.#problem}`;
    }
    return error;
  }
}
