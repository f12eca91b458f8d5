/** Comparing what is on disk: two files, or two folders of them. @module */
import { relative, sep } from "node:path";
import { readArray } from "../array/mod.ts";
import { hasExtension, InputError, Limiter, walkFiles } from "../base/mod.ts";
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
  /** The expected and the actual file, decoded, if they are images. */
  images?: Image[];
}

const isArray = (file: string): boolean => hasExtension(file, ".npy");
const statusOf = ({ passed }: { passed: boolean }): FileDiff["status"] => passed ? "passed" : "failed";

/** Compares two images or two `.npy` files. Throws if either cannot be read. */
export async function diffFiles(files: string[], limits: Limits, threaded: boolean = false): Promise<FileDiff> {
  if (files.every(isArray)) {
    const [expected, actual] = await new Limiter(2).map(files, (file) => readArray(file));
    const comparison = compareArrays(expected, actual, limits);
    return { status: statusOf(comparison), message: describeArrayComparison(comparison), comparison };
  }
  const remedy = "name two images or two .npy files";
  if (files.some(isArray)) throw new InputError(`only one of ${files.join(" and ")} is an array`, { remedy });
  const images = await new Limiter(2).map(files, (file) => readImage(file, { threaded, still: true }));
  const comparison = compareImages(images[0], images[1], limits);
  return { status: statusOf(comparison), message: describeImageComparison(comparison), comparison, images };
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
  limits: Limits,
): AsyncGenerator<[string, FileDiff]> {
  const sides = [filesByName(expected), filesByName(actual)];
  const names = [...new Set(sides.flatMap((side) => [...side.keys()]))].sort();
  const pairs = sides[0].size + sides[1].size - names.length;
  const problem = `${expected} and ${actual} have no image or .npy file of the same name`;
  if (pairs === 0) throw new InputError(problem, { remedy: "check both paths" });
  const start = async (name: string): Promise<FileDiff> => {
    const [first, second] = sides.map((side) => side.get(name));
    if (!first || !second) return { status: "failed", message: `It is missing from ${first ? actual : expected}.` };
    return await diffFiles([first, second], limits, pairs >= THREADED_FROM);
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
