// Whole runs in worker processes, on the real driver.
import assert from "node:assert/strict";
import { statOf } from "../../../lib/base/mod.ts";
import { htmlReport, runTests, watchTests } from "../../../lib/harness/mod.ts";
import { Pool } from "../../../lib/harness/workers/pool.ts";
import { runOn } from "../../../lib/harness/run.ts";
import { readImage } from "../../../lib/image/mod.ts";
import { flat, savedReport, scene, script, shader, tempProject, verdicts } from "./support.ts";

const DOUBLES = shader("vec4(float(double(gl_FragCoord.x) * 0.125lf), 0, 0, 1)");
/** It does not name the feature, to which only the validation layer objects. */
const UNASKED = `${script(255).replace(shader("vec4(1)"), DOUBLES)}RUN draw DRAW_RECT POS 0 0 SIZE 1 1`;

const MIXED = {
  ...flat("plain", 0.2),
  ...flat("left-out", 0.2),
  ...flat("exotic", 0.2, { test: { requires: { features: ["sparseResidency16Samples"] } } }),
  ...flat("misspelt", 0.2, { test: { requires: { features: ["shaderFlaot64"] } } }),
  "scenes/doubles.frag": DOUBLES,
  "scenes/doubles-asked.scene.json": scene("doubles.frag", { test: { requires: { features: ["shaderFloat64"] } } }),
  "scenes/doubles-unasked.amber": UNASKED,
  "scenes/broken.scene.json": '{ "version": 1,\n"sise": 4 }',
  "scenes/empty.amber": "#!amber\n",
  "scenes/idle.amber": script(255).replace(/EXPECT.*/, ""),
  "scenes/right.amber": script(255),
  "scenes/wrong.amber": script(7),
  "scenes/doubles-unasked-too.amber": UNASKED,
};

Deno.test("each kind of ending is its case's alone, whatever the order, the jobs or the shards", async (t) => {
  using folder = await tempProject(MIXED, { rules: [{ cases: "**/left-out.*", skip: "not today" }] });
  const options = { config: folder.config, validation: true, update: "all" };
  const whole = await runTests({ ...options, jobs: 2 });
  const caseOf = (name) => whole.cases.find((result) => result.name === name);

  await t.step("the verdicts and their messages", async () => {
    assert.deepEqual(verdicts(whole), {
      "broken": "input",
      "doubles-asked": "passed",
      "doubles-unasked.amber": "validation",
      "empty.amber": "input",
      "exotic": "unsupported",
      "idle.amber": "passed",
      "doubles-unasked-too.amber": "validation",
      "left-out": "rule",
      "misspelt": "input",
      "plain": "passed",
      "right.amber": "passed",
      "wrong.amber": "comparison",
    });
    assert.equal(caseOf("broken").at.line, 2);
    assert.match(caseOf("idle.amber").warnings[0], /expects nothing/);
    assert.match(caseOf("misspelt").message, /did you mean "shaderFloat64"/);
    assert.match(caseOf("exotic").message, /sparseResidency16Samples/);
    assert.match(caseOf("doubles-unasked.amber").message, /Float64/);
    assert.deepEqual([...(await readImage(folder.at("golden/plain.png"))).data.subarray(0, 4)], [51, 51, 51, 255]);
    assert.ok(!statOf(folder.at("golden/exotic.png")));
  });

  await t.step("a failed expectation has its line, and its picture in the page", async () => {
    const [{ line, artifacts }] = caseOf("wrong.amber").checks;
    assert.equal(line, script(7).split("\n").findIndex((text) => text.startsWith("EXPECT")) + 1);
    assert.deepEqual([...(await readImage(artifacts.actual)).data.subarray(0, 4)], [255, 0, 0, 255]);
    assert.ok((await htmlReport(whole)).includes(Deno.readFileSync(artifacts.actual).toBase64()));
  });

  await using pool = new Pool({ jobs: 1 });
  await t.step("one worker that takes the cases backwards finds the same", async () => {
    const paths = whole.cases.map(({ file }) => file).reverse();
    const backwards = await runOn(pool, folder.project, { ...options, paths });
    assert.deepEqual(verdicts(backwards), verdicts(whole));
    assert.deepEqual(backwards.cases.map(({ file }) => file), paths);
  });

  await t.step("merged shards equal the whole run", async () => {
    await Promise.all([
      runOn(pool, folder.project, { ...options, shard: { index: 1, count: 2 } }),
      runTests({ ...options, jobs: 1, shard: { index: 2, count: 2 } }),
    ]);
    // Validation messages hold addresses.
    const steady = ({ cases }) =>
      JSON.parse(
        JSON.stringify(cases, (key, value) => ["seconds", "started"].includes(key) ? 0 : value).replace(
          /0x[0-9a-f]+/g,
          "0x",
        ),
      );
    assert.deepEqual(steady(await savedReport(folder.project)), steady(whole));
  });
});

Deno.test("a worker is kept from case to case, until it has grown too much", async () => {
  using folder = await tempProject({ "scenes/a.amber": script(255), "scenes/b.amber": script(255) });
  let started = 0;
  await using pool = new class extends Pool {
    takeWorker = () => (started++, super.takeWorker());
  }({ jobs: 1, validation: false });
  const run = async () => [Object.values(verdicts(await runOn(pool, folder.project, {}))), started];
  assert.deepEqual(await run(), [["passed", "passed"], 1]);
  pool.maxGrowth = -Infinity;
  assert.deepEqual(await run(), [["passed", "passed"], 2]);
});

Deno.test("watching runs just the cases that a change touches, and outlives a broken configuration", async () => {
  using folder = await tempProject({ ...flat("a", 0.2), ...flat("b", 0.4) });
  let ran = [];
  const signal = AbortSignal.timeout(120_000);
  const onResult = ({ name }) => ran.push(name);
  await using reports = watchTests({ config: folder.config, jobs: 1, update: "missing", signal, onResult });
  /** Makes a change, and waits for the report in which it shows. */
  const after = async (file, text, holds) => {
    ran = [];
    folder.write(file, text);
    for (let next; !(next = await reports.next()).done;) if (holds(next.value)) return [...new Set(ran)];
    assert.fail(`the change of ${file} never showed`);
  };
  assert.deepEqual(verdicts((await reports.next()).value), { a: "passed", b: "passed" });
  const shows = (wanted) => (report) => JSON.stringify(verdicts(report)) === JSON.stringify(wanted);
  // The goldens that the first run wrote count as a change.
  await after("scenes/c.amber", script(255), shows({ a: "passed", b: "passed", "c.amber": "passed" }));
  assert.deepEqual(await after("scenes/b.frag", shader("vec4(1)"), (report) => verdicts(report).b === "comparison"), [
    "b",
  ]);
  assert.deepEqual(await after("scenes/b.frag", "oops", (report) => verdicts(report).b === "input"), ["b"]);
  assert.deepEqual(
    await after("scenes/b.frag", flat("b", 0.4)["scenes/b.frag"], (report) => verdicts(report).b === "passed"),
    ["b"],
  );
  assert.deepEqual(await after("golden/a.png", "x", (report) => verdicts(report).a === "golden"), ["a"]);
  const restored = Deno.readFileSync(folder.at("golden/b.png"));
  assert.deepEqual(await after("golden/a.png", restored, (report) => verdicts(report).a === "comparison"), ["a"]);
  await after("vkgold.json", "{", (report) => /not valid JSON/.test(report.message));
  assert.deepEqual(await after("vkgold.json", '{ "version": 1 }', (report) => report.cases), ["a", "b", "c.amber"]);
});
