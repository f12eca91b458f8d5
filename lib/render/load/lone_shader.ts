/** A fragment shader without a scene file. @module */
import { InputError, readBytes, statOf } from "../../base/mod.ts";
import { type ImageSource, SceneDocument } from "../../scene/mod.ts";
import { isOpenGlStyle, stageByName } from "../../shader/mod.ts";
import type { LoadOptions } from "../options.ts";
import { CHANNELS, compileUserShader } from "./compile.ts";
import {
  channelTypeOf,
  checkTextureNames,
  emptySource,
  type LoadedDocument,
  parametersOf,
  texturesOf,
} from "./implied.ts";

export async function readLoneShader(file: string, options: LoadOptions): Promise<LoadedDocument> {
  const { textures = {}, language, entryPoint, defines, includeFolders, checkFile } = options;
  const source = await readBytes(file);
  const stage = stageByName(file) ?? "fragment";
  if (stage !== "fragment") {
    const remedy = stage === "compute" ? "run it with `vkgold compute`" : "name it in a scene file";
    throw new InputError(`this is a ${stage} shader, and only a fragment shader renders alone`, { at: file, remedy });
  }
  const channels = CHANNELS.map((name) => textures[name] === undefined ? undefined : channelTypeOf(textures[name]));
  const undecided = [...channels.keys()].filter((i) => (channels[i] ?? "sampler2D") === "sampler2D");
  const compileOptions = { name: file, stage, language, entryPoint, defines, includeFolders, checkFile };
  const shader = await compileUserShader(source, { ...compileOptions, shadertoy: { channels }, undecided });
  checkTextureNames(shader, textures);
  const missing = Object.values(textures).flat().find((texture) => !statOf(texture));
  if (missing !== undefined) throw new InputError("no such file", { at: missing, remedy: "check the path" });

  const images = new Map<string, ImageSource>();
  const inputs = Object.fromEntries(Object.entries(textures).map(([name, source]) => [name, { source }]));
  const warnings: string[] = [];
  for (const texture of texturesOf(shader).filter(({ name }) => !Object.hasOwn(textures, name))) {
    const remedy = `give it a texture with --set ${texture.name}=FILE`;
    if (!isOpenGlStyle(shader)) throw new InputError(`it needs "${texture.name}"`, { at: file, remedy });
    inputs[texture.name] = { source: emptySource(texture, images) };
    warnings.push(`${file}: ${texture.name} is empty and reads as black; ${remedy}`);
  }
  const passes = [{ type: "fullscreen", shader: file, inputs }];
  const document = SceneDocument.implied(file, { passes }, parametersOf(shader));
  return { document, shaders: new Map([[file, shader]]), images, warnings };
}
