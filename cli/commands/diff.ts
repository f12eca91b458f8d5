import defer * as nodePath from "node:path";
import type { NumericArray } from "../../lib/array/mod.ts";
import {
  hasExtension,
  InputError,
  isInside,
  messageOf,
  plural,
  readText,
  statOf,
  writeFile,
} from "../../lib/base/mod.ts";
import {
  describeLeftOut,
  describeUnusedLimits,
  differenceImage,
  diffFiles,
  type FileDiff,
  flipImage,
  FolderPair,
  hdrDifferenceImage,
  type Limits,
  maskFilesOf,
  readMasks,
} from "../../lib/compare/mod.ts";
import { type Image, IMAGE_FORMAT_NAMES, isImageFile, sameSize, writePng } from "../../lib/image/mod.ts";
import { command, text } from "../args.ts";
import type { DiffPage } from "../diff_page.ts";
import { LIMIT_OPTIONS, limitsOf } from "../options/limit.ts";
import { print, styled, warn } from "../text/terminal.ts";
import { lastValue } from "../tokens.ts";

type Status = FileDiff["status"];

interface Outputs {
  output?: string;
  flipMap?: string;
  page?: DiffPage;
}

/** The body of the JSON report. */
interface Report {
  status: Status;
  message: string;
  files?: object[];
  leftOut?: string[];
}

const NOT_RUN = { version: 1, expected: "", actual: "", status: "error", message: "the comparison did not run" };
const EXIT_CODES: Record<Status, number> = { passed: 0, failed: 1, error: 2 };

const label = (status: Status): string => styled(status === "passed" ? "green" : "red", `${status}:`);
const reportOf = ({ status, message, comparison }: FileDiff): Report => ({ status, message, ...comparison });

function warnOfUnusedLimits(file: string, { values }: FileDiff, limits: Limits): void {
  const unused = values && describeUnusedLimits<Image | NumericArray>(values[0], values[1], limits);
  if (unused) warn(`${file}: ${unused}`);
}

/**
 * Writes the difference image and the FLIP map, if asked for. Returns the paths that this kind of input has no image
 * for.
 */
async function saveViews({ values }: FileDiff, limits: Limits, { output, flipMap }: Outputs): Promise<string[]> {
  const lacking: string[] = [];
  const save = async (file: string | undefined, view: () => Image | undefined): Promise<void> => {
    const image = file && view();
    if (image) await writePng(file, image);
    else if (file) lacking.push(file);
  };
  if (!values) return lacking;
  if ("dtype" in values[0]) {
    await save(output, () => hdrDifferenceImage(...values as [NumericArray, NumericArray], limits));
    await save(flipMap, () => undefined);
    return lacking;
  }
  const [expected, actual] = values as [Image, Image];
  await save(output, () => differenceImage(expected, actual, limits));
  if (flipMap && !sameSize(expected, actual)) warn(`no ${flipMap}, as the sizes differ`);
  else await save(flipMap, () => flipImage(expected, actual, limits));
  return lacking;
}

async function runOnFiles(expected: string, actual: string, limits: Limits, outputs: Outputs): Promise<Report> {
  const diff = await diffFiles([expected, actual], limits);
  warnOfUnusedLimits(actual, diff, limits);
  await outputs.page?.add(actual, diff);
  const misnamed = [outputs.output, outputs.flipMap].find((file) => file && !hasExtension(file, ".png"));
  if (misnamed) throw new InputError("a PNG will be written", { at: misnamed, remedy: "end it in .png" });
  const [lacking] = await saveViews(diff, limits, outputs);
  if (lacking && [expected, actual].some(isImageFile)) {
    warn(`no ${lacking}: HDR images have no FLIP map, and a difference image only at one size`);
  } else if (lacking) throw new InputError("arrays have no difference image", { remedy: "use --json" });
  return reportOf(diff);
}

async function runOnFolders(expected: string, actual: string, limits: Limits, outputs: Outputs): Promise<Report> {
  const files: (Report & { file: string })[] = [];
  const folders = new FolderPair(expected, actual);
  const { leftOut } = folders;
  for (const file of leftOut) warn(describeLeftOut(file));
  for await (const [file, diff] of folders.diff(limits)) {
    files.push({ file, ...reportOf(diff) });
    warnOfUnusedLimits(file, diff, limits);
    await outputs.page?.add(file, diff);
    if (diff.status === "passed") continue;
    print(`${label(diff.status)} ${file}: ${diff.message}`);
    const within = (folder?: string): string | undefined =>
      folder && nodePath.join(folder, hasExtension(file, ".png") ? file : `${file}.png`);
    await saveViews(diff, limits, { output: within(outputs.output), flipMap: within(outputs.flipMap) });
  }
  const count = (wanted: Status): number => files.filter(({ status }) => status === wanted).length;
  const [errors, failed] = [count("error"), count("failed")];
  const counts = [`${count("passed")} passed`, `${failed} failed`];
  if (errors > 0) counts.push(plural(errors, "error"));
  if (leftOut.length > 0) counts.push(`${leftOut.length} left out`);
  return {
    status: errors > 0 ? "error" : failed > 0 ? "failed" : "passed",
    message: counts.join(", "),
    files,
    leftOut,
  };
}

