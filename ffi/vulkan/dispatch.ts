/** Turns commands into the functions of one instance or device. @module */
import { EnvironmentError } from "../../lib/base/errors.ts";
import { bindExport, type Level, lookUp, type Native } from "../loader/mod.ts";
import { lockedIfNeeded, withLoaderLock } from "./loader_lock.ts";
import { makeVersion } from "./versions.ts";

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

/** The version that brought a command into the core, if one did. */
export function coreVersionOf({ from }: Pick<Prototype, "from">): number | undefined {
  const [, major, minor] = /VK_VERSION_(\d+)_(\d+)/.exec(from.join()) ?? [];
  return major ? makeVersion(Number(major), Number(minor)) : undefined;
}

/** The functions of one instance or device, or the global ones. */
export class Dispatch {
  /** The version that the instance, device and layer share. It is not known for a handle that was made elsewhere. */
  version = Infinity;
  readonly #functions = new Map<Prototype, Native>();

  constructor(private readonly level: Level, private readonly handle: bigint) {}

  /** The function, or undefined if it is absent here. */
  find({ names, from, signature, exported }: Prototype): Native | undefined {
    // A driver may give a pointer for a core name beyond the version, and that must not be called.
    const isBeyond = (coreVersionOf({ from }) ?? 0) > this.version;
    for (const name of names.slice(isBeyond ? 1 : 0)) {
      // For a name that it does not know, the loader walks its devices.
      const native = withLoaderLock(() => lookUp(this.level, this.handle, name, signature));
      if (native) return lockedIfNeeded(names[0], name === names[0] && exported ? exported : native);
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
