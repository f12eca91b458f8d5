import { quote, viewOf } from "../../base/mod.ts";
import { type ElementType, sameLayout } from "../data/element_types.ts";
import type { BuffersExpectation, ScriptBuffer } from "../script.ts";
import { readField } from "../data/values.ts";
import { describeCount } from "./tolerances.ts";
import { showValue } from "./values.ts";

type Contents = [actual: Uint8Array, expected: Uint8Array];

const isRgba8 = ({ fields }: ElementType): boolean =>
  fields.length === 4 && fields.every(({ kind, size }) => kind === "uint" && size === 1);

function describeDifferences({ buffer, other }: BuffersExpectation, [actual, expected]: Contents): string | undefined {
  const { fields, size } = buffer.type;
  let wrong = 0, first = 0;
  for (let at = 0; at < actual.length; at++) {
    if (actual[at] === expected[at]) continue;
    if (wrong === 0) first = at;
    wrong++;
    at += size - 1 - at % size; // The rest of this element.
  }
  if (wrong === 0) return undefined;

  const index = Math.floor(first / size);
  const show = (bytes: Uint8Array): string => {
    const values = fields.map((field) => showValue(readField(viewOf(bytes), index * size, field), field));
    return values.length === 1 ? values[0] : `(${values.join(", ")})`;
  };
  const width = buffer.extent?.[0];
  const place = width ? `(${index % width}, ${Math.floor(index / width)})` : `byte ${index * size}`;
  return `expected ${show(expected)} as in ${quote(other.name)}, but ${quote(buffer.name)} has ${show(actual)} at ` +
    `${place} ${describeCount(wrong, buffer.count, width ? "pixel" : "element")}`;
}

/** Of the values as stored, so that an 8-bit channel counts in levels. */
function rootMeanSquareError({ type: { fields, size }, count }: ScriptBuffer, contents: Contents): number {
  const [actual, expected] = contents.map(viewOf);
  let sum = 0;
  for (const field of fields) {
    for (let base = 0; base < count * size; base += size) {
      const [a, b] = [Number(readField(actual, base, field)), Number(readField(expected, base, field))];
      if (!Object.is(a, b)) sum += (a - b) ** 2;
    }
  }
  return Math.sqrt(sum / (count * fields.length));
}

/** The earth mover's distance between histograms, from 0 to 1, in the channel where it is largest. */
function histogramDistance({ count }: ScriptBuffer, [actual, expected]: Contents): number {
  const surplus = new Int32Array(4 * 256);
  for (let at = 0; at < actual.length; at++) {
    surplus[at % 4 * 256 + actual[at]]++;
    surplus[at % 4 * 256 + expected[at]]--;
  }
  const distances = [0, 1, 2, 3].map((channel) => {
    let carried = 0;
    return surplus.subarray(256 * channel, 256 * (channel + 1)).reduce((sum, n) => sum + Math.abs(carried += n), 0);
  });
  return Math.max(...distances) / count / 256;
}

/** How two buffers differ, if more than they may. */
export function checkBuffers(expectation: BuffersExpectation, contents: Contents): string | undefined {
  const { buffer, other, measure, tolerance } = expectation;
  const names = `${quote(buffer.name)} and ${quote(other.name)}`;
  const shapeOf = ({ extent, count }: ScriptBuffer): string => extent?.join("x").replace(/x1$/, "") ?? `${count}`;
  const [shape, otherShape] = [buffer, other].map(shapeOf);
  if (!sameLayout(buffer.type, other.type)) {
    return `${names} differ in type: ${buffer.type.name} and ${other.type.name}`;
  }
  if (buffer.count !== other.count || (buffer.extent && other.extent && shape !== otherShape)) {
    return `${names} differ in size: ${shape} and ${otherShape}`;
  }
  if (buffer === other) return `${quote(buffer.name)} is held against itself, so there is nothing to compare`;
  if (buffer.count === 0) return `${names} are empty, so there is nothing to compare`;
  if (measure === "histogram" && !isRgba8(buffer.type)) {
    return `histograms need four unsigned channels of 8 bits, which ${buffer.type.name} does not have`;
  }

  const differences = describeDifferences(expectation, contents);
  if (measure === "equal" || !differences) return differences;
  const distance = (measure === "rmse" ? rootMeanSquareError : histogramDistance)(buffer, contents);
  if (distance <= Math.fround(tolerance)) return undefined;
  const what = measure === "rmse" ? "root mean square error" : "histogram distance";
  return `the ${what} is ${Number(distance.toPrecision(6))}, above ${tolerance}: ${differences}`;
}
