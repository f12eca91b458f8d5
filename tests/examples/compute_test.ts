import assert from "node:assert/strict";
import {
  compareArrays,
  compareImages,
  describeArrayComparison,
  describeImageComparison,
} from "../../lib/compare/mod.ts";
import { blur } from "../../examples/compute/blur.ts";
import { train } from "../../examples/compute/logistic_regression.ts";
import { multiply } from "../../examples/compute/matrix_product.ts";
import { prefixSum } from "../../examples/compute/prefix_sum.ts";
import { sum } from "../../examples/compute/reduction.ts";
import { saxpy } from "../../examples/compute/saxpy.ts";
import { numericArray } from "../../lib/array/mod.ts";
import { computeTests } from "../lib/compute/support.ts";
import { noise, picture } from "../lib/image/support.ts";
import { EVERY_FORCED_PATH } from "../support/gpu.ts";

// Small whole numbers keep sums of floats exact in any order. No length is a multiple of a workgroup's size.
const digits = (Type, length, seed) => Type.from({ length }, noise(10, seed));
const range = (length) => Array.from({ length }, (_, i) => i);
const total = (numbers) => numbers.reduce((a, b) => a + b, 0);

function blurOnCpu({ width, height, data }, radius, [dx, dy]) {
  const offsets = range(2 * radius + 1).map((i) => i - radius);
  const weights = offsets.map((offset) => Math.exp(-2 * (offset / radius) ** 2));
  const clamp = (value, size) => Math.min(Math.max(value, 0), size - 1);
  return picture(width, height, (x, y) =>
    range(4).map((channel) => {
      const levels = offsets.map((k) =>
        data[4 * (clamp(y + k * dy, height) * width + clamp(x + k * dx, width)) + channel]
      );
      return Math.round(total(levels.map((level, i) => level * weights[i])) / total(weights));
    }));
}

const score = (weights, row) => total(row.map((feature, j) => feature * weights[j]));

function trainOnCpu({ rows, classes, rate, epochs }) {
  let weights = rows[0].map(() => 0);
  for (let epoch = 0; epoch < epochs; epoch++) {
    const errors = rows.map((row, i) => 1 / (1 + Math.exp(-score(weights, row))) - classes[i]);
    weights = weights.map((weight, j) => weight - rate * total(rows.map((row, i) => errors[i] * row[j])) / rows.length);
  }
  return Float32Array.from(weights);
}

computeTests("the examples agree with the CPU", {
  async "saxpy"(gpu) {
    const [x, y] = [digits(Float32Array, 1001, 1), digits(Float32Array, 1001, 2)];
    assert.deepEqual(await saxpy(gpu, -2.5, x, y), y.map((each, i) => -2.5 * x[i] + each));
  },

  async "reduction"(gpu) {
    const values = digits(Float32Array, 20_001);
    assert.equal(await sum(gpu, values), total(values));
  },

  async "prefix sum"(gpu) {
    const values = digits(Uint32Array, 1500);
    let running = 0;
    assert.deepEqual(await prefixSum(gpu, values), values.map((value) => running += value));
  },

  async "tiled matrix product"(gpu) {
    const [a, b] = [digits(Float32Array, 13 * 21, 1), digits(Float32Array, 21 * 10, 2)];
    const product = range(13).flatMap((i) =>
      range(10).map((j) => total(range(21).map((k) => a[i * 21 + k] * b[k * 10 + j])))
    );
    const result = await multiply(gpu, numericArray(a, [13, 21]), numericArray(b, [21, 10]));
    assert.deepEqual(result, numericArray(Float32Array.from(product), [13, 10]));
  },

  async "image blur"(gpu) {
    const next = noise(256);
    const original = picture(21, 14, () => range(4).map(next));
    const expected = blurOnCpu(blurOnCpu(original, 3, [1, 0]), 3, [0, 1]);
    // A device may round each of its two passes either way.
    const comparison = compareImages(expected, await blur(gpu, original, 3), { maxDelta: 1 });
    assert.ok(comparison.passed, describeImageComparison(comparison));
  },

  async "logistic regression"(gpu) {
    const next = noise(200);
    const rows = range(70).map(() => [next() / 100 - 1, next() / 100 - 1, 1]);
    const training = { rows, classes: rows.map((row) => Number(score([2, -1, 0.5], row) > 0)), rate: 2, epochs: 100 };
    const weights = await train(gpu, training);
    const comparison = compareArrays(numericArray(trainOnCpu(training)), numericArray(weights), { maxRelative: 1e-4 });
    assert.ok(comparison.passed, describeArrayComparison(comparison));
    assert.ok(rows.filter((row, i) => Number(score(weights, row) > 0) === training.classes[i]).length >= 66);
  },
}, [["staging"], ["descriptor-sets"], EVERY_FORCED_PATH]);
