// Projects and results for the tests of the harness.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { filesBelow } from "../../../lib/base/mod.ts";
import { checkOutput } from "../../../lib/harness/goldens/compare.ts";
import { GoldenStore } from "../../../lib/harness/goldens/store.ts";
import { accept, loadProject, mergeResults, readResults, writeReport } from "../../../lib/harness/mod.ts";
import { Checkout } from "../../../lib/harness/results/checkout.ts";
import { isCaseReport } from "../../../lib/harness/results/files.ts";
import { ProjectFiles } from "../../../lib/harness/results/inputs.ts";
import { ResultStore } from "../../../lib/harness/results/store.ts";
import * as cases from "../../../lib/harness/run_cases.ts";
import { tempFolder } from "../../support/mod.ts";

export const LAVAPIPE = { name: "llvmpipe (LLVM 15)", driver: "llvmpipe", driverVersion: "22.3.6" };
export const SWIFTSHADER = { name: "SwiftShader Device", driver: "SwiftShader driver", driverVersion: "5.0.0" };
export const HOSTILE = `<b>&"x'</script><img src=x onerror=alert(1)>]]>%0A,::`;

/** A picture whose pixels are `colour`, or what that function gives for each position. */
export function picture(colour, width = 4, height = 4) {
  const data = new Uint8Array(width * height * 4);
  for (let i = 0; i < width * height; i++) {
    data.set(Array.isArray(colour) ? colour : colour(i % width, Math.floor(i / width)), 4 * i);
  }
  return { width, height, data };
}

export const grey = (level, ...size) => picture([level, level, level, 255], ...size);

/** A temporary folder with a vkgold.json, as `config`, and what that loads as, as `project`. */
export async function tempProject(files = {}, settings = {}) {
  const folder = tempFolder({ "vkgold.json": JSON.stringify({ version: 1, ...settings }), ...files });
  const config = folder.at("vkgold.json");
  return { ...folder, config, project: await loadProject(config) };
}

/** The scene `name` in a run without workers. `others` are the names of the project's other scenes. */
export function plannedCase(project, name, { device = LAVAPIPE, others = [], fails, ...options } = {}) {
  const toCase = (name) => ({ file: `scenes/${name}.scene.json`, name, kind: "scene" });
  const goldens = new GoldenStore(project, [name, ...others].map(toCase));
  const run = { project, options, goldens, results: new ResultStore(project), files: new ProjectFiles(project) };
  const plan = { ...cases.planOf(toCase(name), device, run), fails };
  return {
    /** What a worker would find if the case gave `outputs`, by name. */
    async outcomeOf(outputs) {
      const checks = Object.entries(outputs).map(([output, value]) => checkOutput(name, { name: output, value }, plan));
      return { outputs: await Promise.all(checks) };
    },
    /** The result, with all that follows on disk. */
    async finish(outcome, started = Date.now()) {
      const [result, outputs] = await cases.resultOf(run, plan, outcome, started);
      return cases.saveResult(run, { ...result, seconds: 0.25 }, { files: [], ...outcome, outputs });
    },
  };
}

/** The result of a scene that gave `outputs` and read the `files` and `built` of `read`, without a GPU. */
export async function resultOf(project, name, outputs, { read, started, ...options } = {}) {
  const { outcomeOf, finish } = plannedCase(project, name, options);
  return await finish({ ...await outcomeOf(outputs), ...read }, started);
}

/** Accepts results as if they had been read from the project's result folder. */
export function acceptIn(project, results, options) {
  const checkout = new Checkout(project);
  return accept(results.map((result) => ({ result, checkout })), options);
}

/** What `vkgold report` would show in this project. */
export const savedReport = async ({ file }, ...paths) => mergeResults(await readResults(paths, { config: file }));

/** Makes `results` all that the result folder holds, besides the artifacts. */
export function saveOnly({ results: folder }, results) {
  filesBelow(folder).filter(isCaseReport).forEach((file) => rmSync(file));
  writeReport(join(folder, "report.json"), reportOf(results));
}

export const reportOf = (cases, more = {}) => ({ version: 1, cases, seconds: 1.5, validation: true, ...more });

/** A result that has no outputs. */
export const bare = (file, status, more = {}) => ({ file, name: file, status, seconds: 0.1, checks: [], ...more });

export const shader = (colour, before = "") =>
  `#version 450\nlayout(location = 0) out vec4 colour;\nvoid main() { ${before} colour = ${colour}; }\n`;

export const scene = (file, more = {}) =>
  JSON.stringify({ version: 1, size: 8, passes: [{ type: "fullscreen", shader: file }], ...more });

/** A scene of 2x2 pixels of one `level` that needs no shader. With `extra`, it has a second output of that name. */
export function greyScene(level, extra = false) {
  const background = `#${level.toString(16).padStart(2, "0").repeat(3)}`;
  const targets = extra ? { extra: { output: "image", clear: [level / 255, 0, 0, 1] } } : {};
  return JSON.stringify({ version: 1, size: 2, samples: 1, background, targets });
}

/** The files of a small case that is one level of grey, from 0 to 1. */
export const flat = (name, level, more) => ({
  [`scenes/${name}.scene.json`]: scene(`${name}.frag`, more),
  [`scenes/${name}.frag`]: shader(`vec4(vec3(${level}), 1)`),
});

/** A script that clears to full red, and expects `red`. */
export const script = (red) =>
  `#!amber
SHADER vertex vs PASSTHROUGH
SHADER fragment fs GLSL
${shader("vec4(1)")}END
BUFFER framebuffer FORMAT B8G8R8A8_UNORM
PIPELINE graphics draw
  ATTACH vs
  ATTACH fs
  FRAMEBUFFER_SIZE 4 4
  BIND BUFFER framebuffer AS color LOCATION 0
END
CLEAR_COLOR draw 255 0 0 255
CLEAR draw
EXPECT framebuffer IDX 0 0 SIZE 4 4 EQ_RGBA ${red} 0 0 255
`;

export const verdicts = ({ cases }) =>
  Object.fromEntries(cases.map(({ name, status, cause }) => [name, cause ?? status]));
