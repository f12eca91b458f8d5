/** Compares outputs with their goldens. It writes nothing, so a worker can be killed at any moment. @module */
import { Buffer } from "node:buffer";
import { join } from "node:path";
import type { NumericArray } from "../../array/mod.ts";
import { readBytes, release, statOf, VkgoldError } from "../../base/mod.ts";
import {
  compareArrays,
  compareImages,
  describeArrayComparison,
  describeImageComparison,
  differenceImage,
  flipImage,
  type Limits,
  mergeLimits,
} from "../../compare/mod.ts";
import type { Image } from "../../image/mod.ts";
import { describeDevice, type DeviceRecord, isSameDriver } from "../project/drivers.ts";
import type { Check } from "../reports/report.ts";
import {
  canStayAsItIs,
  decodeGolden,
  encodeGolden,
  extensionOf,
  isImage,
  isPlainGolden,
  originOf,
  type OutputValue,
} from "./file.ts";
import { digestOf } from "./inputs.ts";
import { type Artifact, driverGolden, outputStem } from "./names.ts";

/** A check with the contents of its artifacts, before anything is written. */
export interface CheckedOutput {
  check: Check;
  /** What the artifacts are named after. */
  stem: string;
  files: Partial<Record<Artifact, Uint8Array>>;
}

export interface GoldenSettings {
  goldenFolder: string;
  /** The limits that a case's own override, and those that override the case's own. */
  limits: { below?: Limits; above: Limits[] };
  /** The device of this run. The actual file records it, since that file may become the golden. */
  device?: DeviceRecord;
  /** Encodes the actual output even if it matches. */
  keepActual: boolean;
}

export interface Output {
  name: string;
  value: OutputValue;
  /** The PNG file that `value` was decoded from. It becomes the golden if it can, which spares an encoding. */
  png?: Uint8Array;
}

/** How an output differs from its golden, with the artifacts that show it. */
interface Difference extends Pick<Check, "status" | "message" | "comparison" | "goldenDigest" | "goldenDevice"> {
  shown?: Partial<Record<Artifact, OutputValue | Uint8Array>>;
}

function diffImages(expected: Image, actual: Image, limits: Limits): Difference {
  const comparison = compareImages(expected, actual, limits);
  if (comparison.passed) return { status: "matched" };
  const diff = differenceImage(expected, actual, limits);
  const shown = { expected, diff, ...comparison.pixels && { flip: flipImage(expected, actual, limits) } };
  return { status: "different", message: describeImageComparison(comparison), comparison, shown };
}

function diffArrays(expected: NumericArray, actual: NumericArray, limits: Limits): Difference {
  const comparison = compareArrays(expected, actual, limits);
  if (comparison.passed) return { status: "matched" };
  return { status: "different", message: describeArrayComparison(comparison), comparison, shown: { expected } };
}

function describeDeviceChange(then?: DeviceRecord, now?: DeviceRecord): string {
  if (!then || !now || describeDevice(then) === describeDevice(now)) return "";
  const advice = isSameDriver(then, now) ? "" : " With --for-driver, this driver gets a golden of its own.";
  return ` The golden was made on ${describeDevice(then)}, but this run is on ${describeDevice(now)}.${advice}`;
}

async function compare(output: Output, file: string, limits: Limits, device?: DeviceRecord): Promise<Difference> {
  const { value: actual, png } = output;
  if (!statOf(file)) return { status: "missing", message: `${file}: there is no golden yet.` };
  let bytes: Uint8Array, expected: OutputValue;
  try {
    bytes = await readBytes(file);
    // An unchanged suite writes the same bytes again.
    expected = png && Buffer.compare(png, bytes) === 0 ? actual : await decodeGolden(bytes, file);
  } catch (error) {
    if (!(error instanceof VkgoldError)) throw error;
    return { status: "unreadable", message: error.message };
  }
  // The golden's extension follows from the actual value, so the two are of one kind.
  const found = isImage(actual)
    ? diffImages(expected as Image, actual, limits)
    : diffArrays(expected as NumericArray, actual, limits);
  const goldenDevice = originOf(bytes, file);
  if (found.status === "matched") {
    if (expected !== actual && isImage(expected)) release(expected.data);
    return { ...found, goldenDevice };
  }
  // Any other is encoded anew, without the gamma or profile that would make a browser show other values.
  if (isPlainGolden(bytes)) found.shown!.expected = bytes;
  const message = `${file}: ${found.message}${describeDeviceChange(goldenDevice, device)}`;
  return { ...found, message, goldenDevice, goldenDigest: await digestOf(bytes) };
}

/** The driver's own version of the golden `shared` if there is one, or else that golden. */
export function goldenFor(folder: string, shared: string, device?: DeviceRecord): string {
  const own = device && driverGolden(shared, device.driver);
  return own && statOf(join(folder, own)) ? own : shared;
}

/** Compares each output of a case with its golden. */
export function checkOutputs(
  caseName: string,
  outputs: Output[],
  { goldenFolder, limits: { below, above }, device, keepActual }: GoldenSettings,
  ownLimits?: Limits,
): Promise<CheckedOutput[]> {
  const limits = mergeLimits(below, ownLimits, ...above);
  return Promise.all(outputs.map(async (output) => {
    const { name, value: actual, png } = output;
    const stem = outputStem(caseName, name);
    const golden = goldenFor(goldenFolder, stem + extensionOf(actual), device);
    const { shown = {}, ...difference } = await compare(output, join(goldenFolder, golden), limits, device);
    const check: Check = { name, golden, ...difference };

    const files: CheckedOutput["files"] = {};
    if (difference.status !== "matched" || keepActual) {
      files.actual = png && canStayAsItIs(png, actual) ? png : await encodeGolden(actual, device);
      check.digest = await digestOf(files.actual);
    }
    for (const [artifact, value] of Object.entries(shown)) {
      files[artifact as Artifact] = value instanceof Uint8Array ? value : await encodeGolden(value);
    }
    return { check, stem, files };
  }));
}
