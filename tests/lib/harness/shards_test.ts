import assert from "node:assert/strict";
import fc from "fast-check";
import { mergeReports } from "../../../lib/harness/mod.ts";
import { Schedule } from "../../../lib/harness/schedule.ts";
import { takeShard } from "../../../lib/harness/shards.ts";
import { SEEDED } from "../../support/mod.ts";
import { bare, reportOf } from "./support.ts";

const numbered = (length) => Array.from({ length }, (_, i) => bare(`case${i}`, "passed"));

function split(all, count) {
  return Array.from({ length: count }, (_, i) => {
    const { cases, shard } = takeShard(all, { index: i + 1, count });
    return reportOf(cases, { shard });
  });
}

Deno.test("merged shards hold every case once, in the order of a whole run", () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.string()), fc.integer({ min: 1, max: 9 }), (names, count) => {
      const all = names.map((name) => bare(name, "passed"));
      assert.deepEqual(mergeReports(split(all, count).reverse()).cases, all);
    }),
    SEEDED,
  );
});

Deno.test("shards are about even, and a new case moves no other", () => {
  const all = numbered(1000);
  const [before, after] = [split(all, 4), split([bare("a new one", "passed"), ...all], 4)];
  for (const [i, { cases }] of before.entries()) {
    // Four standard deviations of a fair split.
    assert.ok(Math.abs(cases.length - 250) < 55, `${cases.length} cases`);
    assert.deepEqual(after[i].cases.filter(({ name }) => name !== "a new one"), cases);
  }
});

Deno.test("a missing, doubled or foreign shard is refused", () => {
  const [first, second, third] = split(numbered(12), 3);
  assert.throws(() => mergeReports([second]), { name: "VkgoldError", message: /2 shards are missing: 1\/3, 3\/3/ });
  assert.throws(() => mergeReports([first, second, second]), /shard 2\/3 is given twice/);
  assert.throws(() => mergeReports([first, second, split(numbered(13), 3)[2]]), /of different runs/);
  assert.throws(() => mergeReports([first, second, third, reportOf([])]), /only shards can be merged/);
});

Deno.test("the schedule hands out every item once, however the lanes take turns", () => {
  fc.assert(
    fc.property(fc.nat(600), fc.infiniteStream(fc.nat(2)), (length, turns) => {
      const items = Array.from({ length }, (_, i) => i);
      const schedule = new Schedule(items, 3);
      const taken = items.map(() => schedule.next(turns.next().value));
      assert.equal(schedule.next(0), undefined);
      assert.deepEqual(taken.map(({ item }) => item).sort((a, b) => a - b), items);
      assert.deepEqual(taken.flatMap(({ batch = [] }) => batch), items);
    }),
    SEEDED,
  );
});
