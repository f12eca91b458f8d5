/** Finds and ends the processes that one has started, directly or not. @module */
import { hasChildren, reap } from "../../ffi/process/mod.ts";
import { sleep } from "../base/mod.ts";

/** A process that waits for a disk or a driver cannot be killed at once. */
const PATIENCE_MS = 5000;

interface Process {
  pid: number;
  parent: number;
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
    const [_state, parent] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return [{ pid: Number(pid), parent: Number(parent) }];
  } catch {
    return [];
  }
}

/** The ids of the processes below this one. For Linux alone. */
export function descendantsOf(ancestor: number): number[] {
  const names = [...Deno.readDirSync("/proc")].map(({ name }) => name);
  const all = names.filter((name) => /^\d+$/.test(name)).flatMap(readProcess);
  const children = Map.groupBy(all, ({ parent }) => parent);
  const below = (parent: number): number[] => (children.get(parent) ?? []).flatMap(({ pid }) => [pid, ...below(pid)]);
  return below(ancestor);
}

/** Kills the process group that `leader` began. */
export function killGroup(leader?: number): void {
  if (leader) kill(Deno.build.os === "windows" ? leader : -leader);
}

/**
 * On Linux, and after `adoptOrphans`, this also ends the processes that have
 * left their group, as daemons do. The child `spared` stays.
 */
export async function killDescendants(spared?: number): Promise<void> {
  if (Deno.build.os !== "linux") return;
  const deadline = Date.now() + PATIENCE_MS;
  // Most programs leave nothing, which spares reading /proc. Otherwise, one
  // process may start another between being listed and being killed.
  while (hasChildren() && Date.now() < deadline) {
    const found = descendantsOf(Deno.pid).filter((pid) => pid !== spared);
    if (found.length === 0) return;
    found.forEach(kill);
    await sleep(2);
    found.forEach(reap);
  }
}
