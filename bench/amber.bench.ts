import { join } from "node:path";
import { type Benchmark, type Contender, findData, findProgram, timed, VKGOLD } from "./measure.ts";

interface Case {
  file: string;
  expect: string;
  targetEnv?: string;
}

/** Those of Amber's own test scripts that pass with the default target. */
function passingScripts(): string[] {
  const cases: Case[] = JSON.parse(Deno.readTextFileSync(findData("amber/cases.json")));
  return cases.filter(({ file, expect, targetEnv }) => file.startsWith("amber/") && expect === "passed" && !targetEnv)
    .map(({ file }) => findData(`amber/${file}`));
}

function scripts(cache: "empty" | "warm", target: number): Benchmark {
  return {
    name: `Amber's scripts, shader cache ${cache}`,
    peer: "Amber",
    target,
    rounds: 3,
    prepare(folder) {
      const files = passingScripts();
      let round = 0;
      const ours: Contender = () => {
        const env = { VKGOLD_CACHE: join(folder, `cache${cache === "empty" ? round++ : 0}`) };
        return timed([VKGOLD, "test", "--validation", "off", ...files], { cwd: folder, env })();
      };
      return Promise.resolve([ours, timed([findProgram("amber"), "-d", ...files])]);
    },
  };
}

export default [scripts("empty", 0.8), scripts("warm", 0.3)] satisfies Benchmark[];
