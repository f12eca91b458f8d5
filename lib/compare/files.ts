/** Comparing what is on disk: two files, or two folders of them. @module */
import { relative, sep } from "node:path";
import { readArray } from "../array/mod.ts";
import { hasExtension, InputError, walkFiles } from "../base/mod.ts";
import { type Image, isHdrFile, isImageFile, keepWorkers, readImage } from "../image/mod.ts";
import { type ArrayComparison, compareArrays, describeArrayComparison } from "./arrays.ts";
import { compareImages, describeImageComparison, type ImageComparison } from "./images.ts";
import type { Limits } from "./metrics/table.ts";

/** From this many pairs on, decoding on other threads repays starting them. */
const THREADED_FROM = 4;
/** Pairs that are read while an earlier one is compared. */
const READ_AHEAD = 2;

/** The verdict on a pair of files. */
export interface FileDiff {
  /** `error` means that one of them could not be read. */
  status: "passed" | "failed" | "error";
  /** The verdict in words. */
  message: string;
  /** Absent if a file is missing or could not be read. */
  comparison?: ImageComparison | ArrayComparison;
  /** The decoded files, if they are images. */
  images?: [expected: Image, actual: Image];
}

const isArray = (file: string): boolean => hasExtension(file, ".npy");
const statusOf = ({ passed }: { passed: boolean }): FileDiff["status"] => passed ? "passed" : "failed";

/** Waits for both, so that the error, if both fail, is always that of the first. */
async function readBoth<Value>(files: string[], read: (file: string) => Promise<Value>): Promise<[Value, Value]> {
  const [first, second] = (await Promise.allSettled(files.map(read))).map((result) => {
    if (result.status === "rejected") throw result.reason;
    return result.value;
  });
  return [first, second];
}

async function diffPair(files: string[], limits: Limits, threaded: boolean): Promise<FileDiff> {
  if (files.every(isArray)) {
    const comparison = compareArrays(...await readBoth(files, (file) => readArray(file)), limits);
    return { status: statusOf(comparison), message: describeArrayComparison(comparison), comparison };
  }
  const images = await readBoth(files, (file) => readImage(file, { threaded, still: true }));
  const comparison = compareImages(...images, limits);
  return { status: statusOf(comparison), message: describeImageComparison(comparison), comparison, images };
}

/** Compares two images or two `.npy` files. Throws if either cannot be read. */
export async function diffFiles(expected: string, actual: string, limits: Limits = {}): Promise<FileDiff> {
  if (isArray(expected) !== isArray(actual)) {
    throw new InputError(`only one of ${expected} and ${actual} is an array`, {
      remedy: "name two images or two .npy files",
    });
  }
  return await diffPair([expected, actual], limits, false);
}

/** The comparable files below `folder`, by their relative path with forward slashes. */
function filesByName(folder: string): Map<string, string> {
  const files = walkFiles(folder).filter((file) => isArray(file) || (isImageFile(file) && !isHdrFile(file)));
  // macOS stores accented letters decomposed.
  return new Map(files.map((file) => [relative(folder, file).replaceAll(sep, "/").normalize(), file]));
}

/**
 * Compares the images and `.npy` files of the same name below two folders, in the order of their names. A file
 * that is on one side only fails. Throws if there is no pair at all.
 */
export async function* diffFolders(
  expected: string,
  actual: string,
  limits: Limits = {},
): AsyncGenerator<[name: string, diff: FileDiff]> {
  const sides = [filesByName(expected), filesByName(actual)];
  const names = [...new Set(sides.flatMap((side) => [...side.keys()]))].sort();
  const pairs = sides[0].size + sides[1].size - names.length;
  if (pairs === 0) {
    throw new InputError(`${expected} and ${actual} have no image or .npy file of the same name`, {
      remedy: "check both paths",
    });
  }
  const start = async (name: string): Promise<FileDiff> => {
    const [first, second] = sides.map((side) => side.get(name));
    if (!first || !second) return { status: "failed", message: `It is missing from ${first ? actual : expected}.` };
    return await diffPair([first, second], limits, pairs >= THREADED_FROM);
  };
  const asVerdict = (error: unknown): FileDiff => {
    if (!(error instanceof InputError)) throw error;
    return { status: "error", message: error.message };
  };

  using _workers = keepWorkers();
  const pending: Promise<FileDiff>[] = [];
  for (const [index, name] of names.entries()) {
    for (const next of names.slice(index + pending.length, index + 1 + READ_AHEAD)) {
      pending.push(start(next));
      // Its failure is taken up in its turn.
      pending.at(-1)!.catch(() => {});
    }
    yield [name, await pending.shift()!.catch(asVerdict)];
  }
}
