/** Turns our C sources into shared libraries, unless that has been done. @module */
import { join } from "node:path";
import { cacheFolder, EnvironmentError, statOf, writeFile } from "../../lib/base/mod.ts";

export interface CLibrary {
  /** What it is, for the message that it cannot be built. */
  purpose: string;
  /** The text of each C file and header, by its name. */
  sources: Record<string, string>;
  /** Flags for the linker, such as `-ldl`. */
  linkFlags?: string[];
}

const FLAGS = ["-shared", "-fPIC", "-O1", "-pthread", "-fvisibility=hidden"];

/** Where a packaged copy keeps its libraries, so that it needs no compiler. */
const PREBUILT = join(import.meta.dirname ?? ".", "prebuilt");

/** The name holds a hash of all that goes in, so no stale build is ever used. */
async function fileNameOf({ sources, linkFlags }: CLibrary): Promise<string> {
  const key = JSON.stringify([sources, FLAGS, linkFlags, Deno.build.target]);
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(key));
  return `${new Uint8Array(digest).toHex().slice(0, 32)}.so`;
}

/** A library that was built against a newer glibc does not load, and a cache may be shared with a container. */
function versionOfLibc(): string {
  try {
    const libc = Deno.dlopen("libc.so.6", { gnu_get_libc_version: { parameters: [], result: "pointer" } });
    const version = Deno.UnsafePointerView.getCString(libc.symbols.gnu_get_libc_version()!);
    libc.close();
    return `glibc-${version}`;
  } catch {
    return "libc";
  }
}

/** Writes the sources into `folder`, and compiles them into `output`. */
async function compile(library: CLibrary, folder: string, output: string): Promise<void> {
  const { purpose, sources, linkFlags = [] } = library;
  for (const [name, text] of Object.entries(sources)) writeFile(join(folder, name), text);
  const [compiler, ...ownFlags] = (Deno.env.get("CC")?.trim() || "cc").split(/\s+/);
  const sdk = Deno.env.get("VULKAN_SDK");
  const includes = sdk ? [`-I${join(sdk, "include")}`] : [];
  const units = Object.keys(sources).filter((name) => name.endsWith(".c"));
  const args = [...ownFlags, ...FLAGS, ...includes, ...units, ...linkFlags, "-o", output];
  const command = new Deno.Command(compiler, { args, cwd: folder });
  const result = await Promise.try(() => command.output()).catch(() => {});
  if (result?.success) return;

  const lines = new TextDecoder().decode(result?.stderr).split("\n");
  const firstError = lines.find((line) => line.includes("error")) ?? lines[0];
  const reason = result ? firstError : `${compiler} was not found`;
  const remedy = "install a C compiler and the Vulkan headers, as with `apt-get install gcc libc6-dev libvulkan-dev`";
  throw new EnvironmentError(`cannot build ${purpose} (${reason})`, { remedy });
}

/**
 * The path of a built library: the packaged one, or the one in the cache, which
 * is built if it is not there. A new build stays in the temporary `folder` too,
 * since the cache may not be writable.
 */
export async function builtLibrary(library: CLibrary, folder: string): Promise<string> {
  const name = await fileNameOf(library);
  const cached = join(cacheFolder("layer"), `${versionOfLibc()}-${name}`);
  const ready = [join(PREBUILT, name), cached].find((file) => statOf(file)?.size);
  if (ready) return Deno.realPathSync(ready);

  const built = join(folder, name);
  await compile(library, folder, built);
  try {
    writeFile(cached, await Deno.readFile(built));
  } catch {
    // It is built again next time.
  }
  return built;
}

/** Builds a library into this copy of vkgold, which is being packaged. */
export async function prebuild(library: CLibrary, folder: string): Promise<void> {
  Deno.mkdirSync(PREBUILT, { recursive: true });
  await compile(library, folder, join(PREBUILT, await fileNameOf(library)));
}