/** Refuses an output that would replace an input or an earlier output, or add to a folder of either. */
function checkOutputs(inputs: string[], outputs: (string | undefined)[]): void {
  const taken = [...inputs];
  for (const output of outputs.filter((path) => path !== undefined)) {
    // JSON and HTML reports may go into a folder of images, since they are never compared.
    const clash = !hasExtension(output, ".json", ".html") && taken.find((path) => isInside(path, output));
    if (clash) {
      throw new InputError(`writing here would change ${clash}`, { at: output, remedy: "choose another path" });
    }
    taken.push(output);
  }
}

/**
 * Replaces an earlier run's JSON report by an error, so that a failed command cannot leave "passed" behind. The content
 * is checked first, since a mistyped flag may name any other file.
 */
async function voidOldReport(file?: string): Promise<void> {
  const text = file && statOf(file)?.isFile ? await readText(file).catch(() => "") : "";
  if (/^\{\s*"version": 1,\s*"expected"/.test(text)) writeFile(file!, `${JSON.stringify(NOT_RUN, null, 2)}\n`);
}

/** Removes an earlier run's HTML page, which would be taken for this run's if this one fails early. */
async function removeOldPage(file?: string): Promise<void> {
  if (!file) return;
  // Computed paths keep Deno from reading the harness for every other `diff`.
  const { removeReportFiles } = await import(import.meta.resolve("../report_files.ts"));
  await removeReportFiles({ html: file });
}

async function openPage(limits: Limits): Promise<DiffPage> {
  const { DiffPage } = await import(import.meta.resolve("../diff_page.ts"));
  return new DiffPage(limits);
}

export default command({
  operands: "EXPECTED ACTUAL",
  description: "Compares two images, two .npy arrays, or all those of the same name in two folders.\n" +
    "Without limits they must be identical, in all four channels as stored. HDR images take the limits of arrays.\n" +
    `An image is ${IMAGE_FORMAT_NAMES}.`,
  options: {
    ...LIMIT_OPTIONS,
    output: { ...text("PATH", "Write the difference image; for folders, a folder of the failures"), short: "o" },
    flipMap: text("PATH", "Write the map of the FLIP error; for folders, a folder of the failures"),
    json: text("FILE", "Write the result as JSON"),
    html: text("FILE", "Write the result as one HTML page that embeds its images"),
  },
  examples: [
    "vkgold diff golden.png actual.png --max-delta 2 -o difference.png",
    "vkgold diff golden.png actual.png --max-flip 0.01 --ignore 0,0,120,16",
    "vkgold diff lavapipe.png swiftshader.png --max-delta 8 --max-shift 1 --max-cluster 8",
    "vkgold diff expected.npy actual.npy --max-ulp 4",
    "vkgold diff golden/ screenshots/ --max-pixels 0.1% --html diff.html",
  ],
  async onUsageError(args) {
    await voidOldReport(lastValue(args, "--json"));
    await removeOldPage(lastValue(args, "--html"));
  },
  async run([expected, actual], options) {
    const { output, flipMap, json, html } = options;
    await voidOldReport(json);
    await removeOldPage(html);
    const folders = [expected, actual].filter((path) => statOf(path)?.isDirectory);
    if (folders.length === 1 && statOf(expected) && statOf(actual)) {
      throw new InputError(`only ${folders[0]} is a folder`, { remedy: "name two files or two folders" });
    }
    checkOutputs([expected, actual, ...maskFilesOf(options)], [output, flipMap, json, html]);
    const limits = await readMasks(limitsOf(options));
    using page = html ? await openPage(limits) : undefined;
    const compare = folders.length > 0 ? runOnFolders : runOnFiles;
    const save = (report: Report): void => {
      if (json) writeFile(json, `${JSON.stringify({ version: 1, expected, actual, ...report }, null, 2)}\n`);
    };
    const report = await compare(expected, actual, limits, { output, flipMap, page }).catch((error) => {
      save({ status: "error", message: messageOf(error) });
      throw error;
    });
    print(report.files ? report.message : `${label(report.status)} ${report.message}`);
    save(report);
    await page?.write(html!);
    return EXIT_CODES[report.status];
  },
});
