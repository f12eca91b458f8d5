/** Where a scene names shaders. It imports nothing, so that the command line can ask before it loads the rest. @module */

/** The keys of a material or a pass that name a shader. */
export const SHADER_KEYS = ["vertex", "fragment", "shader"] as const;

/** Whether this text is sure to be a scene without a shader, if it is a scene at all. An escape could spell any key. */
export function namesNoShader(text: string): boolean {
  // An export of Shadertoy keeps its shaders under "renderpass".
  const signs = [...SHADER_KEYS, "renderpass"].map((key) => `"${key}"`);
  return text.includes('"version"') && ![...signs, "\\u"].some((sign) => text.includes(sign));
}
