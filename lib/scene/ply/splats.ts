/** Compressed Gaussian splats, as SuperSplat writes them: a vertex holds fractions of its chunk's ranges. @module */
import type { Vec3 } from "../model/material.ts";

const SPLATS_PER_CHUNK = 256;

/** The least x, y and z, and then the greatest; or the same for red, green and blue. */
type Range = number[];

export interface Chunk {
  position: Range;
  /** Older files have none, and their colours go from 0 to 1. */
  color?: Range;
}

export const chunkIndexOf = (vertex: number): number => Math.floor(vertex / SPLATS_PER_CHUNK);

function fraction(word: number, shift: number, bits: number): number {
  const largest = 2 ** bits - 1;
  return (word >>> shift & largest) / largest;
}

function within(range: Range, fractions: Vec3): Vec3 {
  return fractions.map((each, axis) => range[axis] + each * (range[axis + 3] - range[axis])) as Vec3;
}

export function unpackPosition(word: number, { position }: Chunk): Vec3 {
  return within(position, [fraction(word, 21, 11), fraction(word, 11, 10), fraction(word, 0, 11)]);
}

/** The lowest byte is the opacity, which points do not show. */
export function unpackColor(word: number, { color = [0, 0, 0, 1, 1, 1] }: Chunk): Vec3 {
  const levels = within(color, [fraction(word, 24, 8), fraction(word, 16, 8), fraction(word, 8, 8)]);
  return levels.map((level) => Math.min(Math.max(level, 0), 1)) as Vec3;
}
