import { join } from "node:path";
import { hasExtension, InputError, isInside, messageOf, plural, statOf, writeFile } from "../../lib/base/mod.ts";
import {
  differenceImage,
  diffFiles,
  diffFolders,
  type FileDiff,
  flipImage,
  type Limits,
} from "../../lib/compare/mod.ts";
import { IMAGE_FORMAT_NAMES, writePng } from "../../lib/image/mod.ts";
import { command, text } from "../args.ts";
import { LIMIT_OPTIONS, limitsOf } from "../options/limit.ts";
import { print, styled, warn } from "../text/terminal.ts";

type Status = FileDiff["status"];

interface Outputs {
  output?: string;
  flipMap?: string;
}

/** The body of the JSON report. */
interface Report {
  status: Status;
  message: string;
  files?: object[];
}

const EXIT_CODES: Record<Status, number> = { passed: 0, failed: 1, error: 2 };

const label = (status: Status): string => styled(status === "passed" ? "green" : "red", `${status}:`);
const reportOf = ({ status, message, comparison }: FileDiff): Report => ({ status, message, ...comparison });

async function saveImages({ images }: FileDiff, limits: Limits, { output, flipMap }: Outputs): Promise<void> {
  if (!images) return;
  const [expected, actual] = images;
  if (output) await writePng(output, differenceImage(expected, actual, limits));
  if (!flipMap) return;
  if (expected.width !== actual.width || expected.height !== actual.height) warn(`no ${flipMap}, as the sizes differ`);
  else await writePng(flipMap, flipImage(expected, actual, limits));
}

async function runOnFiles(expected: string, actual: string, limits: Limits, outputs: Outputs): Promise<Report> {
  const diff = await diffFiles([expected, actual], limits);
  for (const file of Object.values(outputs).filter(Boolean)) {
    if (!diff.images) throw new InputError("arrays have no difference image", { remedy: "use --json" });
    const remedy = "end it in .png";
    if (!hasExtension(file, ".png")) throw new InputError("a PNG will be written", { at: file, remedy });
  }
  await saveImages(diff, limits, outputs);
  return reportOf(diff);
}

async function runOnFolders(expected: string, actual: string, limits: Limits, outputs: Outputs): Promise<Report> {
  const files: (Report & { file: string })[] = [];
  for await (const [file, diff] of diffFolders(expected, actual, limits)) {
    files.push({ file, ...reportOf(diff) });
    if (diff.status === "passed") continue;
    print(`${label(diff.status)} ${file}: ${diff.message}`);
    const within = (folder?: string): string | undefined =>
      folder && join(folder, hasExtension(file, ".png") ? file : `${file}.png`);
    await saveImages(diff, limits, { output: within(outputs.output), flipMap: within(outputs.flipMap) });
  }
  const count = (wanted: Status): number => files.filter(({ status }) => status === wanted).length;
  const [errors, failed] = [count("error"), count("failed")];
  const message = `${count("passed")} passed, ${failed} failed${errors > 0 ? `, ${plural(errors, "error")}` : ""}`;
  return { status: errors > 0 ? "error" : failed > 0 ? "failed" : "passed", message, files };
}

/** Refuses an output that would replace an input or an earlier output, or add to a folder of either. */
function checkOutputs(inputs: string[], outputs: (string | undefined)[]): void {
  const taken = [...inputs];
  for (const output of outputs.filter((path) => path !== undefined)) {
    // A report does no harm in a folder of images.
    const clash = !hasExtension(output, ".json") && taken.find((path) => isInside(path, output));
    if (clash) {
      throw new InputError(`writing here would change ${clash}`, { at: output, remedy: "choose another path" });
    }
    taken.push(output);
  }
}

export default command({
  operands: "EXPECTED ACTUAL",
  description:
    `Compares two images (${IMAGE_FORMAT_NAMES}), two .npy arrays, or all those of the same name in two folders.\n` +
    "Without limits they must be identical, in all four channels as stored.",
  options: {
    ...LIMIT_OPTIONS,
    output: { ...text("PATH", "Write the difference image; for folders, a folder of the failures"), short: "o" },
    flipMap: text("PATH", "Write the map of the FLIP error, likewise"),
    json: text("FILE", "Write the result as JSON"),
  },
  examples: [
    "vkgold diff golden.png actual.png --max-delta 2 -o difference.png",
    "vkgold diff golden.png actual.png --max-flip 0.01 --ignore 0,0,120,16",
    "vkgold diff expected.npy actual.npy --max-ulp 4",
    "vkgold diff golden/ screenshots/ --max-pixels 0.1% --json diff.json",
  ],
  async run([expected, actual], options) {
    const { output, flipMap, json } = options;
    const folders = [expected, actual].filter((path) => statOf(path)?.isDirectory);
    if (folders.length === 1 && statOf(expected) && statOf(actual)) {
      throw new InputError(`only ${folders[0]} is a folder`, { remedy: "name two files or two folders" });
    }
    checkOutputs([expected, actual], [output, flipMap, json]);
    const compare = folders.length > 0 ? runOnFolders : runOnFiles;
    const save = (report: Report): void => {
      if (json) writeFile(json, `${JSON.stringify({ version: 1, expected, actual, ...report }, null, 2)}\n`);
    };
    const report = await compare(expected, actual, limitsOf(options), { output, flipMap }).catch((error) => {
      // An earlier run's report must not stay behind and say "passed".
      save({ status: "error", message: messageOf(error) });
      throw error;
    });
    print(report.files ? report.message : `${label(report.status)} ${report.message}`);
    save(report);
    return EXIT_CODES[report.status];
  },
});
