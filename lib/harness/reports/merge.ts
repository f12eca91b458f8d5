/** Puts a run together again from the reports of its shards, and adds those of `assertGolden`. @module */
import { InputError, plural, VkgoldError } from "../../base/mod.ts";
import { ASSERTION, isFailure, type Report, type ShardRecord } from "./report.ts";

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
  // Assertions that fail stand by themselves, but those that pass are not all that ran.
  if (runs.length === 0 && !assertions.some(isFailure)) {
    throw new InputError("there is no report of a run, and no failure of assertGolden", {
      remedy: "run `vkgold test`",
    });
  }
  // A report that was saved after merging holds them already.
  const newer = new Set(assertions.map(({ file }) => file));
  const others = run.cases.filter(({ kind, file }) => kind !== ASSERTION || !newer.has(file));
  return { ...run, cases: [...others, ...assertions] };
}
