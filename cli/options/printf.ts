/** Shows what shaders print by `debugPrintfEXT`, which only the validation layer can read. @module */
import type { AdapterOptions } from "../../lib/gpu/mod.ts";
import { validatesByDefault } from "../../lib/instance/mod.ts";
import { type Shader, usageOf } from "../../lib/shader/mod.ts";
import { print, warn } from "../text/terminal.ts";

const prints = (shader: Shader): boolean => usageOf(shader).instructionSets.includes("NonSemantic.DebugPrintf");

/** The device options that show what `shaders` print. It warns if they print but validation is off. */
export function printOptionsFor(shaders: Shader[], validation?: boolean): Pick<AdapterOptions, "onPrint"> {
  const printing = shaders.find(prints);
  if (!printing) return {};
  if (validation ?? validatesByDefault()) return { onPrint: print };
  warn(`${printing.name}: debugPrintfEXT prints nothing without the validation layer; add --validation on`);
  return {};
}
