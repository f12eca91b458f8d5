import { quote, viewOf } from "../../base/mod.ts";
import { readChannel, rgbaIndexOf } from "../data/pixels.ts";
import type { PixelsExpectation, Tolerance } from "../script.ts";
import { describeCount, describeTolerances, isNear, toleranceOf } from "./tolerances.ts";

/** Half a level of an 8-bit channel. */
const DEFAULT_TOLERANCE: Tolerance = { amount: 0.002, percent: false };

function samePixel(bytes: Uint8Array, a: number, b: number, size: number): boolean {
  for (let i = 0; i < size; i++) if (bytes[a + i] !== bytes[b + i]) return false;
  return true;
}

/** Reads one of red, green, blue and alpha from the pixel at a byte offset. */
interface ChannelReader {
  place: number;
  read(base: number): number;
}

/** The channels that are compared. Amber leaves out those that the format lacks. */
function channelsOf({ buffer: { type }, color, asVkRunner }: PixelsExpectation, view: DataView): ChannelReader[] {
  return color.flatMap((_, place): ChannelReader | [] => {
    const stored = type.channels.find((channel, i) => rgbaIndexOf(channel, i) === place);
    if (!stored) return asVkRunner ? { place, read: () => place === 3 ? 1 : 0 } : [];
    const channel = asVkRunner ? { ...stored, encoding: stored.encoding.replace("SRGB", "UNORM") } : stored;
    return { place, read: (base) => readChannel(view, base, channel) };
  });
}

/** What is wrong with the pixels, if anything is. */
export function checkPixels(expectation: PixelsExpectation, bytes: Uint8Array): string | undefined {
  const { buffer: { name, type, count, extent, sizeStatement }, area, color, scale, tolerances, asVkRunner } =
    expectation;
  const [left, top, width, height] = area;
  const [columns, rows] = extent ?? [Math.min(count, 1), 1];
  const probed = `${width}x${height} pixels at (${left}, ${top})`;
  if (width < 1 || height < 1) return `there is nothing to compare in ${probed}`;
  if (left < 0 || top < 0 || left + width > columns || top + height > rows) {
    const advice = sizeStatement ? ` by default; set its size with ${sizeStatement}` : "";
    return `${probed} reach outside ${quote(name)}, which is ${columns}x${rows}${advice}`;
  }
  const view = viewOf(bytes);
  const channels = channelsOf(expectation, view);
  if (channels.length === 0) return `${quote(name)} holds ${type.name}, which has no colours`;

  const matches = (base: number): boolean =>
    channels.every(({ read, place }) => {
      const tolerance = toleranceOf(tolerances, place, DEFAULT_TOLERANCE);
      if (asVkRunner) return isNear(read(base), color[place], tolerance);
      return isNear(Math.fround(color[place]), read(base), tolerance);
    });
  let wrong = 0, first = 0;
  // Most pixels repeat the one before, which spares decoding them.
  let last = -1, lastMatches = false;
  for (let y = top; y < top + height; y++) {
    for (let pixel = y * columns + left, end = pixel + width; pixel < end; pixel++) {
      const base = pixel * type.size;
      if (last < 0 || !samePixel(bytes, base, last, type.size)) {
        lastMatches = matches(base);
        last = base;
      }
      if (lastMatches) continue;
      if (wrong === 0) first = pixel;
      wrong++;
    }
  }
  if (wrong === 0) return undefined;

  const show = (values: number[]): string => values.map((value) => Number((value * scale).toPrecision(5))).join(", ");
  const actual = channels.map(({ read }) => read(first * type.size));
  const wanted = `(${show(color)})${describeTolerances(tolerances)}`;
  const found = `(${show(actual)}) at (${first % columns}, ${Math.floor(first / columns)})`;
  return `expected ${wanted}, but ${quote(name)} has ${found} ${describeCount(wrong, width * height, "pixel")}`;
}
