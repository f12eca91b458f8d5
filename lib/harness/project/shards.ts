/** Splitting a run over machines. @module */
import { filesBelow, hasExtension, readText } from "../../base/mod.ts";
import { isModelFile } from "../../scene/formats.ts";
import { SHADER_EXTENSIONS } from "../../shader/mod.ts";
import type { Case } from "../kinds/kind.ts";
import type { Shard, ShardRecord } from "../reports/report.ts";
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
