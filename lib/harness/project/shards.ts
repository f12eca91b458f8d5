/** Splitting a run over machines, and putting it together again. @module */
import { hasExtension, InputError, plural, readText, VkgoldError } from "../../base/mod.ts";
import { isModelFile } from "../../scene/formats.ts";
import { SHADER_EXTENSIONS } from "../../shader/mod.ts";
import { filesBelow } from "../goldens/names.ts";
import type { Case } from "../kinds/kind.ts";
import { ASSERTION, type Report, type Shard, type ShardRecord } from "../reports/report.ts";
import type { Project } from "./project.ts";

/** FNV-1a, then mixed so that names which differ in one digit spread evenly. Shards depend on it: never change it. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text.normalize())) value = Math.imul(value ^ byte, 0x01000193);
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  return (value ^ (value >>> 13)) >>> 0;
}

/**
 * What the shards of one run have in common besides their list of cases: the commit, the settings, and the text of the
 * cases and shaders. Models and images would take too long to read.
 */
export async function fingerprintOf(project: Project, cases: Case[], settings: unknown[]): Promise<string> {
  const shaders = filesBelow(project.scenes).filter((file) => hasExtension(file, ...SHADER_EXTENSIONS));
  const sources: number[] = [];
  for (const file of [...cases.filter(({ kind }) => kind !== "actual").map(({ file }) => file), ...shaders]) {
    if (!isModelFile(file)) sources.push(hash(await readText(file).catch(() => "")));
  }
  const commit = Deno.env.get("GITHUB_SHA") ?? Deno.env.get("CI_COMMIT_SHA");
  const { limits, targetEnv, rules, programs = [] } = project;
  return JSON.stringify([commit, limits, targetEnv, rules, settings, sources.sort(), ...programs]);
}

/** A case's shard depends on its name alone, so adding or removing cases moves no other. */
export function takeShard(all: Case[], shard?: Shard, fingerprint = ""): { cases: Case[]; shard?: ShardRecord } {
  if (!shard) return { cases: all };
  const names = all.map(({ name }) => name);
  const positions = [...all.keys()].filter((i) => hash(names[i]) % shard.count === shard.index - 1);
  const selection = `${all.length}-${hash([fingerprint, ...names.toSorted()].join("\n")).toString(16)}`;
  return { cases: positions.map((i) => all[i]), shard: { ...shard, selection, positions } };
}

/** Throws if the shards among `reports` are not all of one run, as when one was left behind by an earlier run. */
export function checkOneRun(reports: Report[]): void {
  if (new Set(reports.flatMap(({ shard }) => shard ? `${shard.count} ${shard.selection}` : [])).size <= 1) return;
  const remedy = "give every job the same commit, paths, filters, limits and number of shards";
  throw new InputError("these shards are of different runs", { remedy });
}

function checkComplete(shards: ShardRecord[]): void {
  const [{ count }] = shards;
  const indices = shards.map(({ index }) => index).sort((a, b) => a - b);
  const twice = indices.find((index, i) => index === indices[i + 1]);
  if (twice) throw new InputError(`shard ${twice}/${count} is given twice`, { remedy: "name each report once" });
  if (shards.length === count) return;

  const missing: string[] = [];
  for (let index = 1; index <= count && missing.length < 20; index++) {
    if (!indices.includes(index)) missing.push(`${index}/${count}`);
  }
  const remedy = "check that every job ran and saved its results";
  throw new VkgoldError(`${plural(count - shards.length, "shard is", "shards are")} missing: ${missing.join(", ")}`, {
    remedy,
  });
}

function mergeShards(reports: Report[]): Report {
  const shards = reports.flatMap(({ shard }) => shard ?? []);
  if (reports.length === 1 && shards.length === 0) return reports[0];
  if (shards.length < reports.length) {
    const remedy = "name that one alone";
    throw new InputError("only shards can be merged, and one of these reports is of a whole run", { remedy });
  }
  checkOneRun(reports);
  checkComplete(shards);
  const placed = reports.flatMap(({ cases }, i) => shards[i].positions.map((at, j) => ({ result: cases[j], at })))
    .sort((a, b) => a.at - b.at);
  if (placed.length !== parseInt(shards[0].selection) || placed.some(({ at }, i) => at !== i)) {
    throw new InputError("these shards do not hold each case once", { remedy: "download the reports again" });
  }
  const byFile = (a: { file: string }, b: { file: string }): number => a.file < b.file ? -1 : 1;
  const strict = reports.flatMap(({ cases }, i) => cases.slice(shards[i].positions.length)).sort(byFile);
  const audit = reports.some(({ obsolete }) => obsolete) && {
    obsolete: reports.flatMap(({ obsolete = [] }) => obsolete).sort(),
    unchecked: reports.flatMap(({ unchecked = [] }) => unchecked).sort(byFile),
    pruned: false,
  };
  return {
    version: 1,
    cases: [...placed.map(({ result }) => result), ...strict],
    seconds: reports.reduce((sum, { seconds }) => sum + seconds, 0),
    validation: reports.every(({ validation, cases }) => validation || cases.every(({ device }) => !device)),
    ...audit,
  };
}

/** The report of the whole run, from those of all its shards or from itself, with what `assertGolden` has left. */
export function mergeReports(reports: Report[]): Report {
  const isOfAssertions = ({ cases }: Report): boolean =>
    cases.length > 0 && cases.every(({ kind }) => kind === ASSERTION);
  const runs = reports.filter((report) => !isOfAssertions(report));
  const run: Report = runs.length > 0 ? mergeShards(runs) : { version: 1, cases: [], seconds: 0, validation: false };
  const assertions = reports.filter(isOfAssertions).flatMap(({ cases }) => cases);
  // A report that was saved after merging holds them already.
  const newer = new Set(assertions.map(({ file }) => file));
  const others = run.cases.filter(({ kind, file }) => kind !== ASSERTION || !newer.has(file));
  return { ...run, cases: [...others, ...assertions] };
}
