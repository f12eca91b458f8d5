// MTL materials, as near as metallic-roughness comes to them.
import { quote } from "../../base/mod.ts";
import { narrowText, Scanner } from "../mesh/scanner.ts";
import { PLAIN_MATERIAL } from "../mesh/vertices.ts";
import { type ImageSource, lazyImage } from "../model/images.ts";
import { DEFAULT_SAMPLER, type Material, type Texture, type Vec3 } from "../model/material.ts";
import type { ModelFiles } from "../model/model_files.ts";
import { spellingsOf } from "../model/spellings.ts";
import { Statement } from "./statements.ts";

/** The most words that each option of a texture takes. */
const OPTION_WORDS = new Map([
  ...["-blendu", "-blendv", "-bm", "-boost", "-cc", "-clamp", "-colorspace", "-imfchan", "-texres", "-type"].map((
    name,
  ) => [name, 1] as const),
  ["-mm", 2],
  ["-o", 3],
  ["-s", 3],
  ["-t", 3],
]);

const MAPS = { map_kd: "baseColor", map_ke: "emissive", norm: "normal", map_d: "opacity" } as const;

/** The weights of red, green, blue and alpha for each value of `-imfchan`. */
const CHANNELS = new Map([["r", [1, 0, 0, 0]], ["g", [0, 1, 0, 0]], ["b", [0, 0, 1, 0]], ["m", [0, 0, 0, 1]], ["l", [
  0.2126,
  0.7152,
  0.0722,
  0,
]]]);

/** An image with the opacity in red. Without a `channel`, that is the mask's alpha if it uses any, or else its luminance. */
function opacityOf(mask: ImageSource, channel?: string): ImageSource {
  return lazyImage(mask.name, async () => {
    const image = await mask.decode();
    const full = image.data instanceof Float32Array ? 1 : 256 ** image.data.BYTES_PER_ELEMENT - 1;
    const hasAlpha = (): boolean => image.data.some((value, i) => i % 4 === 3 && value < full);
    const [red, green, blue, alpha] = CHANNELS.get(channel!) ?? CHANNELS.get(hasAlpha() ? "m" : "l")!;
    const [from, to] = [image.data, new Uint8ClampedArray(image.data.length).fill(255)];
    for (let at = 0; at < to.length; at += 4) {
      to[at] = (red * from[at] + green * from[at + 1] + blue * from[at + 2] + alpha * from[at + 3]) * 255 / full;
    }
    return { ...image, data: new Uint8Array(to.buffer) };
  });
}

function parseMap(statement: Statement): { name: string; options: Map<string, string[]> } {
  const { words } = statement;
  const options = new Map<string, string[]>();
  let at = 0;
  while (OPTION_WORDS.has(words[at]) && at + 1 < words.length) {
    const [option, values] = [words[at], [words[at + 1]]];
    for (at += 2; values.length < OPTION_WORDS.get(option)! && Number.isFinite(Number(words[at]));) {
      values.push(words[at++]);
    }
    options.set(option, values);
  }
  return { name: statement.rest(at), options };
}

function readTexture(files: ModelFiles, statement: Statement): Texture | undefined {
  const { name, options } = parseMap(statement);
  // Exporters write the keyword, or only their folder, for a slot that is empty.
  if (/^"?(\.?|.*[/\\]\.?)"?$/.test(name)) {
    return void files.warnings.add(statement.fault("names no file, and is left out").message);
  }
  const image = files.texture(statement.file, spellingsOf(name, statement.isUtf8), statement.fault);
  const numbers = (option: string): number[] => options.get(option)?.map((word) => statement.number(word)) ?? [];
  const [[scaleU = 1, scaleV = 1], [offsetU = 0, offsetV = 0]] = [numbers("-s"), numbers("-o")];
  const wrap = options.get("-clamp")?.[0] === "on" ? "clamp" : "repeat";
  return image && {
    image: statement.keyword === "map_d" ? opacityOf(image, options.get("-imfchan")?.[0]) : image,
    sampler: { ...DEFAULT_SAMPLER, wrapU: wrap, wrapV: wrap },
    uvSet: 0,
    // OBJ's V runs up the image.
    transform: options.has("-s") || options.has("-o")
      ? [scaleU, 0, 0, scaleV, offsetU, 1 - scaleV - offsetV]
      : undefined,
  };
}

