import { InputError, quote, suggest } from "../../base/mod.ts";
import { Adapter, type AdapterOptions } from "../../gpu/mod.ts";
import type { Image } from "../../image/mod.ts";
import { FRAMEBUFFER } from "../parse/defaults.ts";
import { type LoadOptions, loadScript } from "../load.ts";
import type { Script, ScriptBuffer } from "../script.ts";
import type { Failure } from "./execution.ts";
import { colorTargetsOf } from "./resources.ts";
import { ScriptRunner } from "./runner.ts";

export interface RenderScriptOptions extends LoadOptions, Pick<AdapterOptions, "device" | "validation"> {
  /** A buffer's name. By default `framebuffer`, or else what the last pipeline draws to, or else the last image. */
  image?: string;
}

function chooseImage({ file, buffers, pipelines }: Script, name?: string): ScriptBuffer {
  const images = [...buffers.values()].filter(({ extent, type, samples }) => extent && type.format && samples === 1);
  const targets = pipelines.toReversed().flatMap(colorTargetsOf);
  const candidates = name === undefined ? [buffers.get(FRAMEBUFFER), ...targets, images.at(-1)] : [buffers.get(name)];
  const chosen = candidates.find((buffer) => buffer && images.includes(buffer));
  if (chosen) return chosen;
  if (name === undefined) throw new InputError("this script has no image", { at: file });
  const remedy = suggest(name, images.map((image) => image.name));
  throw new InputError(`this script has no image named ${quote(name)}`, { at: file, remedy });
}

/** Runs a script on a device of its own, and gives one of its images as the last command leaves it. */
export async function renderScript(
  file: string,
  options: RenderScriptOptions = {},
): Promise<{ image: Image; failures: Failure[] }> {
  const script = await loadScript(file, options);
  using adapter = Adapter.open({ device: options.device, validation: options.validation });
  using runner = new ScriptRunner(adapter);
  return await runner.withExecution(script, async (execution) => {
    const buffer = chooseImage(script, options.image);
    await execution.run();
    return { image: (await execution.image(buffer))!, failures: execution.failures };
  });
}
