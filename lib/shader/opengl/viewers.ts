/** What OpenGL, and viewers such as glslViewer and glslsandbox, give a fragment shader. @module */
import { type Declaration, nameOf, namesIn, retire } from "./declarations.ts";
import { replace, textOf, type Tokens, wordsIn } from "../compile/tokens.ts";
import { LOOSE_BLOCK } from "./uniforms.ts";

/** Declares what stands in for `gl_FragCoord`, `gl_FragColor` and the varyings. */
export function openGlPrefix(sources: Tokens[], declarations: Declaration[], version: number): string {
  const words = textOf(wordsIn(sources));
  const layout = declarations.find((each) => nameOf(each) === "vg_gl_FragCoord")?.qualifiers ?? "";
  const y = layout.includes("origin_upper_left") ? "gl_FragCoord.y" : "vgResolution.y - gl_FragCoord.y";
  const shift = layout.includes("pixel_center_integer") ? " - 0.5" : "";
  const lines = [
    `layout(binding = 0) uniform ${LOOSE_BLOCK} { vec2 vgResolution; };`,
    `vec4 vg_gl_FragCoord = vec4(vec2(gl_FragCoord.x, ${y})${shift}, gl_FragCoord.zw);`,
  ];
  const hasTexCoord = words.includes("vg_gl_TexCoord");
  if (
    hasTexCoord ||
    declarations.some((each) => /^(varying|in)$/.test(each.storage) && nameOf(each) !== "vg_gl_FragCoord")
  ) {
    lines.push("layout(location = 0) in vec2 vgVarying; vec2 vgUv() { return vec2(vgVarying.x, 1.0 - vgVarying.y); }");
  }
  if (hasTexCoord) lines.push("vec4 vg_gl_TexCoord[1] = vec4[](vec4(vgUv(), 0, 1));");
  // A shader that serves several versions has both kinds of output, behind `#if`.
  if (version >= 130 && declarations.some(({ storage }) => storage === "out")) return lines.join("\n");
  const targets = [...words.matchAll(/vg_gl_FragData \[ (\d)/g)].map(([, index]) => Number(index) + 1);
  if (words.includes("vg_gl_FragColor")) lines.push("layout(location = 0) out vec4 vg_gl_FragColor;");
  else if (words.includes("vg_gl_FragData")) {
    lines.push(`layout(location = 0) out vec4 vg_gl_FragData[${Math.max(1, ...targets)}];`);
  }
  return lines.join("\n");
}

/** glslViewer and glslCanvas give the size of the texture `u_tex0` in `u_tex0Resolution`. */
export function measureTextures(sources: Tokens[], uniforms: Declaration[]): void {
  const names = namesIn(uniforms);
  for (const { name: { text: sampler } } of names.filter(({ type }) => type === "sampler2D")) {
    const sizes = names.filter(({ name, type }) => type === "vec2" && name.text === `${sampler}Resolution`);
    if (sizes.length === 0) continue;
    for (const { name } of sizes) retire(name);
    for (const token of wordsIn(sources)) {
      if (token.text === `${sampler}Resolution`) token.text = `vec2(textureSize(${sampler}, 0))`;
    }
  }
}

/** What the vertex shaders of glslViewer, glslsandbox and their like pass on, by the varying's type and name. */
const VARYINGS: [pattern: RegExp, value: string][] = [
  [/^vec2 surfacePosition$/, "(vgUv() - 0.5) * vec2(vgResolution.x / vgResolution.y, 1)"],
  [/^vec[234] \w*pos(ition)?$/i, "vec4(2.0 * vgUv() - 1.0, 0, 1)"],
  [/^vec[234] \w*(uv|st|tex_?coords?)\d?$|^vec2 \w*coord(inate)?s?$/i, "vec4(vgUv(), 0, 1)"],
  [/^vec3 \w*normal$/i, "vec3(0, 0, 1)"],
  [/^vec[34] \w*colou?r$/i, "vec4(1)"],
];

/** Makes varyings global variables with their values. Those that have none are dropped, and their names returned. */
export function fillVaryings({ type, declarators, tokens }: Declaration): string[] {
  const unknown: string[] = [];
  const filled = declarators.flatMap(({ name: { text: name } }) => {
    const value = VARYINGS.find(([pattern]) => pattern.test(`${textOf(type)} ${name}`))?.[1];
    if (!value) unknown.push(name);
    return value ? `${textOf(type)} ${name} = ${textOf(type)}(${value});` : [];
  });
  replace(tokens, filled.join(" "));
  return unknown;
}
