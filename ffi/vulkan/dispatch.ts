/** Turns commands into the functions of one instance or device. @module */
import { EnvironmentError } from "../../lib/base/errors.ts";
import { bindExport, type Level, lookUp, type Native } from "../loader/mod.ts";

/** A C function, and where it comes from. One object stands for it everywhere. */
export interface Prototype {
  /** Its name, then its aliases. */
  names: string[];
  /** The versions and extensions that bring it. */
  from: string[];
  signature: Deno.ForeignFunction;
  /** A faster way to call it under its first name. */
  exported?: Native | null;
}

export function withExport(prototype: Prototype): Prototype {
  return { ...prototype, exported: bindExport(prototype.names[0], prototype.signature) };
}

export function missingCommand({ names, from }: Prototype): EnvironmentError {
  const needs = from.map((source) => source.replace(/^VK_VERSION_(\d+)_/, "Vulkan $1.")).join(" or ");
  return new EnvironmentError(`${names[0]} is not available`, { remedy: needs && `it needs ${needs}` });
}

/** The functions of one instance or device, or the global ones. */
export class Dispatch {
  readonly #functions = new Map<Prototype, Native>();

  constructor(private readonly level: Level, private readonly handle: bigint) {}

  /** The function, or undefined if it is absent here. */
  find({ names, signature, exported }: Prototype): Native | undefined {
    for (const name of names) {
      const native = lookUp(this.level, this.handle, name, signature);
      if (native) return name === names[0] && exported ? exported : native;
    }
    return undefined;
  }

  /** The function. Throws if it is absent here. */
  get(prototype: Prototype): Native {
    return this.#functions.get(prototype) ?? this.#load(prototype);
  }

  #load(prototype: Prototype): Native {
    const native = this.find(prototype);
    if (!native) throw missingCommand(prototype);
    this.#functions.set(prototype, native);
    return native;
  }
}

export const GLOBAL: Dispatch = new Dispatch("Instance", 0n);
