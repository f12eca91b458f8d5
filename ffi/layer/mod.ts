/**
 * A Vulkan layer for other people's programs, built from C on first use. It reads these variables:
 *
 * - `VKGOLD_LAYER_DEVICE`: `vendorID:deviceID:driverVersion` of the only device that the program may see.
 * - `VKGOLD_LAYER_FRAMES`: the numbers of the frames to capture, ascending from 1, with spaces between.
 * - `VKGOLD_LAYER_FOLDER`: where it writes a file named after each of those numbers, `presented` with a byte for every
 *   frame so far, and `done` after the last one. The program then waits to be ended.
 * @module
 */
import { dirname, join } from "node:path";
import { cacheFolder, EnvironmentError, statOf, writeFile } from "../../lib/base/mod.ts";
import deviceFilter from "./device_filter.c" with { type: "text" };
import frames from "./frames.c" with { type: "text" };
import dispatch from "./layer.c" with { type: "text" };
import header from "./layer.h" with { type: "text" };

export const LAYER_NAME = "VK_LAYER_VKGOLD_programs";

const SOURCES = { "layer.h": header, "layer.c": dispatch, "device_filter.c": deviceFilter, "frames.c": frames };
const FLAGS = ["-shared", "-fPIC", "-O1", "-pthread", "-fvisibility=hidden"];

/** Compiles the sources in `folder`, and returns the library's path there. */
async function compile(folder: string): Promise<string> {
  for (const [name, text] of Object.entries(SOURCES)) writeFile(join(folder, name), text);
  const [compiler, ...ownFlags] = (Deno.env.get("CC")?.trim() || "cc").split(/\s+/);
  const sdk = Deno.env.get("VULKAN_SDK");
  const units = Object.keys(SOURCES).filter((name) => name.endsWith(".c"));
  const args = [...ownFlags, ...FLAGS, ...sdk ? [`-I${join(sdk, "include")}`] : [], ...units, "-o", "layer.so"];
  const result = await Promise.try(() => new Deno.Command(compiler, { args, cwd: folder }).output()).catch(() => {});
  if (result?.success) return join(folder, "layer.so");

  const lines = new TextDecoder().decode(result?.stderr).split("\n");
  const reason = result ? lines.find((line) => line.includes("error")) ?? lines[0] : `${compiler} was not found`;
  const remedy = "install a C compiler and the Vulkan headers, as with `apt-get install gcc libc6-dev libvulkan-dev`";
  throw new EnvironmentError(`cannot build the layer that captures frames and hides devices (${reason})`, { remedy });
}

/** The library in the cache, which is built if it is not there. Without a writable cache, it stays in `folder`. */
async function library(folder: string): Promise<string> {
  const key = new TextEncoder().encode(JSON.stringify([SOURCES, FLAGS, Deno.build.target]));
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", key)).toHex();
  const cached = join(cacheFolder("layer"), `${digest.slice(0, 32)}.so`);
  if (statOf(cached)?.size) return Deno.realPathSync(cached);
  const built = await compile(folder);
  try {
    writeFile(cached, await Deno.readFile(built));
  } catch {
    // It is built again next time.
  }
  return built;
}

/** Sets the layer up in a temporary `folder`. The loader finds it once that folder is in `XDG_DATA_DIRS`. */
export async function installLayer(folder: string): Promise<{ manifestFolder: string }> {
  if (Deno.build.os === "windows") throw new EnvironmentError("the layer that captures frames is not made for Windows");
  const layer = {
    name: LAYER_NAME,
    type: "GLOBAL",
    library_path: await library(folder),
    api_version: "1.4.0",
    implementation_version: "1",
    description: "vkgold: captures frames and hides devices",
  };
  const manifest = join(folder, "vulkan", "explicit_layer.d", "vkgold.json");
  writeFile(manifest, JSON.stringify({ file_format_version: "1.1.2", layer }));
  return { manifestFolder: dirname(manifest) };
}
