/** From vk.xml to the text of ffi/vulkan/generated. @module */
import { dirname, join } from "node:path";
import { InputError, messageOf, readText } from "../../lib/base/mod.ts";
import { generate } from "./files.ts";
import { Registry } from "./registry.ts";

/** The generated files by relative path. video.xml must lie beside `vkXml`. */
export async function generateBindings(vkXml: string): Promise<Map<string, string>> {
  const texts = [await readText(vkXml), await readText(join(dirname(vkXml), "video.xml"))] as const;
  try {
    return generate(new Registry(...texts));
  } catch (cause) {
    throw new InputError(`cannot generate bindings: ${messageOf(cause)}`, { at: vkXml, cause });
  }
}
