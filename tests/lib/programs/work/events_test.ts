// From the layer's events to an outline and to the names of passes.
import assert from "node:assert/strict";
import { parseWork } from "../../../../lib/programs/work/events.ts";
import { outlineOf } from "../../../../lib/programs/work/outline.ts";
import { namedTargets } from "../../../../lib/programs/work/passes.ts";

const SIZE = { width: 8, height: 4 };
const DEPTH = { event: "target", aspect: 2, format: 124, samples: 1, ...SIZE };

const workOf = (...events) => parseWork(events.flat(9).map((event) => `${JSON.stringify(event)}\n`).join(""));
const linesOf = (...events) => outlineOf(workOf(events)).split("\n").slice(0, -2);
const namesOf = (...events) => namedTargets(workOf(events)).map(({ name }) => name);

const label = (text, ...events) => [{ event: "label", text }, events, { event: "labelEnd" }];
const pass = (...events) => [{ event: "pass", layers: 1, ...SIZE }, DEPTH, events, { event: "passEnd" }];
const one = (kind, size = 0) => ({ event: "commands", kind, count: 1, size, instances: 1 });

Deno.test("a run of commands ends at another sort or label, and equal lines are counted", () => {
  const blur = label("blur", one("dispatch", 4));
  assert.deepEqual(linesOf(one("copy"), one("blit"), one("copy"), blur, blur, one("trace", 32), pass(), pass()), [
    "transfer: 2 copies, 1 blit",
    'compute "blur": 2 dispatches, 8 workgroups',
    "trace: 1 trace, 32 rays",
    "render: 8x4 D16_UNORM; 0 draws (2 times)",
  ]);
});

Deno.test("a label inside a pass names it only if it is the only one, and holds all its commands", () => {
  const draw = one("draw", 3);
  const passes = [
    pass(label("shadow", label("tree", draw), label("rock", draw))),
    pass(label("tree", draw), draw),
    label("sky", pass(label("dome", draw))),
  ];
  assert.deepEqual(namesOf(passes), ["shadow", "pass-2", "sky"]);
});

Deno.test("a queue's labels lie around those of its command buffers, and a stray end is ignored", () => {
  const events = [{ event: "labelEnd" }, { event: "queueLabel", text: "frame" }, label("up", one("copy"))];
  assert.deepEqual(linesOf(events, { event: "queueLabelEnd" }, one("copy")), [
    'transfer "frame" > "up": 1 copy',
    "transfer: 1 copy",
  ]);
});

Deno.test("any labels give short names of files that differ on every system", () => {
  const labels = ["Blur", "blur", "blur-2", "../../a.b", "???", "pass-5", "影".repeat(200)];
  const names = ["Blur", "blur-2", "blur-2-2", "a_b", "pass-5", "pass-5-2", "影".repeat(26)];
  assert.deepEqual(namesOf(labels.map((text) => label(text, pass()))), names);
});

Deno.test("a label cannot act on a terminal or hide text", () => {
  assert.deepEqual(linesOf(label("\x9b\u202e\u2028", one("copy"))), [
    String.raw`transfer "\u{9b}\u{202e}\u{2028}": 1 copy`,
  ]);
});
