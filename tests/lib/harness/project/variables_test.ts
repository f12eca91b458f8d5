import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { filesBelow, pathFrom } from "../../../../lib/base/mod.ts";
import { accept, listCases, loadProject, readResults } from "../../../../lib/harness/mod.ts";
import { KINDS } from "../../../../lib/harness/kinds/table.ts";
import { rulesFor } from "../../../../lib/harness/project/rules.ts";
import { runOn } from "../../../../lib/harness/run.ts";
import { Pool } from "../../../../lib/harness/workers/pool.ts";
import { readImage } from "../../../../lib/image/mod.ts";
import { shell } from "../../programs/support.ts";
import { tempFolder } from "../../../support/mod.ts";
import { savedReport, tempProject, verdicts } from "../support.ts";

Deno.test("variables are filled in once, and other words in braces stay", async () => {
  const program = {
    name: "a",
    command: ["{build}/a", "{out}", "${HOME}", "{constructor}", "{odd}"],
    env: { DATA: "{build}/data" },
    reads: ["{build}/*.{png,jpg}", "!{build}/x.png"],
  };
  const rules = [{ cases: "{odd}/*", replace: { DIR: "{build}" }, limits: { ignore: ["{build}/mask.png"] } }];
  using folder = await tempProject({}, { variables: { build: "build", odd: "{build}$&" }, programs: [program], rules });
  const project = await loadProject(folder.config, { variables: { build: "out" } });
  const { command, env, reads } = KINDS.program.cases(project, {})[0].details.program;
  assert.deepEqual(command, ["out/a", "{out}", "${HOME}", "{constructor}", "{build}$&"]);
  assert.deepEqual([env, reads], [{ DATA: "out/data" }, ["out/*.{png,jpg}", "!out/x.png"]]);
  assert.deepEqual(rulesFor(project, folder.at("{build}$&/a")), [
    { cases: ["{build}$&/*"], replace: { DIR: "out" }, limits: { ignore: ["out/mask.png"] } },
  ]);

  await assert.rejects(loadProject(folder.config, { variables: { biuld: "x" } }), /"biuld"; did you mean "build"/);
  await assert.rejects(tempProject({}, { variables: { out: "x" } }), /variables\.out.*other than "out"/);
});

Deno.test("a variable that names a folder finds its files, whatever is in its name", async () => {
  const names = ["a b", "[x]*?", "+(x)", "{a,b}", "v{1..2}", "!new"];
  const files = Object.fromEntries([...names, "a", "v1"].map((name, i) => [`${name}/${i}.txt`, ""]));
  const program = { name: "p", command: ["cat", "{input}"], each: "{build}/*.txt", reads: "{build}/*" };
  using folder = await tempProject(files, { variables: { build: "build" }, programs: [program] });
  for (const [i, name] of names.entries()) {
    for (const build of [name, folder.at(name)]) {
      const project = await loadProject(folder.config, { variables: { build } });
      const cases = KINDS.program.cases(project, {});
      assert.deepEqual(cases.map((each) => [each.name, each.details.reads.length]), [[`p/build/${i}.txt`, 1]], build);
    }
  }
});

Deno.test("programs with variables", async (t) => {
  await using pool = new Pool({ jobs: 1 });

  await t.step("a build folder anywhere has the same cases, rules and goldens, and its results count", async () => {
    using elsewhere = tempFolder({ "b [1]/in/a.txt": "new", "b [1]/in/b.txt": "new", "b [1]/extra/1": "" });
    const more = { each: "{build}/in/*.txt", reads: "{build}/extra/*" };
    using folder = await tempProject({ "build/in/a.txt": "old", "build/in/b.txt": "old" }, {
      variables: { build: "build" },
      programs: [shell("show", 'draw $0/v.ppm $(cat "$1")', more, "{input}")],
      rules: [{ cases: "show/{build}/in/b.txt", skip: "not this one" }],
    });
    const { config } = folder;
    const variables = { build: elsewhere.at("b [1]") };
    assert.deepEqual(await listCases({ config, variables }), await listCases({ config }));
    await runOn(pool, folder.project, { update: "missing" });

    const expected = { "show/build/in/a.txt": "comparison", "show/build/in/b.txt": "rule" };
    assert.deepEqual(verdicts(await runOn(pool, await loadProject(config, { variables }), {})), expected);
    assert.deepEqual(verdicts(await savedReport(folder.project)), expected);
    const saved = async () => (await readResults([], { config })).results;
    elsewhere.write("b [1]/extra/2", "");
    await assert.rejects(accept(await saved(), {}), /extra\/2 has been added/);
    Deno.removeSync(elsewhere.at("b [1]/extra/2"));
    await accept(await saved(), {});

    const goldens = filesBelow(folder.at("golden"));
    assert.deepEqual(goldens.map((file) => pathFrom(folder.path, file)), ["golden/show/build/in/a.txt.v.png"]);
    assert.equal(String.fromCharCode(...(await readImage(goldens[0])).data.subarray(0, 3)), "new");
  });

  await t.step("a program skips itself by its skipCode alone, and keeps its golden", async () => {
    const script = "draw $0/a.ppm aaa; echo no rays here; exit $(cat code)";
    using folder = await tempProject({ code: "0" }, {
      strict: true,
      programs: [shell("rays", script, { skipCode: 77 })],
    });
    await runOn(pool, folder.project, { update: "missing" });
    folder.write("code", "77");
    const { cases: [skipped, ...others] } = await runOn(pool, folder.project, { prune: true });
    assert.deepEqual([skipped.status, skipped.message], ["skipped", "the program skipped itself: no rays here"]);
    assert.deepEqual([others, readdirSync(folder.at("golden"))], [[], ["rays.a.png"]]);
    folder.write("code", "78");
    assert.equal(verdicts(await runOn(pool, folder.project, {})).rays, "crash");
  });
});
