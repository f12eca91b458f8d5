import { type Diagnostic, isError } from "../compile/diagnostics.ts";
import type { FrontEnd } from "../compile/front_end.ts";
import { compileUnit, readUnit, withoutComments } from "../compile/glslang.ts";
import type { Dialect, Version } from "../opengl/dialects.ts";

/** Part of the cache key. Raise it when `opengl/` makes other code of the same source. */
const DIALECTS_REVISION = 9;

function versionOf(code: string): Version {
  const [, number = "100", profile = ""] = /^[ \t]*#[ \t]*version[ \t]+(\d+)[ \t]*(\w*)/m.exec(code) ?? [];
  return { number: Number(number), profile: number === "100" ? "es" : profile };
}

const isForVulkanToo = ({ number }: Version): boolean => number >= 140 && number !== 300;

/** A fragment shader is Vulkan's if it compiles as that. If not, it may be OpenGL's or Shadertoy's. */
const glsl: FrontEnd = async (source, origin, options) => {
  const { unit, origins, files } = await readUnit("glsl", source, origin, options);
  if (unit.stage !== "fragment" || options.vulkanOnly) {
    return { inputs: unit, origins, files, run: (stem, folder) => compileUnit(unit, stem, folder) };
  }
  const { shadertoy = {} } = options;

  async function run(stem: string, folder: string): Promise<Diagnostic[]> {
    const compile = (texts: string[]): Promise<Diagnostic[]> => compileUnit({ ...unit, texts }, stem, folder);
    const code = unit.texts.map(withoutComments).join("\n");
    const version = versionOf(withoutComments(unit.texts[0]));
    const hasMainImage = /\bmainImage\b/.test(code);
    const hasMain = !shadertoy.tab && (!hasMainImage || /\bvoid\s+main\s*\(/.test(code));
    const asVulkan = hasMain && isForVulkanToo(version) ? await compile(unit.texts) : undefined;
    if (asVulkan && !asVulkan.some(isError)) return asVulkan;

    const { compileDialect, looksLikeOpenGl } = await import("../opengl/dialects.ts");
    const compileAs = (dialect: Dialect): Promise<Diagnostic[]> =>
      compileDialect(unit.texts, dialect, compile, [stem, folder]);
    const asShadertoy = (): Promise<Diagnostic[]> => compileAs({ version: { number: 300, profile: "es" }, shadertoy });
    if (!hasMain) return await asShadertoy();
    if (asVulkan && !looksLikeOpenGl(unit.texts, version)) return asVulkan;
    const asOpenGl = await compileAs({ version });
    if (!asOpenGl.some(isError) || !hasMainImage) return asOpenGl;
    // Its `main` may be for another viewer, behind `#ifdef`.
    const diagnostics = await asShadertoy();
    return diagnostics.some(isError) ? asOpenGl : diagnostics;
  }
  return { inputs: [unit, shadertoy, DIALECTS_REVISION], origins, files, run };
};
export default glsl;
