/** Where a scene names shaders. It imports nothing, so that the command line can ask before it loads the rest. @module */

/** The keys of a material or a pass that name a shader. */
export const SHADER_KEYS = ["vertex", "fragment", "shader"] as const;

/** Whether JSON text spells out a key that holds a shader. An export of Shadertoy keeps its own under "renderpass". */
export function namesShaders(text: string): boolean {
  return [...SHADER_KEYS, "renderpass"].some((key) => text.includes(`"${key}"`));
}

/** Whether this text is sure to be a scene without a shader, if it is a scene at all. An escape could spell any key. */
export function namesNoShader(text: string): boolean {
  return text.includes('"version"') && !text.includes("\\u") && !namesShaders(text);
}
