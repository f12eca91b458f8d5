/** What /proc tells of a running program. Other systems tell nothing. @module */
import { descendantsOf, orNothing, textsOf } from "./descendants.ts";

const OPENGL = /\/(libGLX_\w+|libEGL_\w+|\w+_dri)\.so/;
const VULKAN_DRIVER = /\/(libvulkan_\w+|libvk_swiftshader|amdvlk\d+)\.so/;

export function processesOf(...pids: number[]): number[] {
  return [...new Set(pids)].flatMap((pid) => [pid, ...orNothing(() => descendantsOf(pid))]);
}

/** The state of each thread, as the letter that `ps` shows. */
function statesOf(pid: number): string[] {
  const threads = orNothing(() => [...Deno.readDirSync(`/proc/${pid}/task`)]);
  const stats = threads.flatMap(({ name }) => textsOf(`/proc/${pid}/task/${name}/stat`));
  // The state follows the name, which stands in brackets and may hold any character.
  return stats.map((stat) => stat[stat.lastIndexOf(")") + 2]);
}

/** Whether a thread of these processes runs, could run, or waits for a disk. */
export function isBusy(pids: number[]): boolean {
  return pids.flatMap(statesOf).some((state) => "RD".includes(state));
}

/** Whether a process is gone, waits to be reaped, or has crashed and is writing its core. */
export function hasEnded(pid: number): boolean {
  const isDumping = textsOf(`/proc/${pid}/status`).some((status) => status.includes("\nCoreDumping:\t1"));
  return isDumping || statesOf(pid).every((state) => "ZX".includes(state));
}

/** The graphics drivers that these processes have loaded. */
export function driversOf(pids: number[]): { opengl: boolean; vulkan: boolean } {
  const maps = pids.flatMap((pid) => textsOf(`/proc/${pid}/maps`)).join("");
  return { opengl: OPENGL.test(maps), vulkan: VULKAN_DRIVER.test(maps) };
}
