/** Holds an output against its golden. It writes nothing, so a worker can be killed at any moment. @module */
import { join } from "node:path";
import { compareArrays, describeArrayComparison, type NumericArray } from "../../array/mod.ts";
import { readBytes, statOf, VkgoldError } from "../../base/mod.ts";
import { compareImages, describeImageComparison, differenceImage, flipImage, type Image } from "../../image/mod.ts";
import { decodeGolden, digestOf, encodeGolden, extensionOf, isImage, originOf, type Value } from "./file.ts";
import { driverGolden } from "./names.ts";
import { type Artifact, type Check, describeDevice, type DeviceRecord } from "../reports/report.ts";
import type { Limits } from "../project/rules.ts";

/** A check with the contents of its artifacts, before anything is written. */
export interface Judgement {
  check: Check;
  /** What the artifacts are named after. */
  stem: string;
  files: Partial<Record<Artifact, Uint8Array>>;
}

export interface Standard {
  goldenFolder: string;
  limits: Limits;
  /** Today's, which the actual file records in case it becomes the golden. */
  device?: DeviceRecord;
  /** Encodes the actual output even if it matches. */
  keepActual: boolean;
}

/** What comparing found, with the values that show it. */
interface Finding extends Pick<Check, "status" | "message" | "comparison"> {
  shown?: Partial<Record<Artifact, Value>>;
}

function comparePictures(expected: Image, actual: Image, limits: Limits): Finding {
  const comparison = compareImages(expected, actual, limits);
  if (comparison.passed) return { status: "matched" };
  const diff = differenceImage(expected, actual, limits);
  const shown = { expected, diff, ...comparison.pixels && { flip: flipImage(expected, actual, limits) } };
  return { status: "different", message: describeImageComparison(comparison), comparison, shown };
}

function compareBuffers(expected: NumericArray, actual: NumericArray, limits: Limits): Finding {
  const comparison = compareArrays(expected, actual, limits);
  if (comparison.passed) return { status: "matched" };
  return { status: "different", message: describeArrayComparison(comparison), comparison, shown: { expected } };
}

function describeMove(then?: DeviceRecord, now?: DeviceRecord): string {
  if (!then || !now || describeDevice(then) === describeDevice(now)) return "";
  return ` The golden was made on ${describeDevice(then)}, but this run is on ${describeDevice(now)}.`;
}

async function compare(actual: Value, file: string, { limits, device }: Standard): Promise<Finding> {
  if (!statOf(file)) return { status: "missing", message: `${file}: there is no golden yet.` };
  let bytes: Uint8Array, expected: Value;
  try {
    bytes = await readBytes(file);
    expected = await decodeGolden(bytes, file);
  } catch (error) {
    if (!(error instanceof VkgoldError)) throw error;
    return { status: "unreadable", message: error.message };
  }
  // The golden's extension follows from the actual value, so the two are of one kind.
  const found = isImage(actual)
    ? comparePictures(expected as Image, actual, limits)
    : compareBuffers(expected as NumericArray, actual, limits);
  if (found.status === "matched") return found;
  return { ...found, message: `${file}: ${found.message}${describeMove(originOf(bytes, file), device)}` };
}

/** Judges the output `name` by the golden called `stem`: the driver's own if it has one, else the shared one. */
export async function judge(name: string, actual: Value, stem: string, standard: Standard): Promise<Judgement> {
  const { goldenFolder, device, keepActual } = standard;
  const shared = stem + extensionOf(actual);
  const own = device && driverGolden(shared, device.driver);
  const golden = own && statOf(join(goldenFolder, own)) ? own : shared;
  const { shown = {}, ...finding } = await compare(actual, join(goldenFolder, golden), standard);
  const check: Check = { name, golden, ...finding };

  const files: Judgement["files"] = {};
  if (finding.status !== "matched" || keepActual) {
    files.actual = await encodeGolden(actual, device);
    check.digest = await digestOf(files.actual);
  }
  // The expected picture is encoded anew, without the gamma or profile that would make a browser show other values.
  for (const [artifact, value] of Object.entries(shown)) files[artifact as Artifact] = await encodeGolden(value);
  return { check, stem, files };
}
