/** The built-in shaders, which come compiled, and the way that a user's are compiled. @module */
import { decodeText, hasExtension, readBytes } from "../base/mod.ts";
import { compileSource, type Shader, shaderFromSpirv, type ShaderStage } from "../shader/mod.ts";
import compiled from "./shaders/compiled.json" with { type: "json" };

type BuiltIn = keyof typeof compiled.modules;

const builtIns = new Map<BuiltIn, Shader>();

export function builtIn(name: BuiltIn): Shader {
  return builtIns.getOrInsertComputed(
    name,
    () => shaderFromSpirv(Uint8Array.fromBase64(compiled.modules[name]), { name: `the built-in ${name}` }),
  );
}

export function isBuiltIn(shader: Shader): boolean {
  return builtIns.values().some((each) => each === shader);
}

/** Puts Shadertoy's declarations and a main() in front of `text`, if it is written for Shadertoy. */
function shadertoyPrefix(text: string, declarations: string): string | undefined {
  const code = text.replace(/\/\/.*|\/\*[^]*?\*\//g, "");
  if (!/\bmainImage\s*\(/.test(code) || /\bvoid\s+main\s*\(/.test(code)) return undefined;
  const channels = new Set(code.match(/(?<=\biChannel)[0-3]\b/g));
  const measures = [...channels].map((i) => `iChannelResolution[${i}] = vec3(textureSize(iChannel${i}, 0), 1);`);
  return `#version 450\n#define VG_MEASURE_CHANNELS ${measures.join(" ")}\n${declarations}`;
}

export async function compileUserShader(file: string, stage: ShaderStage): Promise<Shader> {
  const [bytes, { INCLUDES, SHADERTOY }] = await Promise.all([readBytes(file), import("./shaders/library.ts")]);
  const options = { name: file, stage, virtualFiles: INCLUDES };
  const mayBeShadertoy = stage === "fragment" && !hasExtension(file, ".spv", ".spvasm", ".hlsl");
  const text = mayBeShadertoy ? decodeText(bytes, file, { lenient: true }) : "";
  const prefix = shadertoyPrefix(text, SHADERTOY);
  if (!prefix) return await compileSource(bytes, options);
  const lineOffset = 1 - prefix.split("\n").length;
  return await compileSource(prefix + text.replace(/^[ \t]*#[ \t]*version\b.*/m, ""), { ...options, lineOffset });
}
