/** What an 8-bit image loses of the target that it was made from, and so what its golden cannot see. @module */
import { plural, quote } from "../../base/mod.ts";
import type { Output } from "../../render/mod.ts";
import type { Outcome } from "../kinds/kind.ts";

const REMEDY = 'give the target "output": "array"';

function countOf(data: ArrayLike<number>, holds: (value: number) => boolean): { count: number; first: number } {
  let count = 0, first = -1;
  for (let i = 0; i < data.length; i++) {
    if (!holds(data[i])) continue;
    if (count === 0) first = i;
    count++;
  }
  return { count, first };
}

function nonFinite({ name, source }: Required<Output>): string | undefined {
  const data = source.array.data as Float32Array;
  const { count, first } = countOf(data, (value) => !Number.isFinite(value));
  if (count === 0) return undefined;
  const [width, channels] = source.array.shape.slice(-2);
  const pixel = Math.floor(first / channels);
  const example = `the first ${data[first]} at (${pixel % width}, ${Math.floor(pixel / width)})`;
  const problem = `the output ${quote(name)} has ${plural(count, "value")} that an image cannot hold, ${example}`;
  return `${problem}; fix the shader, or ${REMEDY}`;
}

/** `slack` is the largest change of a value that can pass. */
function blindSpot({ source }: Required<Output>, slack: number): string | undefined {
  const data = source.array.data as Float32Array;
  const clipped = countOf(data, (value) => value > 1 + slack || value < -slack);
  if (clipped.count > 0) {
    return `${plural(clipped.count, "value")} outside 0 to 1, such as ${+data[clipped.first].toPrecision(4)}`;
  }

  const isFaint = (value: number, beside: number): boolean => value !== beside && Math.abs(value - beside) <= slack;
  if (source.clearDepth !== undefined) {
    const { count } = countOf(data, (value) => isFaint(value, Math.fround(source.clearDepth!)));
    return count > 0 ? `${plural(count, "pixel")} whose depth is too far to tell from empty` : undefined;
  }
  const channels = source.array.shape.at(-1)!;
  let varies = false;
  for (let i = channels; i < data.length; i++) {
    if (Math.abs(data[i] - data[i % channels]) > slack) return undefined;
    varies ||= data[i] !== data[i % channels];
  }
  return varies ? "any of its values, which differ by less than its limit" : undefined;
}

/** Fails outputs that hide NaN or infinity, and warns of those whose golden would miss a change. */
export function findBlindSpots(outputs: Output[], maxDelta: number): Pick<Outcome, "verdict"> & { warnings: string[] } {
  const converted = outputs.filter((output): output is Required<Output> => output.source !== undefined);
  const messages = converted.flatMap((output) => nonFinite(output) ?? []);
  if (messages.length > 0) {
    return { verdict: { status: "failed", cause: "non-finite", message: messages.join("\n"), messages }, warnings: [] };
  }
  const warnings = converted.flatMap((output) => {
    const unseen = blindSpot(output, (maxDelta + 0.5) / 255);
    return unseen ? `as an 8-bit image, the golden of ${quote(output.name)} cannot see ${unseen}; ${REMEDY}` : [];
  });
  return { warnings };
}
