/** STL, as text or binary. Its normals are often zero or stale, so those of the faces are worked out. @module */
import { fromSrgb, InputError, plural, quote, viewOf } from "../../base/mod.ts";
import { List } from "../mesh/list.ts";
import { narrowText, Scanner } from "../mesh/scanner.ts";
import { narrowPositions, PLAIN_MATERIAL, plainMaterialFor } from "../mesh/vertices.ts";
import { completeGeometry } from "../model/complete.ts";
import type { Vec3 } from "../model/material.ts";
import type { ModelFiles } from "../model/model_files.ts";
import { type Model, stillModel } from "../model/tree.ts";

interface Triangles {
  positions: Float32Array;
  colors?: Float32Array;
  translation?: Vec3;
}

const HEADER_BYTES = 84;
/** A normal, three corners, and two bytes that may hold a colour. */
const FACET_BYTES = 50;
const COLOR_FLAG = 0x8000;

const latin1 = (bytes: Uint8Array): string => String.fromCharCode(...bytes);

function readText(bytes: Uint8Array, file: string): Triangles {
  const scanner = new Scanner(narrowText(bytes, file), file);
  using positions = new List(Float64Array);
  // Line breaks mean nothing, but after a solid's name.
  const nextWord = (): boolean => scanner.hasWord() || scanner.nextLine();
  const number = (mayBeNaN: boolean): number => {
    if (!nextWord()) throw scanner.error("this STL is cut short", "copy or export it again");
    return scanner.number(mayBeNaN);
  };
  let facetStart: number | undefined;
  for (let hasMore = scanner.nextLine(); hasMore; hasMore = nextWord()) {
    if (scanner.take("vertex")) {
      if (facetStart === undefined) throw scanner.error("a vertex stands outside a facet");
      positions.push3(number(false), number(false), number(false));
    } else if (scanner.take("facet")) {
      if (facetStart !== undefined) throw scanner.error('the facet before this one lacks "endfacet"');
      facetStart = positions.length;
    } else if (scanner.take("normal")) { for (let i = 0; i < 3; i++) number(true); }
    else if (scanner.take("endfacet")) {
      const corners = (positions.length - (facetStart ?? positions.length)) / 3;
      if (corners !== 3) throw scanner.error(`a facet needs 3 vertices, not ${corners}`);
      facetStart = undefined;
    } else if (!scanner.take("outer") && !scanner.take("loop") && !scanner.take("endloop")) {
      const word = scanner.word();
      if (/^((end)?solid|end$|color$)/i.test(word)) scanner.rest();
      else throw scanner.error(`${quote(word)} is not a word of STL`, "check that this is an STL file");
    }
  }
  if (facetStart !== undefined) throw scanner.error("this STL is cut short", "copy or export it again");
  return narrowPositions(positions.items);
}

/**
 * Two conventions pack a facet's colour into five bits a channel. Materialise's has "COLOR=" and a default in the
 * header, red in the low bits, and the flag for "default". VisCAM's has blue in the low bits, and the flag for "valid".
 */
function readColors(bytes: Uint8Array, count: number): Float32Array | undefined {
  const view = viewOf(bytes);
  const packedAt = (facet: number): number => view.getUint16(HEADER_BYTES + (facet + 1) * FACET_BYTES - 2, true);
  const header = latin1(bytes.subarray(0, 80)).match(/COLOR=(...)/s)?.[1];
  let allBits = 0;
  for (let facet = 0; facet < count; facet++) allBits |= packedAt(facet);
  if (!header && !(allBits & COLOR_FLAG)) return undefined;

  const fallback = header ? [...header].map((byte) => fromSrgb(byte.charCodeAt(0) / 255)) : PLAIN_MATERIAL.baseColor;
  const levels = Array.from({ length: 32 }, (_, level) => fromSrgb(level / 31));
  const colors = new Float32Array(count * 12).fill(1);
  for (let facet = 0; facet < count; facet++) {
    const packed = packedAt(facet);
    // Zeros throughout are no colours, whatever the header says.
    const hasOwn = header ? packed < COLOR_FLAG && allBits !== 0 : packed >= COLOR_FLAG;
    for (let channel = 0; channel < 3; channel++) {
      const value = hasOwn ? levels[packed >> 5 * (header ? channel : 2 - channel) & 31] : fallback[channel];
      for (let corner = 0; corner < 3; corner++) colors[facet * 12 + corner * 4 + channel] = value;
    }
  }
  return colors;
}

