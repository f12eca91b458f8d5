import { EnvironmentError, InputError, quote } from "../../lib/base/mod.ts";
import {
  compareDevices,
  findUnmet,
  jsonReference,
  probe,
  profileText,
  type Report,
  savedSubject,
  search,
  type Section,
  SECTIONS,
  type Subject,
  subjectOf,
} from "../../lib/probe/mod.ts";
import { command, flag, flagOf, text, type Values } from "../args.ts";
import { GPU_OPTIONS } from "../options/gpu.ts";
import { comparisonText, reportText, summaryText } from "../text/info.ts";
import { printVerdict, requireOption } from "../options/require.ts";
import { note, print, warn } from "../text/terminal.ts";

const OPTIONS = {
  summary: flag("Show each device in a few lines"),
  json: flag("Print JSON; a saved report can be compared later"),
  profile: flag("Print one device as Vulkan Profiles JSON"),
  find: text("TEXT", "Show only names and values that contain TEXT"),
  require: requireOption("NEED,...", "Versions, extensions, features, LIMIT>=N, or Vulkan Profiles files"),
  compare: flag("Show how A and B differ: devices, or saved reports as FILE.json[#DEVICE]"),
  layers: flag("Show the layers"),
  extensions: flag("Show the instance and device extensions"),
  properties: flag("Show the properties and limits"),
  features: flag("Show the features"),
  queues: flag("Show the queue families"),
  memory: flag("Show the memory heaps and types"),
  formats: flag("Show the formats"),
  ...GPU_OPTIONS,
};
type Given = Values<typeof OPTIONS>;

/** Each of these flags chooses what the command does, and goes with only some of the others. */
const MODES = {
  summary: [],
  profile: [],
  require: ["json"],
  compare: ["json", ...SECTIONS.filter((section) => section !== "layers")],
} satisfies Record<string, (keyof Given)[]>;

const SUMMARY_SECTIONS: Section[] = ["layers", "extensions", "properties", "queues", "memory"];

function checkUsage(operands: string[], options: Given): void {
  const given = Object.keys(options).filter((name) => options[name as keyof Given] && !(name in GPU_OPTIONS));
  for (const [mode, companions] of Object.entries<string[]>(MODES).filter(([mode]) => given.includes(mode))) {
    const other = given.find((name) => name !== mode && !companions.includes(name));
    if (other) throw new InputError(`${flagOf(mode)} does not go with ${flagOf(other)}`);
  }
  const remedy = "usage: vkgold info --compare A [B]";
  if (options.compare && operands.length === 0) {
    throw new InputError("--compare needs a device or a report", { remedy });
  }
  if (!options.compare && operands.length > 0) {
    throw new InputError(`unexpected argument ${quote(operands[0])}`, { remedy });
  }
}

const printJson = (value: unknown): void => print(JSON.stringify(value, null, 2));

function show(whole: Report, { summary, json, find, device }: Given): number {
  const chosen = device === undefined ? whole : { ...whole, devices: [subjectOf(whole, device).device] };
  const report = find === undefined ? chosen : search(chosen, find);
  if (!report) {
    note(`nothing matches ${quote(find!)}`);
    return 1;
  }
  if (json) printJson(report);
  else print(summary ? summaryText(report) : reportText(report));
  for (const { index, error } of report.devices) if (error) warn(`cannot read device ${index}: ${error}`);
  if (report.devices.every(({ error }) => error)) throw new EnvironmentError("no device could be read");
  return 0;
}

async function compare(operands: string[], sections: readonly Section[], options: Given): Promise<number> {
  // Two saved reports are compared without Vulkan.
  let here: Report | undefined;
  const load = async (operand: string | undefined): Promise<Subject> => {
    const saved = operand && jsonReference(operand);
    if (saved) return await savedSubject(saved.file, saved.part);
    return subjectOf(here ??= await probe({ sections, validation: options.validation }), operand);
  };
  const [a, b = options.device] = operands;
  const [left, right] = [(await load(a)).device, (await load(b)).device];
  const comparison = compareDevices(left, right, sections);
  const comparedNothing = sections.every((section) => section === "layers" || comparison.skipped.includes(section));
  const lacking = comparison.skipped.find((section) => options[section] || comparedNothing);
  if (lacking) {
    throw new InputError(`a report has no ${lacking} to compare`, { remedy: "save it without section flags" });
  }
  if (options.json) printJson({ version: 1, ...comparison });
  else print(comparisonText(left, right, comparison));
  if (comparison.skipped.length > 0) warn(`not compared, since a report lacks them: ${comparison.skipped.join(", ")}`);
  return comparison.differences.length > 0 ? 1 : 0;
}

export default command({
  operands: "[A] [B]",
  description:
    "Shows the instance, its layers, and all that each device reports. Section flags show only those parts.\n" +
    "--require and --compare exit with 1 if something is unmet or differs. B is by default the chosen device.",
  options: OPTIONS,
  examples: [
    "vkgold info --summary",
    "vkgold info --find subgroup",
    "vkgold info --require 1.3,shaderFloat16,VK_KHR_swapchain --require 'maxImageDimension2D>=8192'",
    "vkgold info --require VP_KHR_roadmap_2022.json",
    "vkgold info --json > ci.json",
    "vkgold info --compare ci.json",
  ],
  async run(operands, options): Promise<number> {
    checkUsage(operands, options);
    const asked = SECTIONS.filter((section) => options[section]);
    const sections = options.summary ? SUMMARY_SECTIONS : asked.length > 0 ? asked : SECTIONS;
    if (options.compare) return compare(operands, sections, options);

    const report = await probe({ sections, validation: options.validation });
    if (!options.require && !options.profile) return show(report, options);
    const subject = subjectOf(report, options.device);
    if (options.require) return printVerdict(subject, await findUnmet(subject, options.require), options.json);
    print(profileText(subject.device));
    return 0;
  },
});
