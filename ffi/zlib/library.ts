/** The file of each library by system. zlib's `unsigned long` has 32 bits on Windows, which has no such file anyway. */
const FILES: Record<string, Record<string, string | undefined>> = {
  libdeflate: { linux: "libdeflate.so.0" },
  zlib: { linux: "libz.so.1", darwin: "libz.1.dylib" },
};

const missing = new Set<string>();

/**
 * Opens a library for one piece of work, or gives undefined. Keeping it open would save a fraction of a millisecond,
 * but count as a leak in a user's test.
 */
export function tryLibrary<Symbols extends Deno.ForeignLibraryInterface>(
  name: "libdeflate" | "zlib",
  symbols: Symbols,
): Disposable & Pick<Deno.DynamicLibrary<Symbols>, "symbols"> | undefined {
  const file = FILES[name][Deno.build.os];
  // Asking first spares users a prompt for a permission that is not needed.
  if (!file || missing.has(name) || Deno.permissions.querySync({ name: "ffi" }).state !== "granted") return undefined;
  try {
    const library = Deno.dlopen(file, symbols);
    return { symbols: library.symbols, [Symbol.dispose]: () => library.close() };
  } catch {
    missing.add(name);
    return undefined;
  }
}
