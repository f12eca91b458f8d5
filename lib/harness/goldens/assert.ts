import { dirname, extname } from "node:path";
import type { NumericArray, TypedArray } from "../../array/mod.ts";
import { InputError, isInside, quote, suggest, VkgoldError } from "../../base/mod.ts";
import type { ArrayLimits, ImageLimits } from "../../compare/mod.ts";
import type { Image } from "../../image/mod.ts";
import { loadProject } from "../project/project.ts";
import { type DeviceRecord, recordOf } from "../project/drivers.ts";
import { addToList } from "./lists.ts";
import { nameWithin, pathFrom } from "./names.ts";
import { saveOutputs, UPDATE_MODES, type UpdateMode, verdictOf } from "./update.ts";
import { GoldenWriter } from "./writer.ts";

/** How {@link assertGolden} compares. Its limits override those of vkgold.json, which override 2 levels and no pixel. */
export interface GoldenOptions extends ImageLimits, ArrayLimits {
  /** Which goldens to write instead of failing. By default the variable `VKGOLD_UPDATE`, and none if that is unset. */
  update?: UpdateMode;
  /** What made the output, such as an adapter's `info`. It is recorded, and its driver's golden preferred. */
  device?: DeviceRecord;
  /** The configuration's file. By default the current folder's vkgold.json, if there is one. */
  config?: string;
}

function updateModeOf(given: string | undefined = Deno.env.get("VKGOLD_UPDATE")): UpdateMode | undefined {
  const mode = UPDATE_MODES.find((each) => each === given);
  if (mode || !given) return mode;
  throw new InputError(`unknown update mode ${quote(given)}`, { remedy: suggest(given, UPDATE_MODES) });
}

/**
 * Throws unless an image matches its golden `.png`, or an array its golden `.npy`. A missing golden is a failure too.
 * A failure leaves the actual output, and for images the difference, in the result folder.
 *
 * @example
 * ```ts
 * import { assertGolden } from "@vkgold/vkgold";
 *
 * Deno.test("the squares are right", async () => {
 *   const golden = `${Deno.makeTempDirSync()}/squares.npy`;
 *   await assertGolden(Float32Array.of(1, 4, 9), golden, { update: "missing" });
 *   await assertGolden(Float32Array.of(1, 4, 9.001), golden, { maxAbsolute: 0.01 });
 * });
 * ```
 */
export async function assertGolden(
  actual: Image | NumericArray | TypedArray,
  golden: string,
  options: GoldenOptions = {},
): Promise<void> {
  const [{ numericArray }, { extensionOf }, { checkOutputs }] = await Promise.all([
    import("../../array/mod.ts"),
    import("./file.ts"),
    import("./compare.ts"),
  ]);
  // Tests often run without a type check, and a misspelt limit must not leave a looser one in force.
  const known = ["update", "device", "config", ...Object.keys((await import("../../compare/mod.ts")).ALL_LIMITS)];
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown) throw new InputError(`unknown option ${quote(unknown)}`, { remedy: suggest(unknown, known) });
  const { update, device, config, ...limits } = options;
  const mode = updateModeOf(update);
  const value = ArrayBuffer.isView(actual) ? numericArray(actual) : actual;
  const extension = extensionOf(value);
  if (extname(golden) !== extension) throw new InputError(`this golden must end in ${extension}`, { at: golden });

  const project = await loadProject(config);
  const folder = isInside(project.golden, golden) ? project.golden : dirname(golden);
  const stem = golden.slice(0, -extension.length);
  const [output] = await checkOutputs(pathFrom(folder, stem), [{ name: "", value }], {
    goldenFolder: folder,
    limits: { below: project.limits, above: [limits] },
    device: device && recordOf(device),
    keepActual: mode === "all",
  });
  if (mode && folder === project.golden) await addToList(folder, "asserted", [pathFrom(folder, golden)]);
  const named = { ...output, stem: nameWithin([project.golden, project.root], stem) };
  const { checks: [check] } = saveOutputs([named], {
    writer: new GoldenWriter(folder),
    results: project.results,
    update: mode,
  });
  const { status, message } = verdictOf([check]);
  if (status === "passed") return;
  const artifacts = Object.entries(check.artifacts ?? {}).map(([artifact, file]) => `${artifact}: ${file}`);
  const remedy = check.status === "unreadable" ? [] : ["If the output is right, run again with VKGOLD_UPDATE=changed."];
  throw new VkgoldError([message, ...artifacts, ...remedy].join("\n"));
}
