/** What /proc tells of a running program. Other systems tell nothing. @module */
import { descendantsOf, orNothing, textsOf } from "./descendants.ts";

const OPENGL = /\/(libGLX_\w+|libEGL_\w+|\w+_dri)\.so/;
const VULKAN_DRIVER = /\/(libvulkan_\w+|libvk_swiftshader|amdvlk\d+)\.so/;

export function processesOf(...pids: number[]): number[] {
  return [...new Set(pids)].flatMap((pid) => [pid, ...orNothing(() => descendantsOf(pid))]);
}

/** Whether a thread of these processes runs, could run, or waits for a disk. */
export function isBusy(pids: number[]): boolean {
  const threads = pids.flatMap((pid) =>
    orNothing(() => [...Deno.readDirSync(`/proc/${pid}/task`)].map(({ name }) => `/proc/${pid}/task/${name}`))
  );
  // The state follows the name, which stands in brackets and may hold any character.
  const stateOf = (stat: string): string => stat[stat.lastIndexOf(")") + 2];
  return threads.flatMap((thread) => textsOf(`${thread}/stat`)).some((stat) => "RD".includes(stateOf(stat)));
}

/** The graphics drivers that these processes have loaded. */
export function driversOf(pids: number[]): { opengl: boolean; vulkan: boolean } {
  const maps = pids.flatMap((pid) => textsOf(`/proc/${pid}/maps`)).join("");
  return { opengl: OPENGL.test(maps), vulkan: VULKAN_DRIVER.test(maps) };
}
