/** Shows what shaders print by `debugPrintfEXT`, which only the validation layer can read. @module */
import type { AdapterOptions } from "../../lib/gpu/mod.ts";
import type { Shader } from "../../lib/shader/mod.ts";
import { print, warn } from "../text/terminal.ts";

/** The name of the instruction set stands in the module as text. */
function prints({ code, interface: { extensions } }: Shader): boolean {
  return extensions.includes("SPV_KHR_non_semantic_info") &&
    new TextDecoder("latin1").decode(code).includes("NonSemantic.DebugPrintf");
}

/** What to open a device with, so that `shaders` are heard. It warns where they cannot be. */
export function printOptionsFor(shaders: Shader[], validation?: boolean): Pick<AdapterOptions, "onPrint"> {
  const printing = shaders.find(prints);
  if (!printing) return {};
  if (validation ?? Deno.env.get("VKGOLD_VALIDATION") === "on") return { onPrint: print };
  warn(`${printing.name}: debugPrintfEXT prints nothing without the validation layer; add --validation on`);
  return {};
}
