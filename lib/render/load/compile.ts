/** Compiles one of a user's shaders, with the library's includes. @module */
import { decodeText, InputError } from "../../base/mod.ts";
import {
  type ChannelType,
  compileSource,
  type DialectOptions,
  languageOf,
  type Shader,
  type SourceOptions,
} from "../../shader/mod.ts";
import { type FullscreenShader, withOwnVertex } from "./own_vertex.ts";

export const CHANNELS = ["iChannel0", "iChannel1", "iChannel2", "iChannel3"];

export interface UserShaderOptions extends SourceOptions {
  name: string;
  shadertoy?: DialectOptions["shadertoy"];
  /**
   * The channels that may be either 2D or cube samplers: those given one image, which may be a panorama, and empty
   * ones.
   */
  undecided?: number[];
  /** For a fullscreen pass, with the name of its vertex entry point if the scene gives one. */
  fullscreen?: { vertex?: string };
}

/** Every subset, starting with the empty one. */
function subsetsOf(items: number[]): number[][] {
  const subsets: number[][] = [[]];
  for (const item of items) subsets.push(...subsets.map((subset) => [...subset, item]));
  return subsets;
}

export async function compileUserShader(source: Uint8Array, options: UserShaderOptions): Promise<FullscreenShader> {
  const { name, language = languageOf(name), fullscreen } = options;
  const shader = await compileStage(source, options);
  if (!fullscreen || language !== "wgsl") return shader;
  if (!/@\s*vertex\b/.test(decodeText(source, name, { lenient: true }))) return shader;
  const vertexOptions = { ...options, stage: "vertex", entryPoint: fullscreen.vertex } as const;
  return await withOwnVertex(shader, () => compileStage(source, vertexOptions));
}

async function compileStage(source: Uint8Array, options: UserShaderOptions): Promise<Shader> {
  const { INCLUDES } = await import("../shaders/library.ts");
  const { name, shadertoy, undecided = [] } = options;
  const compileWith = (cubes: number[]): Promise<Shader> => {
    const channels = CHANNELS.map((_, i): ChannelType | undefined =>
      cubes.includes(i) ? "samplerCube" : shadertoy?.channels?.[i]
    );
    const full: SourceOptions & DialectOptions = {
      ...options,
      virtualFiles: INCLUDES,
      shadertoy: { ...shadertoy, channels },
    };
    return compileSource(source, full);
  };
  try {
    return await compileWith([]);
  } catch (error) {
    if (!(error instanceof InputError) || !error.message.includes("no matching overloaded function")) throw error;
    // The shader may sample an undecided channel as a cube. Try each combination, and take the first that compiles.
    const text = decodeText(source, name, { lenient: true });
    const [, ...choices] = subsetsOf(undecided.filter((i) => text.includes(CHANNELS[i])));
    const results = await Promise.allSettled(choices.map(compileWith));
    const compiled = results.find((result) => result.status === "fulfilled");
    if (!compiled) throw error;
    return compiled.value;
  }
}
