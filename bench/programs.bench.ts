/** What vkgold adds to the programs that it tests. @module */
import { join } from "node:path";
import { writeFile } from "../lib/base/mod.ts";
import { encodePng } from "../lib/image/mod.ts";
import { type Benchmark, type Contender, findProgram, ROOT, run, startDisplay, timed, VKGOLD } from "./measure.ts";

const NO_DISPLAY = { DISPLAY: "", WAYLAND_DISPLAY: "" };

/** `vkgold test` of `count` cases of one entry, whose goldens are written first. */
async function vkgoldTest(folder: string, count: number, entry: object): Promise<Contender> {
  const programs = Array.from({ length: count }, (_, i) => ({ name: `case-${i}`, ...entry }));
  writeFile(join(folder, "vkgold.json"), JSON.stringify({ version: 1, programs }));
  const options = { cwd: folder, env: NO_DISPLAY };
  await run([VKGOLD, "test", "--update", "missing"], options);
  return timed([VKGOLD, "test", "--jobs", "2"], options);
}

function ctest(folder: string, commands: string[][], env?: Record<string, string>): Contender {
  const tests = commands.map((command, i) => `add_test(case-${i} ${command.map((word) => `"${word}"`).join(" ")})\n`);
  writeFile(join(folder, "CTestTestfile.cmake"), tests.join(""));
  return timed([findProgram("ctest"), "-j2"], { cwd: folder, env });
}

export default [
  {
    name: "test of 200 programs that copy an image",
    peer: "ctest -j2",
    target: 5,
    rounds: 5,
    async prepare(folder) {
      const data = Uint8Array.from({ length: 64 * 64 * 4 }, (_, i) => i % 4 === 3 ? 255 : i % 251);
      writeFile(join(folder, "image.png"), await encodePng({ width: 64, height: 64, data }));
      const copy = (to: string): string[] => [findProgram("cp"), "image.png", to];
      const commands = Array.from({ length: 200 }, (_, i) => copy(`copy-${i}.png`));
      return [await vkgoldTest(folder, 200, { command: copy("{out}/image.png") }), ctest(folder, commands)];
    },
  },
  {
    name: "test of 20 programs, each vkcube's frame 60",
    peer: "ctest -j2, X running",
    target: 1.5,
    rounds: 3,
    async prepare(folder, cleanUp) {
      const vkcube = findProgram("vkcube");
      const commands = Array.from({ length: 20 }, () => [vkcube, "--validate", "--c", "60"]);
      const peer = ctest(folder, commands, await startDisplay(cleanUp));
      return [await vkgoldTest(folder, 20, { command: [vkcube], frames: [60] }), peer];
    },
  },
  {
    name: "test of frame 600 of a program that sleeps, with a clock",
    peer: "the program alone",
    target: 0.2,
    rounds: 3,
    async prepare(folder, cleanUp) {
      const slider = join(folder, "slider");
      await run([findProgram("cc"), join(ROOT, "examples/cmake/slider.c"), "-o", slider, "-lglfw", "-lvulkan"]);
      const alone = timed([slider, "--frames", "600"], { env: await startDisplay(cleanUp) });
      return [await vkgoldTest(folder, 1, { command: [slider], clock: 60, frames: [600] }), alone];
    },
  },
] satisfies Benchmark[];