/** A material's statements by keyword, so that their order does not matter. */
export type MaterialStatements = Map<string, Statement>;

export function toMaterial(
  files: ModelFiles,
  name: string,
  statements: MaterialStatements,
): Material {
  const number = (keyword: string): number | undefined => {
    const statement = statements.get(keyword);
    return statement?.number(statement.words.find((word) => word !== "-halo") ?? "nothing");
  };
  const color = (keyword: string): Vec3 | undefined => {
    const [red, green = red, blue = red] = statements.get(keyword)?.numbers(1) ?? [];
    return red === undefined ? undefined : [red, green, blue];
  };
  const unit = (value: number): number => Math.min(Math.max(value, 0), 1);
  const nameOf = (keyword: string): string | undefined =>
    statements.has(keyword) ? parseMap(statements.get(keyword)!).name : undefined;
  // One image for both means the colour's own alpha.
  const usesColorAlpha = statements.has("map_d") && nameOf("map_d") === nameOf("map_kd");

  const textures: Material["textures"] = {};
  for (const [keyword, statement] of statements) {
    if (keyword === "map_d" && usesColorAlpha) continue;
    if (Object.hasOwn(MAPS, keyword)) {
      const texture = readTexture(files, statement);
      if (texture) textures[MAPS[keyword as keyof typeof MAPS]] = texture;
    } else if (/^(map_|bump$|disp$|decal$|refl$)/.test(keyword)) {
      files.warnings.add(`${statement.file}: ${quote(keyword)} is not supported, and is left out`);
    }
  }
  // Beside an image, exporters write black for "no colour".
  const tint = (keyword: string, texture: Texture | undefined, fallback: Vec3): Vec3 =>
    texture && !color(keyword)?.some(Boolean) ? [1, 1, 1] : color(keyword) ?? fallback;
  // Scanners write "Tr 1" for opaque, and nobody means it for invisible.
  const alpha = unit(number("d") ?? (number("tr") === 1 ? 1 : 1 - (number("tr") ?? 0)));
  const shininess = number("ns");
  return {
    ...PLAIN_MATERIAL,
    name,
    baseColor: [...tint("kd", textures.baseColor, [0.8, 0.8, 0.8]), alpha],
    emissive: tint("ke", textures.emissive, [0, 0, 0]),
    metallic: unit(number("pm") ?? 0),
    roughness: unit(
      number("pr") ?? (shininess === undefined ? PLAIN_MATERIAL.roughness : 1 - Math.sqrt(unit(shininess / 1000))),
    ),
    clearcoat: unit(number("pc") ?? 0),
    clearcoatRoughness: unit(number("pcr") ?? 0),
    alphaMode: alpha < 1 || textures.opacity || (usesColorAlpha && textures.baseColor) ? "blend" : "opaque",
    textures,
  };
}

/** The materials of the libraries that `mtllib` statements name. They are left unread, so that an unused one needs no images. */
export async function readLibraries(
  files: ModelFiles,
  statements: Statement[],
): Promise<Map<string, MaterialStatements>> {
  const paths = new Set<string>();
  for (const statement of statements) {
    // Spaces part several names, but exporters also write them inside one.
    for (const name of statement.rest().split(/(?<=\.mtl"?)\s+/i)) {
      const path = files.find(files.model, spellingsOf(name, statement.isUtf8), statement.fault);
      if (path) paths.add(path);
      else files.warnings.add(statement.fault(`names ${quote(name)}, which is missing`).message);
    }
  }
  const library = new Map<string, MaterialStatements>();
  for (const path of paths) {
    const scanner = new Scanner(narrowText(await files.read(path), path), path);
    let current: MaterialStatements | undefined;
    while (scanner.nextLine()) {
      const statement = new Statement(scanner);
      if (statement.keyword === "newmtl") library.set(statement.rest(), current = new Map());
      else if (current) current.set(statement.keyword, statement);
      else {throw statement.error(
          `${quote(statement.keyword)} comes before any newmtl`,
          "check that this is an MTL file",
        );}
    }
  }
  return library;
}
