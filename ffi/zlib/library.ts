/** The file of each library by system. zlib's `unsigned long` has 32 bits on Windows, which has no such file anyway. */
const FILES: Record<string, Record<string, string | undefined>> = {
  libdeflate: { linux: "libdeflate.so.0" },
  zlib: { linux: "libz.so.1", darwin: "libz.1.dylib" },
};

const LOADER = {
  dlopen: { parameters: ["buffer", "i32"], result: "pointer" },
  dlsym: { parameters: ["pointer", "buffer"], result: "pointer" },
} as const;
const RTLD_NOW = 2;

type Functions = Record<string, Deno.ForeignFunction>;

/** By the table that describes them. */
const loaded = new WeakMap<Functions, object | undefined>();

const cString = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(`${text}\0`);

/**
 * The library stays in the process, since opening it takes a millisecond. The C library opens it, because one that
 * `Deno.dlopen` left open would count as a leak in a user's test.
 */
function load(file: string, functions: Functions): object | undefined {
  let libc: Deno.DynamicLibrary<typeof LOADER> | undefined;
  try {
    libc = Deno.dlopen(Deno.build.os === "darwin" ? "libSystem.B.dylib" : "libdl.so.2", LOADER);
    const { dlopen, dlsym } = libc.symbols;
    const library = dlopen(cString(file), RTLD_NOW);
    const bound: Record<string, unknown> = {};
    for (const [key, signature] of Object.entries(functions)) {
      const address = library && dlsym(library, cString(signature.name ?? key));
      if (!address) return undefined;
      const pointer = new Deno.UnsafeFnPointer(address as Deno.PointerObject<Deno.ForeignFunction>, signature);
      bound[key] = pointer.call.bind(pointer);
    }
    return bound;
  } catch {
    return undefined;
  } finally {
    libc?.close();
  }
}

/** The functions of a library, or undefined if it cannot be used. */
export function tryLibrary<Table extends Functions>(
  name: "libdeflate" | "zlib",
  functions: Table,
): Deno.DynamicLibrary<Table>["symbols"] | undefined {
  const file = FILES[name][Deno.build.os];
  // Asking first spares users a prompt for a permission that is not needed.
  if (!file || Deno.permissions.querySync({ name: "ffi" }).state !== "granted") return undefined;
  return loaded.getOrInsertComputed(functions, () => load(file, functions)) as Deno.DynamicLibrary<Table>["symbols"];
}
