/** Finds out what a program needs that writes its images into `{out}`. @module */
import { plural } from "../../base/mod.ts";
import type { Program } from "../../programs/mod.ts";
import { runOnce } from "./look.ts";
import { type Context, type Plan, Setback } from "./plan.ts";

const NO_OUTPUT = "the program left no image or array in {out}; name a file there, as in {out}/shot.png";

export function writesToOut({ command, env = {} }: Program): boolean {
  return [...command, ...Object.values(env)].some((word) => word.includes("{out}"));
}

/** Runs `entry`, and leaves out of it what the program has no use for. */
async function planFor(entry: Program, context: Context, ...findings: string[]): Promise<Plan> {
  await using finished = await runOnce(entry, context);
  const { outputs = [], clockUse, tolerated, explain } = finished;
  if (outputs.length === 0) throw new Setback(explain(NO_OUTPUT), ["clock", "isolate"]);
  findings.unshift(`It writes ${plural(outputs.length, "output")} into {out}.`);

  const lacksVulkan = context.adapter.validating && !entry.api && !tolerated;
  if (lacksVulkan) findings.push("The validation layer saw no Vulkan instance, so it is turned off.");
  const clock = clockUse === "used" ? entry.clock : undefined;
  return { entry: { ...entry, clock, validation: lacksVulkan ? false : undefined }, findings, warnings: [] };
}

/** Only a program with `frames`, `steps` or OpenGL gets a display from vkgold. */
async function planWithDisplay(entry: Program, context: Context): Promise<Plan> {
  context.onProgress?.("running it again, with a display");
  const command = ["xvfb-run", "--auto-servernum", ...entry.command];
  const plan = await planFor({ ...entry, command }, context, "It needs a display, which xvfb-run gives it.");
  if (plan.entry.validation !== false) return plan;
  const finding = "It needs a display, and any OpenGL runs on the device through Zink.";
  return await planFor({ ...entry, api: "opengl" }, context, finding);
}

export async function* writingPlans(entry: Program, context: Context): AsyncGenerator<Plan> {
  yield await planFor(entry, context).catch((error) => {
    if (!(error instanceof Setback && error.suspects.includes("isolate"))) throw error;
    // If a display does not help, the first failure says more.
    return planWithDisplay(entry, context).catch(() => Promise.reject(error));
  });
}
