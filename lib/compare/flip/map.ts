/**
 * LDR-FLIP, after Andersson and others, "FLIP: A Difference Evaluator for Alternating Images" (2020): the error
 * that a viewer sees when flipping between two images.
 * @module
 */
import { isOpaque } from "../../image/mod.ts";
import type { Rectangle } from "../limit.ts";
import { Bounds, forEachChange, type Pair } from "../pair.ts";
import { RADIUS } from "./kernels.ts";
import { BLOCK, Percept, writeLab } from "./percept.ts";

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

/** The HyAB distance between two colours, compressed. */
function colourDistance(first: Float64Array, second: Float64Array, at: number): number {
  const a = first[at + 1] - second[at + 1], b = first[at + 2] - second[at + 2];
  return (Math.abs(first[at] - second[at]) + Math.sqrt(a * a + b * b)) ** 0.7;
}

/** No two colours are further apart than green and blue. */
function largestDistance(): number {
  const [green, blue] = [new Float64Array(3), new Float64Array(3)];
  writeLab(green, 0, 0, 1, 0);
  writeLab(blue, 0, 0, 0, 1);
  return colourDistance(green, blue, 0);
}

const LARGEST_DISTANCE = largestDistance();
/** Large distances all look alike, so those up to the knee take most of the range. */
const KNEE = 0.4, ERROR_AT_KNEE = 0.95;

function errorAt(expected: Percept, actual: Percept, i: number): number {
  const distance = colourDistance(expected.colours, actual.colours, 3 * i) / LARGEST_DISTANCE;
  const colour = distance < KNEE
    ? distance / KNEE * ERROR_AT_KNEE
    : ERROR_AT_KNEE + (distance - KNEE) / (1 - KNEE) * (1 - ERROR_AT_KNEE);
  const edge = Math.abs(expected.edges[i] - actual.edges[i]), point = Math.abs(expected.points[i] - actual.points[i]);
  return colour ** (1 - Math.sqrt(Math.max(edge, point) * Math.SQRT1_2));
}

/** In each cell of a grid, the part within reach of a changed pixel. Everywhere else the error is 0. */
function affectedBlocks(pair: Pair): Rectangle[] {
  const { width, height } = pair;
  const columns = Math.ceil(width / BLOCK);
  const cells = Array.from({ length: columns * Math.ceil(height / BLOCK) }, () => new Bounds());
  forEachChange(pair, (x, y) => {
    const left = Math.max(x - RADIUS, 0), right = Math.min(x + RADIUS, width - 1);
    const top = Math.max(y - RADIUS, 0), bottom = Math.min(y + RADIUS, height - 1);
    for (let row = top / BLOCK | 0; row * BLOCK <= bottom; row++) {
      for (let column = left / BLOCK | 0; column * BLOCK <= right; column++) {
        const cell = cells[row * columns + column];
        cell.add(Math.max(left, column * BLOCK), Math.max(top, row * BLOCK));
        cell.add(Math.min(right, (column + 1) * BLOCK - 1), Math.min(bottom, (row + 1) * BLOCK - 1));
      }
    }
  });
  return cells.flatMap(({ rectangle }) => rectangle ? [rectangle] : []);
}

function mapOver(backdrop: number, pair: Pair, blocks: Rectangle[]): FlipMap {
  const [expected, actual] = [new Percept(pair.expected, backdrop), new Percept(pair.actual, backdrop)];
  const errors = new Float32Array(pair.width * pair.height);
  let sum = 0, max = 0;
  for (const block of blocks) {
    expected.look(block);
    actual.look(block);
    const [left, top, width, height] = block;
    for (let y = 0; y < height; y++) {
      for (let x = 0, pixel = (top + y) * pair.width + left; x < width; x++, pixel++) {
        const error = errors[pixel] = pair.ignored?.[pixel] ? 0 : errorAt(expected, actual, y * width + x);
        sum += error;
        max = Math.max(max, error);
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
