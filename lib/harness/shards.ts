/** Splitting a run over machines, and putting it together again. @module */
import { InputError, plural, VkgoldError } from "../base/mod.ts";
import type { Case } from "./cases.ts";
import type { Report, Shard, ShardRecord } from "./report.ts";

/** FNV-1a, then mixed so that names which differ in one digit spread evenly. Shards depend on it: never change it. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text.normalize())) value = Math.imul(value ^ byte, 0x01000193);
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  return (value ^ (value >>> 13)) >>> 0;
}

/** A case's shard depends on its name alone, so adding or removing cases moves no other. */
export function takeShard(all: Case[], shard?: Shard): { cases: Case[]; shard?: ShardRecord } {
  if (!shard) return { cases: all };
  const positions = [...all.keys()].filter((i) => hash(all[i].name) % shard.count === shard.index - 1);
  const selection = `${all.length}-${hash(all.map(({ name }) => name).sort().join("\n")).toString(16)}`;
  return { cases: positions.map((i) => all[i]), shard: { ...shard, selection, positions } };
}

function checkComplete(shards: ShardRecord[]): void {
  const [{ count, selection }] = shards;
  if (shards.some((shard) => shard.count !== count || shard.selection !== selection)) {
    throw new InputError("these shards are of different runs", {
      remedy: "give every job the same commit, paths, filters and number of shards",
    });
  }
  const indices = shards.map(({ index }) => index).sort((a, b) => a - b);
  const twice = indices.find((index, i) => index === indices[i + 1]);
  if (twice) throw new InputError(`shard ${twice}/${count} is given twice`, { remedy: "name each report once" });
  if (shards.length === count) return;

  const missing: string[] = [];
  for (let index = 1; index <= count && missing.length < 20; index++) {
    if (!indices.includes(index)) missing.push(`${index}/${count}`);
  }
  throw new VkgoldError(`${plural(count - shards.length, "shard is", "shards are")} missing: ${missing.join(", ")}`, {
    remedy: "check that every job ran and saved its results",
  });
}

/** The report of the whole run, from those of all its shards or from itself. */
export function mergeReports(reports: Report[]): Report {
  const shards = reports.flatMap(({ shard }) => shard ?? []);
  if (reports.length === 1 && shards.length === 0) return reports[0];
  if (shards.length < reports.length) {
    throw new InputError("only shards can be merged, and one of these reports is of a whole run", {
      remedy: "name that one alone",
    });
  }
  checkComplete(shards);
  const placed = reports.flatMap(({ cases }, i) => cases.map((result, j) => ({ result, at: shards[i].positions[j] })));
  return {
    version: 1,
    cases: placed.sort((a, b) => a.at - b.at).map(({ result }) => result),
    seconds: reports.reduce((sum, { seconds }) => sum + seconds, 0),
    validation: reports.every(({ validation, cases }) => validation || cases.every(({ device }) => !device)),
  };
}
