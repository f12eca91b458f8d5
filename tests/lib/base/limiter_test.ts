import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { Limiter } from "../../../lib/base/mod.ts";

Deno.test("a limiter runs no more tasks at once than it has slots, and keeps the order of results", async () => {
  let running = 0, most = 0;
  const results = await new Limiter(2).map([5, 1, 3, 1, 0], async (delay, index) => {
    most = Math.max(most, ++running);
    await sleep(delay);
    running--;
    return index;
  });
  assert.deepEqual([most, results], [2, [0, 1, 2, 3, 4]]);
});

Deno.test("after a failure no task starts, those under way end, and the slots are free again", async () => {
  const limiter = new Limiter(2), ended = [];
  const task = async (item) => {
    if (item === "bad") throw new Error("bad");
    await sleep(5);
    ended.push(item);
  };
  await assert.rejects(limiter.map(["slow", "bad", "late"], task), /bad/);
  assert.deepEqual(ended, ["slow"]);
  assert.equal(await limiter.run(() => Promise.resolve(1)), 1);
});
