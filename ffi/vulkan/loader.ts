/** Finds the Vulkan loader, and turns commands into functions. @module */
import { EnvironmentError, messageOf } from "../../lib/base/errors.ts";

const LOADERS: Record<string, [paths: string[], remedy: string]> = {
  linux: [["libvulkan.so.1", "libvulkan.so"], "install it, for example with `apt-get install libvulkan1`"],
  windows: [["vulkan-1.dll"], "install a graphics driver or the Vulkan runtime"],
  darwin: [
    [
      "libvulkan.1.dylib",
      "/usr/local/lib/libvulkan.1.dylib",
      "/opt/homebrew/lib/libvulkan.1.dylib",
      "libMoltenVK.dylib",
    ],
    "install the Vulkan SDK, or run `brew install vulkan-loader molten-vk`",
  ],
};

// Pointers cross as u64, since a bigint is cheaper to make and to pass than a pointer object.
const GET_ADDRESS = { parameters: ["u64", "buffer"], result: "u64" } as const;
const ENTRY_POINTS = { vkGetInstanceProcAddr: GET_ADDRESS, vkGetDeviceProcAddr: GET_ADDRESS };

export type Native = (...args: unknown[]) => unknown;

/** A C function, and where it comes from. One object stands for it everywhere. */
export interface Prototype {
  /** Its name, then its aliases. */
  names: string[];
  /** The versions and extensions that bring it. */
  from: string[];
  signature: Deno.ForeignFunction;
  /** The loader's own export, once it has been looked for. */
  exported?: Native | null;
}

interface Loader {
  path: string;
  library: Deno.DynamicLibrary<typeof ENTRY_POINTS>;
}

let loader: Loader | undefined;

function openLoader(): Loader {
  const chosen = Deno.env.get("VKGOLD_VULKAN_LOADER");
  const [paths, remedy] = chosen
    ? [[chosen], "correct or unset VKGOLD_VULKAN_LOADER"]
    : LOADERS[Deno.build.os] ?? LOADERS.linux;
  const failures: unknown[] = [];
  for (const path of paths) {
    try {
      return { path, library: Deno.dlopen(path, ENTRY_POINTS) };
    } catch (error) {
      if (error instanceof Deno.errors.NotCapable) throw error;
      failures.push(error);
    }
  }
  const reason = messageOf(failures[0]).replace(/^(Could not open library: )+/, "").split("\n")[0];
  throw new EnvironmentError(`cannot open the Vulkan loader (${reason})`, { remedy, cause: failures[0] });
}

/** The name or path of the loader in use. Opens it, or throws an `EnvironmentError` that says how to get one. */
export function loaderPath(): string {
  return (loader ??= openLoader()).path;
}

/** The functions of one instance or device, or the global ones. */
export class Dispatch {
  readonly #level: keyof typeof ENTRY_POINTS;
  readonly #handle: bigint;
  readonly #functions = new Map<Prototype, Native>();

  constructor(level: "Instance" | "Device", handle: bigint) {
    this.#level = `vkGet${level}ProcAddr`;
    this.#handle = handle;
  }

  /** The function, or undefined if it is absent here. */
  find(prototype: Prototype): Native | undefined {
    const { path, library } = loader ??= openLoader();
    for (const name of prototype.names) {
      // An export would crash where the command is absent, so this lookup comes first.
      const address = library.symbols[this.#level](this.#handle, new TextEncoder().encode(`${name}\0`));
      if (!address) continue;
      // Calling an export takes a few nanoseconds, and calling through a pointer hundreds.
      if (name === prototype.names[0]) {
        prototype.exported ??= Deno.dlopen(path, { [name]: { ...prototype.signature, optional: true } })
          .symbols[name] as Native | null;
        if (prototype.exported) return prototype.exported;
      }
      const pointer = new Deno.UnsafeFnPointer(Deno.UnsafePointer.create(address)!, prototype.signature);
      return (...args) => (pointer.call as Native)(...args);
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

export function missingCommand({ names, from }: Prototype): EnvironmentError {
  const needs = from.map((source) => source.replace(/^VK_VERSION_(\d+)_/, "Vulkan $1.")).join(" or ");
  return new EnvironmentError(`${names[0]} is not available`, { remedy: needs && `it needs ${needs}` });
}

export const GLOBAL: Dispatch = new Dispatch("Instance", 0n);
