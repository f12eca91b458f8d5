/** Turns Shadertoy's JSON export into the scene that it stands for. @module */
import type { JsonDocument } from "../../../json/mod.ts";
import { SceneDocument, SCREEN } from "../../../scene/mod.ts";
import type { ChannelType, Shader } from "../../../shader/mod.ts";
import type { LoadOptions } from "../../options.ts";
import { FRAME_RATE } from "../built_ins.ts";
import { CHANNELS, compileUserShader } from "../compile.ts";
import {
  channelTypeOf,
  checkTextureNames,
  emptySource,
  type LoadedDocument,
  parametersOf,
  texturesOf,
} from "../implied.ts";
import { Media } from "./media.ts";
import { type Input, readTabs, type Tab } from "./schema.ts";

/** Those of the site. */
const CUBE_SIZE = 1024;
const TARGETS = { buffer: { format: "rgba32f" }, cubemap: { format: "rgba16f", cube: true, size: CUBE_SIZE } };
const TITLES = { image: "Image", buffer: "Buffer", cubemap: "Cube", common: "Common", sound: "Sound" };

/** What a tab draws on, and where its last frame is while it does. */
const currentOf = (index: number): string => `tab${index}`;
const previousOf = (index: number): string => `tab${index}-previous`;

/** A tab that draws, with a channel's input as a scene file would give it. */
interface Drawing {
  tab: Tab;
  inputs: Record<string, { source: string | string[]; filter?: string; wrap?: string; mipmaps?: boolean }>;
  channels: (ChannelType | undefined)[];
}

/** A `#line` makes errors name the tab, and count its own lines. */
function sourceOf(file: string, tabs: Tab[]): Uint8Array {
  const parts = tabs.map(({ type, name, code }) => {
    const title = `${file} (${name || TITLES[type]})`.replace(/["\\\p{Cc}]/gu, "/");
    return `#line 1 "${title}"\n${code}\n\n`;
  });
  return new TextEncoder().encode(parts.join(""));
}

const samplingOf = ({ filter, wrap }: Input["sampler"]): object => (
  { filter: filter === "nearest" ? "nearest" : "linear", wrap, mipmaps: filter === "mipmap" }
);

export async function readExport(json: JsonDocument, options: LoadOptions): Promise<LoadedDocument> {
  const { file } = json;
  const { textures = {}, defines, includeFolders, checkFile } = options;
  const { tabs, path } = readTabs(json, options.scene);
  const ofType = (wanted: Tab["type"]): Tab[] => tabs.filter(({ type }) => type === wanted);
  // The site draws its buffers, then its cube, and then the image.
  const offscreen = [...ofType("buffer"), ...ofType("cubemap")];
  const [image] = ofType("image");
  const media = new Media(json, checkFile);

  const drawings = [...offscreen, image].map((tab, index): Drawing => {
    const drawing: Drawing = { tab, inputs: {}, channels: [] };
    const code = [...ofType("common"), tab].map(({ code }) => code).join("\n");
    const add = (channel: number, source: string | string[], sampling: object, type = channelTypeOf(source)): void => {
      drawing.inputs[CHANNELS[channel]] = { source, ...sampling };
      drawing.channels[channel] = type;
    };
    const given = tab === image ? textures : {};
    CHANNELS.forEach((name, channel) => {
      if (!Object.hasOwn(given, name)) return;
      const files = given[name];
      const { sampler } = tab.inputs.find((input) => input.channel === channel) ?? {};
      const source = Array.isArray(files)
        ? files.map((face) => media.file(face, false))
        : media.file(files, sampler?.vflip ?? true);
      add(channel, source, sampler ? samplingOf(sampler) : {});
    });
    for (const [i, input] of tab.inputs.entries()) {
      const { id, type, channel, filepath, sampler } = input;
      // Media that the code never reads need not be there.
      if (drawing.channels[channel] || !new RegExp(`iChannel(${channel}|Resolution|\\b)`).test(code)) continue;
      const writer = offscreen.findIndex((each) =>
        each.type === type && each.outputs.some((output) => output.id === id)
      );
      const shape = type === "cubemap" ? "samplerCube" : "sampler2D";
      if (writer >= 0) {
        add(channel, writer < index ? currentOf(writer) : previousOf(writer), samplingOf(sampler), shape);
      } // A tab that was deleted can still be an input.
      else if (type === "buffer" || filepath.includes("/previz/")) drawing.channels[channel] = shape;
      else add(channel, media.sourceOf(input, [...path, tabs.indexOf(tab), "inputs", i]), samplingOf(sampler));
    }
    return drawing;
  });

  const compiling = drawings.map(({ tab, channels }) =>
    compileUserShader(sourceOf(file, [...ofType("common"), tab]), {
      ...{ name: file, stage: "fragment", language: "glsl", defines, includeFolders, checkFile },
      shadertoy: { tab: tab.type as "image" | "buffer" | "cubemap", channels },
    })
  );
  await Promise.allSettled(compiling);
  const shaders: Shader[] = [];
  for (const each of compiling) shaders.push(await each);
  checkTextureNames(shaders.at(-1)!, textures);

  const passes = drawings.map(({ tab, inputs }, index) => {
    for (const texture of texturesOf(shaders[index])) {
      inputs[texture.name] ??= { source: emptySource(texture, media.images) };
    }
    return { type: "fullscreen", shader: currentOf(index), target: tab === image ? SCREEN : currentOf(index), inputs };
  });

  return {
    document: SceneDocument.implied(file, framesOf(offscreen, passes), parametersOf(...shaders)),
    shaders: new Map(shaders.map((shader, index) => [currentOf(index), shader])),
    images: media.images,
    files: media.files,
    warnings: [...media.warnings],
  };
}

/** The targets and passes. Where a buffer reads what an earlier frame has left, every frame up to the time is drawn. */
function framesOf(offscreen: Tab[], passes: Pick<Drawing, "inputs">[]): object {
  const inputs = passes.flatMap(({ inputs }) => Object.values(inputs));
  const readers = (name: string): typeof inputs => inputs.filter(({ source }) => source === name);
  const targets: Record<string, object> = {};
  const swap: string[][] = [];
  for (const [index, tab] of offscreen.entries()) {
    const names = [currentOf(index), previousOf(index)];
    const target = { ...TARGETS[tab.type as "buffer"], mipmaps: names.flatMap(readers).some(({ mipmaps }) => mipmaps) };
    // A pixel that is discarded shows an earlier frame too.
    const hasPast = readers(names[1]).length > 0 || /\bdiscard\b/.test(tab.code);
    for (const name of hasPast ? names : [names[0]]) targets[name] = target;
    if (hasPast) swap.push(names);
  }
  if (swap.length === 0) return { targets, passes };

  // After the last round's swap, the newest frame is under the other name.
  const image = passes.at(-1)!;
  for (const input of Object.values(image.inputs)) {
    input.source = swap.find(([name]) => name === input.source)?.[1] ?? input.source;
  }
  // The half rounds the time to the nearest frame, and the one is frame 0.
  return {
    targets,
    passes: [{ type: "repeat", count: 1.5, rate: FRAME_RATE, swap, passes: passes.slice(0, -1) }, image],
  };
}
