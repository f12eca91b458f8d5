/** A fragment shader without a scene file. @module */
import { decodeText, InputError, readBytes, statOf } from "../../base/mod.ts";
import { type ImageSource, SceneDocument, SCREEN } from "../../scene/mod.ts";
import { type Binding, isOpenGlStyle, stageByName } from "../../shader/mod.ts";
import type { LoadOptions } from "../options.ts";
import { CHANNELS, compileUserShader } from "./compile.ts";
import { declarationOf } from "./declarations.ts";
import { framesOf, type ImpliedPass, previousOf } from "./frames.ts";
import {
  channelTypeOf,
  checkTextureNames,
  emptySource,
  type LoadedDocument,
  parametersOf,
  texturesOf,
} from "./implied.ts";
import { DRAW_COUNTS, type FullscreenShader, stagesOf } from "./own_vertex.ts";
import { type Sources, undrawnPassesOf, viewerBuffersOf } from "./viewer_buffers.ts";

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
  const compileOptions = { name: file, stage, language, entryPoint, includeFolders, checkFile, fullscreen: {} };
  const compile = (macros: LoadOptions["defines"]): Promise<FullscreenShader> =>
    compileUserShader(source, { ...compileOptions, defines: macros, shadertoy: { channels }, undecided });
  const image = await compile(defines);
  // If the user defines a macro such as BUFFER_0, that branch is drawn as the image, and no buffers are.
  const drawsBuffers = isOpenGlStyle(image) &&
    !Object.keys(defines ?? {}).some((name) => /BUFFER_\d|^POSTPROCESSING$/.test(name));
  const sources: Sources = new Map();
  for (const each of drawsBuffers ? [file, ...image.files] : []) {
    sources.set(each, decodeText(each === file ? source : await readBytes(each), each, { lenient: true }));
  }
  const given = Object.keys(textures);
  const buffers = await viewerBuffersOf(image, sources, given, (macro) => compile({ ...defines, [macro]: 1 }));
  const drawings = [...buffers, { name: SCREEN, shader: image }];
  const stages = drawings.flatMap(({ shader }) => stagesOf(shader));
  checkTextureNames(stages, textures);
  const missing = Object.values(textures).flat().find((texture) => !statOf(texture));
  if (missing !== undefined) throw new InputError("no such file", { at: missing, remedy: "check the path" });

  const images = new Map<string, ImageSource>();
  const warnings = undrawnPassesOf(sources, file);
  function inputOf(texture: Binding, reader: number): ImpliedPass["inputs"][string] {
    const { name } = texture;
    if (given.includes(name)) return { source: textures[name] };
    const writer = buffers.findIndex((buffer) => buffer.name === name);
    if (writer >= 0) return { source: writer < reader ? name : previousOf(name), filter: "linear", wrap: "repeat" };
    const declared = declarationOf(texture);
    if (!/^(sampler|texture)(2D|3D|Cube)$/.test(declared)) {
      const remedy = 'give it in the "inputs" of a scene file';
      throw new InputError(`it needs "${name}" (${declared})`, { at: file, remedy });
    }
    const remedy = `give it a texture with --set ${name}=FILE`;
    if (!isOpenGlStyle(image)) throw new InputError(`it needs "${name}"`, { at: file, remedy });
    warnings.push(`${file}: ${name} is empty and reads as black; ${remedy}`);
    return { source: emptySource(texture, images) };
  }
  const passes = drawings.map(({ name, shader }, index) => {
    const inputs = stagesOf(shader).flatMap(texturesOf).map((texture) => [texture.name, inputOf(texture, index)]);
    return { type: "fullscreen", shader: name, target: name, clear: true, inputs: Object.fromEntries(inputs) };
  });
  const parameters = parametersOf(...stages);
  for (const [name, count] of image.counts ?? []) parameters.set(name, count ?? DRAW_COUNTS[name]);
  const document = SceneDocument.implied(file, framesOf(buffers, passes), parameters);
  return { document, shaders: new Map(drawings.map(({ name, shader }) => [name, shader])), images, warnings };
}
