/**
 * A Vulkan layer for other people's programs, built from C on first use. It reads these variables:
 *
 * - `VKGOLD_LAYER_DEVICE`: `vendorID:deviceID:driverVersion` of the only device that the program may see.
 * - `VKGOLD_LAYER_FRAMES`: the numbers of the frames to capture, ascending from 1, with spaces between.
 * - `VKGOLD_LAYER_FOLDER`: where it writes a file named after each of those numbers, `presented` with a byte for every
 *   frame so far, and `done` after the last one. The program then waits to be ended.
 * - `VKGOLD_LAYER_WORK`: `outline` to record the commands of those frames, or `passes` for their attachments too. Frame
 *   N then also has the files `N.*`. Without frames, the files `run.*` hold the whole run.
 * @module
 */
import { dirname, join } from "node:path";
import { EnvironmentError, writeFile } from "../../lib/base/mod.ts";
import { builtLibrary, type CLibrary } from "./build.ts";
import deviceFilter from "./device_filter.c" with { type: "text" };
import frames from "./frames.c" with { type: "text" };
import dispatch from "./layer.c" with { type: "text" };
import header from "./layer.h" with { type: "text" };
import readback from "./readback.c" with { type: "text" };
import { WORK_SOURCES } from "./work/sources.ts";

export const LAYER_NAME = "VK_LAYER_VKGOLD_programs";

const SOURCES = {
  "layer.h": header,
  "layer.c": dispatch,
  "device_filter.c": deviceFilter,
  "frames.c": frames,
  "readback.c": readback,
  ...WORK_SOURCES,
};

/** Every library that is built from C. A packaged copy holds each, prebuilt. */
export const LIBRARIES: Record<string, CLibrary> = {
  layer: { purpose: "the layer that captures frames and hides devices", sources: SOURCES },
};

/** Sets the layer up in a temporary `folder`. The loader finds it once that folder is in `XDG_DATA_DIRS`. */
export async function installLayer(folder: string): Promise<{ manifestFolder: string }> {
  if (Deno.build.os === "windows") throw new EnvironmentError("the layer that captures frames is not made for Windows");
  const layer = {
    name: LAYER_NAME,
    type: "GLOBAL",
    library_path: await builtLibrary(LIBRARIES.layer, folder),
    api_version: "1.4.0",
    implementation_version: "1",
    description: "vkgold: captures frames and hides devices",
  };
  const manifest = join(folder, "vulkan", "explicit_layer.d", "vkgold.json");
  writeFile(manifest, JSON.stringify({ file_format_version: "1.1.2", layer }));
  return { manifestFolder: dirname(manifest) };
}
