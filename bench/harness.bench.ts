/** `vkgold test`: against Amber on its own scripts, and against itself on a tenth of the cases. @module */
import { join } from "node:path";
import { writeFile } from "../lib/base/mod.ts";
import { type Benchmark, type Contender, findData, findProgram, run, timed, VKGOLD } from "./measure.ts";

interface Listed {
  file: string;
  expect: string;
  targetEnv?: string;
  edit?: unknown;
}

/** Amber's own scripts that pass as they are, with no `--target-env`. */
function passingScripts(): string[] {
  const listed: Listed[] = JSON.parse(Deno.readTextFileSync(findData("amber/cases.json")));
  return listed
    .filter(({ file, expect, targetEnv, edit }) =>
      file.startsWith("amber/") && expect === "passed" && !targetEnv && !edit
    )
    .map(({ file }) => findData(join("amber", file)));
}

function againstAmber(cache: "empty" | "warm", target: number): Benchmark {
  return {
    name: `test of Amber's scripts, shader cache ${cache}`,
    peer: "amber, one process",
    target,
    rounds: 3,
    prepare(folder) {
      const scripts = passingScripts();
      const amber = timed([findProgram("amber"), "-d", "-q", ...scripts], { cwd: folder });
      let round = 0;
      const ours: Contender = () => {
        const env = { VKGOLD_CACHE: join(folder, `cache-${cache === "empty" ? round++ : 0}`) };
        return timed([VKGOLD, "test", ...scripts, "--validation", "off"], { cwd: folder, env })();
      };
      return Promise.resolve([ours, amber]);
    },
  };
}

/** A project of small scenes, each with a shader and a golden of its own. */
async function smallCases(folder: string, count: number): Promise<Contender> {
  for (let i = 0; i < count; i++) {
    const scene = { version: 1, size: 64, passes: [{ type: "fullscreen", shader: `${i}.frag` }] };
    const main = `void main() { colour = vec4(gl_FragCoord.xy / 64.0, ${i}.0 / ${count}.0, 1); }`;
    writeFile(join(folder, "scenes", `${i}.scene.json`), JSON.stringify(scene));
    writeFile(join(folder, "scenes", `${i}.frag`), `#version 450\nlayout(location = 0) out vec4 colour;\n${main}\n`);
  }
  const options = { cwd: folder, env: { VKGOLD_CACHE: join(folder, "cache") } };
  await run([VKGOLD, "test", "--update", "missing"], options);
  return timed([VKGOLD, "test"], options);
}

export default [
  againstAmber("empty", 0.8),
  againstAmber("warm", 0.3),
  {
    name: "test of 1,000 small cases",
    peer: "100 cases",
    target: 10,
    rounds: 3,
    prepare: async (
      folder,
    ) => [await smallCases(join(folder, "many"), 1000), await smallCases(join(folder, "few"), 100)],
  },
] satisfies Benchmark[];
