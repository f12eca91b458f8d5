// Programs for the tests to run.
import { join } from "node:path";
import { loadProject } from "../../../lib/harness/mod.ts";
import { runOn } from "../../../lib/harness/run.ts";
import { ROOT } from "../../support/mod.ts";

/** `draw FILE TEXT` writes one pixel, whose red, green and blue are the three letters. */
const DRAW = `draw() { printf 'P6 1 1 255\\n%s' "$2" >"$1"; }`;

/** A program that is a shell script, in which `$0` is its folder for outputs. */
export const shell = (name, script, more = {}, ...args) => ({
  name,
  command: ["sh", "-c", `${DRAW}; ${script}`, "{out}", ...args],
  ...more,
});

export const deno = (
  file,
  ...args
) => [Deno.execPath(), "run", "-A", "--config", join(ROOT, "deno.json"), file, ...args];

/**
 * A command under which our layer lies above the validation layer, which then checks its calls too. Newer loaders order
 * layers as they are named, and older ones as they are found.
 */
export function validatingOurLayer(command) {
  const names = "VK_INSTANCE_LAYERS=VK_LAYER_VKGOLD_programs:VK_LAYER_KHRONOS_validation";
  const folders = "XDG_DATA_DIRS=$VKGOLD_LAYER_FOLDER:/usr/local/share:/usr/share";
  return ["sh", "-c", `${names} ${folders} exec "$@"`, "sh", ...command];
}

/** Writes `settings` as the vkgold.json of `folder`, runs it, and gives the results by name, with the `report`. */
export async function runWith(pool, folder, settings, options = {}) {
  const project = await loadProject(folder.write("vkgold.json", JSON.stringify({ version: 1, ...settings })));
  const report = await runOn(pool, project, options);
  return { ...Object.fromEntries(report.cases.map((result) => [result.name, result])), report };
}

/** Whether a process runs. A zombie does not. */
export function isRunning(pid) {
  try {
    return !/\) Z /.test(Deno.readTextFileSync(`/proc/${Number(pid)}/stat`));
  } catch {
    return false;
  }
}
