/** Ends every process that this one has started, directly or not. @module */
import { sleep } from "../base/mod.ts";

/** A process that waits for a disk or a driver cannot be killed at once. */
const PATIENCE_MS = 5000;

interface Process {
  pid: number;
  parent: number;
  isZombie: boolean;
}

function kill(pid: number): void {
  try {
    Deno.kill(pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}

function readProcess(pid: string): Process[] {
  try {
    // The name stands in brackets, and may hold any character.
    const stat = Deno.readTextFileSync(`/proc/${pid}/stat`);
    const [state, parent] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return [{ pid: Number(pid), parent: Number(parent), isZombie: state === "Z" }];
  } catch {
    return [];
  }
}

function descendants(): Process[] {
  const all = [...Deno.readDirSync("/proc")].flatMap(({ name }) => /^\d+$/.test(name) ? readProcess(name) : []);
  const children = Map.groupBy(all, ({ parent }) => parent);
  const below = (pid: number): Process[] => (children.get(pid) ?? []).flatMap((child) => [child, ...below(child.pid)]);
  return below(Deno.pid);
}

/** Kills the process group that `leader` began. */
export function killGroup(leader?: number): void {
  if (leader) kill(Deno.build.os === "windows" ? leader : -leader);
}

/** On Linux, and after `adoptOrphans`, this also finds the processes that have left their group, as daemons do. */
export async function killDescendants(): Promise<void> {
  if (Deno.build.os !== "linux") return;
  // One may start another between being listed and being killed.
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(2)) {
    const found = descendants();
    for (const { pid } of found) kill(pid);
    if (found.every(({ isZombie }) => isZombie)) return;
  }
}
