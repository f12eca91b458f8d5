/** What Shadertoy puts around a shader's code. @module */
import { type Declaration, namesIn, retire } from "./declarations.ts";
import { textOf, type Token, type Tokens, wordsIn } from "../compile/tokens.ts";

/** A channel has the type of what is put in it. */
export type ChannelType = `${"" | "u"}sampler${"2D" | "Cube" | "3D" | "2DArray"}`;

export interface ShadertoyOptions {
  /** The channels that have an input. By default, those that the code names, as 2D textures. */
  channels?: (ChannelType | undefined)[];
  /**
   * Which tab of an export this is. An export keeps its buffers and textures bottom row first, as OpenGL does, so
   * nothing but the Image tab's own pixels is mirrored, and a buffer's time follows from its frame.
   */
  tab?: "image" | "buffer" | "cubemap";
  /** The channels that hold no video or sound, and whose `iChannelTime` is therefore 0. By default all play. */
  stillChannels?: number[];
}

/** The names that the prefix declares. A copy of a shader for another viewer often declares them too. */
const SHADERTOY_INPUT =
  /^i(Resolution|Time(Delta)?|Frame(Rate)?|Mouse|Date|SampleRate|Channel([0-3]|Time|Resolution))$/;

const IMAGE_MAIN = `
vec4 vgColor;
vec2 vgPixel = vg_gl_FragCoord.xy;
void vgDraw();
void main() {
  vgDraw();
  vgResult = vec4(vgColor.rgb, vgOpaque ? 1.0 : vgColor.a);
}`;

/** Goes after the shader, whose `mainImage` may be a macro or have other qualifiers than the usual ones. */
const DRAW_IMAGE = "void vgDraw() { mainImage(vgColor, vgPixel); }";

/** Goes before a shader that renames its `mainImage` with a macro, in order to wrap it in another. */
const DRAW_WRAPPED_IMAGE = `void mainImage(out vec4 color, vec2 pixel); ${DRAW_IMAGE}`;

const CUBEMAP_MAIN = `
void mainCubemap(out vec4 color, vec2 pixel, vec3 origin, vec3 direction);
void main() {
  vec2 p = 2.0 * gl_FragCoord.xy / iResolution.xy - 1.0;
  vec3 faces[6] = vec3[](vec3(1, -p.y, -p.x), vec3(-1, -p.y, p.x), vec3(p.x, 1, p.y), vec3(p.x, -1, -p.y),
    vec3(p.x, -p.y, 1), vec3(-p.x, -p.y, -1));
  mainCubemap(vgResult, gl_FragCoord.xy, vec3(0), normalize(faces[vgFace]));
}`;

export const isOffscreen = ({ tab }: ShadertoyOptions): boolean => tab === "buffer" || tab === "cubemap";

/** The declarations of Shadertoy's inputs, and a `main`. */
export function shadertoyPrefix({ channels = [], tab, stillChannels = [] }: ShadertoyOptions): string {
  const offscreen = isOffscreen({ tab });
  const samplers = [0, 1, 2, 3].map((i) =>
    `layout(binding = ${i + 1}) uniform ${channels[i] ?? "sampler2D"} iChannel${i};`
  );
  const sizes = [0, 1, 2, 3].map((i) => {
    if (!channels[i]) return "vec3(0)";
    return `vec3(textureSize(iChannel${i}, 0)${/3D|Array/.test(channels[i]) ? "" : ", 1"})`;
  });
  const times = [0, 1, 2, 3].map((i) => stillChannels.includes(i) ? "0.0" : "iTime");
  return `
layout(binding = 0) uniform Shadertoy {
  vec3 iResolution;
  ${offscreen ? "" : "float iTime; vec4 iDate;"}
  vec4 iMouse;
  int iFrame;
  bool vgOpaque;
  int vgFace;
};
${offscreen ? "float iTime = float(iFrame) / 60.0; vec4 iDate = vec4(0, 0, 0, iTime);" : ""}
const float iTimeDelta = 1.0 / 60.0, iFrameRate = 60.0, iSampleRate = 44100.0;
float iChannelTime[4] = float[](${times.join(", ")});
${samplers.join("\n")}
vec3 iChannelResolution[4] = vec3[](${sizes.join(", ")});
vec4 vg_gl_FragCoord = ${
    offscreen ? "gl_FragCoord" : "vec4(gl_FragCoord.x, iResolution.y - gl_FragCoord.y, gl_FragCoord.zw)"
  };
layout(location = 0) out vec4 vgResult;
${tab === "cubemap" ? CUBEMAP_MAIN : IMAGE_MAIN}`;
}

/** Puts the prefix's inputs in place of any that the shader declares itself, and gives the type of each channel. */
export function adoptInputs(
  sources: Tokens[],
  uniforms: Declaration[],
  { channels }: ShadertoyOptions,
): ShadertoyOptions["channels"] {
  const words = wordsIn(sources);
  const inputs = namesIn(uniforms).filter(({ name }) => SHADERTOY_INPUT.test(name.text));
  const types = [0, 1, 2, 3].map((i) => {
    const isChannel = ({ text }: Token): boolean => text === `iChannel${i}`;
    const declared = inputs.find(({ name }) => isChannel(name))?.type as ChannelType | undefined;
    return declared ?? channels?.[i] ?? (words.some(isChannel) ? "sampler2D" : undefined);
  });
  for (const { name } of inputs) retire(name);
  // The name that the site first had for the time.
  if (!/(float|define) iGlobalTime\b/.test(textOf(words))) {
    for (const token of words) if (token.text === "iGlobalTime") token.text = "iTime";
  }
  return types;
}

/** The call of `mainImage`, as text to put before and after the shader. */
export function callOfMainImage(sources: Tokens[]): [before: string, after: string] {
  const isMacro = sources.some(({ directives }) =>
    directives.some((each) => textOf(each.slice(1, 3)) === "define mainImage")
  );
  const isFunction = sources.some(({ code }) => code.some(({ text }) => text === "mainImage"));
  return isMacro && isFunction ? [DRAW_WRAPPED_IMAGE, ""] : ["", DRAW_IMAGE];
}
