/**
 * LDR-FLIP, after Andersson and others, "FLIP: A Difference Evaluator for Alternating Images" (2020): the error
 * that a viewer sees when flipping between two images.
 * @module
 */
import { isOpaque } from "../../image/mod.ts";
import { Bounds } from "../differences.ts";
import type { Rectangle } from "../limit.ts";
import type { Pair } from "../pair.ts";
import { RADIUS } from "./filters.ts";
import { BLOCK, Viewer } from "./viewer.ts";

/** The difference that a viewer sees, from 0 (none) to 1. */
export interface FlipError {
  /** The mean over the compared pixels. */
  mean: number;
  /** The error of the worst pixel. */
  max: number;
}

export interface FlipMap extends FlipError {
  errors: Float32Array;
}

/**
 * The blocks to compute: in each cell of a grid, the part that the filters reach from a changed pixel. Elsewhere the
 * error is 0.
 */
function affectedBlocks(pair: Pair): Rectangle[] {
  const { width, height } = pair;
  const columns = Math.ceil(width / BLOCK);
  const cells = Array.from({ length: columns * Math.ceil(height / BLOCK) }, () => new Bounds());
  pair.differences().forEachRun((y, start, end) => {
    const left = Math.max(start - RADIUS, 0), right = Math.min(end + RADIUS, width);
    const top = Math.max(y - RADIUS, 0), bottom = Math.min(y + 1 + RADIUS, height);
    for (let row = top / BLOCK | 0; row * BLOCK < bottom; row++) {
      for (let column = left / BLOCK | 0; column * BLOCK < right; column++) {
        const x = column * BLOCK, y = row * BLOCK;
        cells[row * columns + column].add(
          Math.max(left, x),
          Math.max(top, y),
          Math.min(right, x + BLOCK),
          Math.min(bottom, y + BLOCK),
        );
      }
    }
  });
  return cells.flatMap(({ rectangle }) => rectangle ? [rectangle] : []);
}

function mapOver(backdrop: number, pair: Pair, blocks: Rectangle[]): FlipMap {
  const viewer = new Viewer(pair, backdrop);
  const { ignored } = pair;
  const errors = new Float32Array(pair.width * pair.height);
  let sum = 0, max = 0;
  for (const block of blocks) {
    const [left, top, width, height] = block;
    const { errors: found, stride } = viewer.errorsIn(block);
    for (let y = 0; y < height; y++) {
      for (let x = 0, pixel = (top + y) * pair.width + left; x < width; x++, pixel++) {
        const error = errors[pixel] = ignored?.[pixel] ? 0 : found[y * stride + x];
        sum += error;
        if (error > max) max = error;
      }
    }
  }
  return { errors, mean: sum / pair.compared, max };
}

/** The error of every pixel. With transparency, it is that of the composite, over black or white, that looks worse. */
export function flipMap(pair: Pair): FlipMap {
  const blocks = affectedBlocks(pair);
  const overBlack = mapOver(0, pair, blocks);
  if (isOpaque(pair.expected) && isOpaque(pair.actual)) return overBlack;
  const overWhite = mapOver(1, pair, blocks);
  return overWhite.mean > overBlack.mean ? overWhite : overBlack;
}
