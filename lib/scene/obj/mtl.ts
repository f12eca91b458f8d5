// MTL materials, as near as metallic-roughness comes to them.
import { win32 } from "node:path";
import { quote } from "../../base/mod.ts";
import { DEFAULT_MATERIAL, DEFAULT_SAMPLER, type Material, type Texture, type Vec3 } from "../model/material.ts";
import type { ModelFiles } from "../model/model_files.ts";
import { readStatements, type Statement } from "./statements.ts";

/** Two-sided, because OBJ files are careless about winding. */
export const PLAIN_MATERIAL: Material = {
  ...DEFAULT_MATERIAL,
  baseColor: [0.8, 0.8, 0.8, 1],
  metallic: 0,
  roughness: 0.6,
  doubleSided: true,
};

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

const MAPS = { map_kd: "baseColor", map_ke: "emissive", norm: "normal" } as const;

/** The ways to read a file name. Exporters often leave a path of their own machine before it. */
export const spellingsOf = (name: string): string[] => {
  const bare = name.replace(/^"(.*)"$/, "$1");
  return [bare, win32.basename(bare)];
};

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

function readTexture(files: ModelFiles, statement: Statement): Texture {
  const { name, options } = parseMap(statement);
  const numbers = (option: string): number[] => options.get(option)?.map((word) => statement.number(word)) ?? [];
  const [[scaleU = 1, scaleV = 1], [offsetU = 0, offsetV = 0]] = [numbers("-s"), numbers("-o")];
  const wrap = options.get("-clamp")?.[0] === "on" ? "clamp" : "repeat";
  return {
    image: files.image(files.require(statement.file, spellingsOf(name), statement.fault)),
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
  warnings: Set<string>,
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
  const imageOf = (keyword: string): string | undefined =>
    statements.has(keyword) ? parseMap(statements.get(keyword)!).name : undefined;
  const hasAlphaMap = statements.has("map_d") && imageOf("map_d") === imageOf("map_kd");

  const textures: Material["textures"] = {};
  for (const [keyword, statement] of statements) {
    if (Object.hasOwn(MAPS, keyword)) textures[MAPS[keyword as keyof typeof MAPS]] = readTexture(files, statement);
    else if (/^(map_|bump$|disp$|decal$|refl$)/.test(keyword) && !(keyword === "map_d" && hasAlphaMap)) {
      warnings.add(`${statement.file}: ${quote(keyword)} is not supported, and is left out`);
    }
  }
  // Beside an image, exporters write black for "no colour".
  const tint = (keyword: string, texture: Texture | undefined, fallback: Vec3): Vec3 =>
    texture && !color(keyword)?.some(Boolean) ? [1, 1, 1] : color(keyword) ?? fallback;
  const alpha = unit(number("d") ?? 1 - (number("tr") ?? 0));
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
    alphaMode: alpha < 1 || hasAlphaMap ? "blend" : "opaque",
    textures,
  };
}

/** Adds the materials of the file to `library`, unread, so that an unused one needs no images. */
export async function readLibrary(
  files: ModelFiles,
  file: string,
  library: Map<string, MaterialStatements>,
): Promise<void> {
  let current: MaterialStatements | undefined;
  for (const statement of await readStatements(files, file)) {
    if (statement.keyword === "newmtl") library.set(statement.rest(), current = new Map());
    else if (current) current.set(statement.keyword, statement);
    else throw statement.error(`${quote(statement.keyword)} comes before any newmtl`, "check that this is an MTL file");
  }
}