/** Tells a facet from padding or a remark: it has finite corners that differ, and a unit normal or none. */
function isFacet(view: DataView, facet: number): boolean {
  const start = HEADER_BYTES + facet * FACET_BYTES;
  if (start + FACET_BYTES > view.byteLength) return false;
  const [x, y, z, ...corners] = Array.from({ length: 12 }, (_, i) => view.getFloat32(start + 4 * i, true));
  const normalLength = Math.hypot(x, y, z) || 1;
  return Math.abs(normalLength - 1) < 0.01 && corners.every(Number.isFinite) && new Set(corners).size > 1;
}

/** The header's count, and any facets that follow those. */
function countFacets(bytes: Uint8Array, { model: file, warnings }: ModelFiles): number {
  const view = viewOf(bytes);
  const room = (bytes.length - HEADER_BYTES) / FACET_BYTES;
  // Programs that stream their output leave the count at 0.
  let count = room < 0 ? 0 : view.getUint32(80, true) || (Number.isInteger(room) ? room : 0);
  if (count > room) {
    const sizes = `${plural(bytes.length, "byte")} of ${HEADER_BYTES + count * FACET_BYTES}`;
    throw new InputError(`this is not an STL, or is cut short: it has ${sizes}`, {
      at: file,
      remedy: "copy or export it again",
    });
  }
  while (isFacet(view, count)) count++;
  const rest = bytes.subarray(HEADER_BYTES + count * FACET_BYTES);
  if (rest.length >= FACET_BYTES && rest.some((byte) => byte !== rest[0])) {
    const leftOut = `${plural(rest.length, "byte")} after ${plural(count, "facet")} are left out`;
    warnings.add(`${file}: ${leftOut}, as the header does not count them; export the model again`);
  }
  return count;
}

function readBinary(bytes: Uint8Array, files: ModelFiles): Triangles {
  const { model: file } = files;
  const view = viewOf(bytes);
  const count = countFacets(bytes, files);
  const positions = new Float32Array(count * 9);
  for (let facet = 0; facet < count; facet++) {
    for (let i = 0; i < 9; i++) {
      const value = positions[facet * 9 + i] = view.getFloat32(HEADER_BYTES + facet * FACET_BYTES + 12 + i * 4, true);
      if (!Number.isFinite(value)) throw new InputError(`facet ${facet} holds NaN or infinity`, { at: file });
    }
  }
  return { positions, colors: readColors(bytes, count) };
}

/** A binary STL may start with "solid" too, so its length and what follows decide. */
function isText(bytes: Uint8Array, file: string): boolean {
  const fits = bytes.length >= HEADER_BYTES &&
    bytes.length === HEADER_BYTES + viewOf(bytes).getUint32(80, true) * FACET_BYTES;
  const start = latin1(narrowText(bytes.subarray(0, 1024), file));
  return !fits && /\b(facet|endsolid)\b|^\W*solid[^\0]*$/i.test(start) && !start.slice(0, HEADER_BYTES).includes("\0");
}

export async function load(files: ModelFiles): Promise<Model> {
  const { model: file } = files;
  const { translation, ...triangles } = await files.consume(
    file,
    (bytes) => isText(bytes, file) ? readText(bytes, file) : readBinary(bytes, files),
  );
  if (triangles.positions.length === 0) throw new InputError("this STL has no facets", { at: file });
  const geometry = await completeGeometry({ ...triangles, topology: "triangles", uvs: [] });
  const primitives = [{ geometry, material: plainMaterialFor(geometry) }];
  return stillModel(file, [{ primitives, translation }], [file], [...files.warnings]);
}
