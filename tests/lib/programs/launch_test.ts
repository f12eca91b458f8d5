import assert from "node:assert/strict";
import { sleep, statOf } from "../../../lib/base/mod.ts";
import { descendantsOf } from "../../../lib/programs/descendants.ts";
import { launchProgram } from "../../../lib/programs/launch.ts";
import { run } from "../../support/mod.ts";
import { isRunning } from "./support.ts";

async function launch(script, more = {}, drive = undefined) {
  const folder = Deno.makeTempDirSync({ prefix: "vkgold-" });
  const command = ["/bin/sh", "-c", script];
  const job = { command, cwd: folder, folder, env: {}, seconds: 60, ...more };
  await using ending = await launchProgram(job, drive);
  return { ...ending, folder };
}

Deno.test("one supervisor serves program after program, and keeps nothing of any", async () => {
  const first = await launch("setsid sleep 100 & echo $PPID $ONCE", { env: { ONCE: "set" } });
  const second = await launch("echo $PPID $ONCE");
  const supervisor = parseInt(first.printed);
  assert.deepEqual([first.printed, second.printed], [`${supervisor} set\n`, `${supervisor}\n`]);
  assert.deepEqual(descendantsOf(supervisor), []);
  assert.equal(statOf(first.folder), undefined);
});

Deno.test("a supervisor that is killed takes its program along, and is replaced", async () => {
  let pid;
  const drive = async (running) => {
    pid = running.pid;
    const stat = Deno.readTextFileSync(`/proc/${pid}/stat`);
    Deno.kill(Number(stat.split(" ")[3]), "SIGKILL");
    while (!running.signal.aborted) await sleep(1);
  };
  await assert.rejects(launch("sleep 100", {}, drive), /supervised the program was killed/);
  assert.equal((await launch("exit 5")).exit, 5);
  assert.ok(!isRunning(pid));
});

Deno.test("a program ends with the work that drives it, or stops that work", async () => {
  assert.equal((await launch("sleep 100", {}, () => Promise.resolve())).exit, 0);
  await assert.rejects(launch("sleep 100", {}, () => Promise.reject(new Error("no such key"))), /no such key/);
  const failAtEnd = ({ signal }) => new Promise((_, reject) => signal.addEventListener("abort", reject));
  assert.equal((await launch("exit 9", {}, failAtEnd)).exit, 9);
  assert.equal((await launch("sleep 100", { seconds: 0.05 }, failAtEnd)).exit, "timeout");
});

Deno.test("a program can be given its own variables alone", async () => {
  const { printed } = await launch('echo "$HOME:$OWN"', { env: { OWN: "1" }, clearEnv: true });
  assert.equal(printed, ":1\n");
});

Deno.test("a program's X server has not seen another program's pointer", async () => {
  const places = [];
  const lookAndMove = async ({ env }) => {
    const xdotool = (...args) => run("xdotool", args, { env });
    places.push((await xdotool("getmouselocation")).out);
    assert.equal((await xdotool("mousemove", "7", "9")).code, 0);
    assert.match((await xdotool("getmouselocation")).out, /^x:7 y:9 /);
  };
  await launch("sleep 100", { ownDisplay: true }, lookAndMove);
  await launch("sleep 100", { ownDisplay: true }, lookAndMove);
  assert.equal(places[1], places[0]);
  assert.doesNotMatch(places[1], /^x:7 y:9 /);
});
