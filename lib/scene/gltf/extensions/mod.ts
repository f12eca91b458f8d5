/** The material extensions. The glTF and scene schemas, the defaults, and the shaders' data follow from them. @module */
import { ANISOTROPY } from "./anisotropy.ts";
import { CLEARCOAT } from "./clearcoat.ts";
import { CORE, METALLIC_ROUGHNESS } from "./core.ts";
import { DIFFUSE_TRANSMISSION } from "./diffuse_transmission.ts";
import { DISPERSION } from "./dispersion.ts";
import { EMISSIVE_STRENGTH } from "./emissive_strength.ts";
import type { Factor, MaterialExtension, Slot } from "./extension.ts";
import { IOR } from "./ior.ts";
import { IRIDESCENCE } from "./iridescence.ts";
import { SHEEN } from "./sheen.ts";
import { SPECULAR } from "./specular.ts";
import { SPECULAR_GLOSSINESS } from "./specular_glossiness.ts";
import { TRANSMISSION } from "./transmission.ts";
import { UNLIT } from "./unlit.ts";
import { VOLUME } from "./volume.ts";

/** Where two set the same value, the later wins. */
export const MATERIAL_EXTENSIONS = [
  EMISSIVE_STRENGTH,
  IOR,
  SPECULAR,
  CLEARCOAT,
  SHEEN,
  TRANSMISSION,
  VOLUME,
  DISPERSION,
  DIFFUSE_TRANSMISSION,
  IRIDESCENCE,
  ANISOTROPY,
  SPECULAR_GLOSSINESS,
  UNLIT,
] satisfies [MaterialExtension, ...MaterialExtension[]];

/** The core and the extensions, each with the way to its object from a glTF material. */
export const MATERIAL_PARTS: (MaterialExtension & { path: string[] })[] = [
  { ...CORE, path: [] },
  { ...METALLIC_ROUGHNESS, path: [METALLIC_ROUGHNESS.name] },
  ...MATERIAL_EXTENSIONS.map((extension) => ({ ...extension, path: ["extensions", extension.name] })),
];

type Part = typeof CORE | typeof METALLIC_ROUGHNESS | typeof MATERIAL_EXTENSIONS[number];
type KeysOf<Union> = Union extends unknown ? keyof Union : never;
type AllFactors = Extract<Part, { factors: object }>["factors"];

export type FactorName = KeysOf<AllFactors>;
export type TextureSlot = KeysOf<Extract<Part, { textures: object }>["textures"]>;
export type Factors = { [Name in FactorName]: Extract<AllFactors, Record<Name, Factor>>[Name]["default"] };

/** Of two entries with one name, the first defines it. */
function merge<Name, Entry>(records: (Record<string, Entry> | undefined)[]): Map<Name, Entry> {
  const merged = new Map<Name, Entry>();
  for (const [name, entry] of records.flatMap((each = {}) => Object.entries(each))) {
    merged.getOrInsert(name as Name, entry);
  }
  return merged;
}

export const FACTORS: Map<FactorName, Factor> = merge(MATERIAL_PARTS.map(({ factors }) => factors));
export const TEXTURE_SLOTS: Map<TextureSlot, Slot> = merge(MATERIAL_PARTS.map(({ textures }) => textures));
