/** Tells whether a file has shaders, without loading it. @module */
import { hasExtension, LIMITS, statOf } from "../../base/mod.ts";
import { isModelFile } from "../formats.ts";

/** The keys of a material or a pass that name a shader. */
export const SHADER_KEYS = ["vertex", "fragment", "shader"] as const;

/** Whether JSON text spells out a key that holds a shader. An export of Shadertoy keeps its own under "renderpass". */
export function namesShaders(text: string): boolean {
  return [...SHADER_KEYS, "renderpass"].some((key) => text.includes(`"${key}"`));
}

/** Text without a readable "version" may be UTF-16, and a `\u` escape could spell any key, so neither is trusted. */
function namesNoShader(text: string): boolean {
  return text.includes('"version"') && !text.includes("\\u") && !namesShaders(text);
}

/** False if rendering `file` is sure to run none of the user's shaders. */
export function mayHoldShaders(file: string): boolean {
  const info = isModelFile(file) ? undefined : statOf(file);
  if (!info || info.isDirectory) return false;
  const isSmallJson = hasExtension(file, ".json") && info.isFile && info.size <= LIMITS.textBytes;
  if (!isSmallJson) return true;
  try {
    return !namesNoShader(Deno.readTextFileSync(file));
  } catch {
    // Loading the file will report why it cannot be read.
    return false;
  }
}
