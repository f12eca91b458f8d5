/**
 * A Vulkan layer for other people's programs, built from C on first use. It reads these variables:
 *
 * - `VKGOLD_LAYER_DEVICE`: `vendorID:deviceID:driverVersion` of the only device that the program may see.
 * - `VKGOLD_LAYER_FRAMES`: `wanted` to capture the presented frames that vkgold asks for, or `each` for all.
 * - `VKGOLD_LAYER_FOLDER`: where it writes a file named after each captured frame's number, and `presented` with a byte
 *   for every frame so far. lib/programs/presents.ts tells it there which frames those are. The file `timeline` appears
 *   once the program has made a timeline semaphore.
 * - `VKGOLD_LAYER_WORK`: `outline` to record the commands of those frames, or `passes` for their attachments too. Frame
 *   N then also has the files `N.*`. Without frames, the files `run.*` hold the whole run.
 *
 * Beside it stands the library of clock/, which reads the path of its file from `VKGOLD_CLOCK`.
 * @module
 */
import { dirname, join } from "node:path";
import { EnvironmentError, writeFile } from "../../lib/base/mod.ts";
import { builtLibrary, type CLibrary } from "./build.ts";
import capture from "./capture.c" with { type: "text" };
import { CLOCK_SOURCES } from "./clock/sources.ts";
import deviceFilter from "./device_filter.c" with { type: "text" };
import director from "./director.c" with { type: "text" };
import frames from "./frames.c" with { type: "text" };
import framesHeader from "./frames.h" with { type: "text" };
import dispatch from "./layer.c" with { type: "text" };
import header from "./layer.h" with { type: "text" };
import readback from "./readback.c" with { type: "text" };
import swapchains from "./swapchains.c" with { type: "text" };
import { WORK_SOURCES } from "./work/sources.ts";

export const LAYER_NAME = "VK_LAYER_VKGOLD_programs";

const SOURCES = {
  "layer.h": header,
  "layer.c": dispatch,
  "device_filter.c": deviceFilter,
  "frames.h": framesHeader,
  "frames.c": frames,
  "swapchains.c": swapchains,
  "capture.c": capture,
  "director.c": director,
  "readback.c": readback,
  ...WORK_SOURCES,
};

/** Every library that is built from C. A packaged copy holds each, prebuilt. */
export const LIBRARIES: Record<string, CLibrary> = {
  layer: { purpose: "the layer that captures frames and hides devices", sources: SOURCES },
  clock: { purpose: "the clock for programs", sources: CLOCK_SOURCES, linkFlags: ["-ldl", "-Wl,-z,initfirst"] },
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

/** Gives the path for `LD_PRELOAD`. It lies in the temporary `folder`, since that variable cannot hold a space. */
export async function installClock(folder: string): Promise<string> {
  if (Deno.build.os !== "linux") throw new EnvironmentError('"clock" works only on Linux');
  const link = join(folder, "libvkgold_clock.so");
  if (/[ :]/.test(link)) {
    const remedy = "set TMPDIR to a folder without spaces or colons";
    throw new EnvironmentError("the clock cannot be loaded from here", { at: dirname(folder), remedy });
  }
  Deno.symlinkSync(await builtLibrary(LIBRARIES.clock, folder), link);
  return link;
}
