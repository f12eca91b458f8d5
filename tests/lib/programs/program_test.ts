import assert from "node:assert/strict";
import { join } from "node:path";
import { readArray } from "../../../lib/array/mod.ts";
import { statOf } from "../../../lib/base/mod.ts";
import { githubAnnotations, listCases, loadProject, watchTests } from "../../../lib/harness/mod.ts";
import { acceptIn } from "../harness/support.ts";
import { Pool } from "../../../lib/harness/workers/pool.ts";
import { encodePng, readImage } from "../../../lib/image/mod.ts";
import { run, tempFolder } from "../../support/mod.ts";
import { grey } from "../harness/support.ts";
import { isRunning, runWith, shell } from "./support.ts";

const pixelOf = async (file) => String.fromCharCode(...(await readImage(file)).data.subarray(0, 3));
const verdictOf = ({ status, cause }) => `${status} ${cause ?? ""}`.trim();
const until = async (holds) => {
  for (let tries = 0; !holds(); tries++) {
    assert.ok(tries < 3000, "it never happened");
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
};

Deno.test("programs as cases", async (t) => {
  await using pool = new Pool({ jobs: 1 });

  await t.step("outputs get goldens, which keep an HDR image's range, and can be accepted", async () => {
    // One grey pixel of 1000.0 as a little-endian PFM.
    const hdr = String.raw`printf 'Pf\n1 1\n-1\n\0\0\172\104' >$0/noon.pfm`;
    const script =
      `mkdir $0/ui; draw $0/noon.ppm $(cat level); draw $0/ui/menu.ppm $WORD; touch $0/log.txt $0/x.gif; ${hdr}`;
    const settings = { programs: [shell("sky", script, { env: { WORD: "env" } })] };
    using folder = tempFolder({ level: "abc" });
    assert.equal((await runWith(pool, folder, settings, { update: "missing" })).sky.checks.length, 3);
    assert.equal(await pixelOf(folder.at("golden/sky.ui_menu.png")), "env");
    assert.deepEqual([...(await readArray(folder.at("golden/sky.noon.npy"))).data], [1000, 1000, 1000, 1]);

    folder.write("level", "xyz");
    const { sky, report } = await runWith(pool, folder, settings);
    assert.equal(verdictOf(sky), "failed comparison");
    assert.match(sky.warnings.join(), /^\{out\}\/x\.gif is left out[^{]*,nothing was validated[^{]*$/);
    assert.match(githubAnnotations(report, folder.path)[0], /^::error file=vkgold.json,/);
    const project = await loadProject(folder.at("vkgold.json"));
    folder.write("level", "new");
    await assert.rejects(acceptIn(project, [sky]), /level has changed since the run/);
    folder.write("level", "xyz");
    await acceptIn(project, [sky]);
    assert.equal(await pixelOf(folder.at("golden/sky.noon.png")), "xyz");
  });

  await t.step("a run that goes wrong fails, shows the end of its output, and costs no golden", async () => {
    const endings = {
      exit: ["exit 7", "error crash", /exited with code 7/],
      crash: ["kill -SEGV $$", "error crash", /ended by SIGSEGV/],
      group: ["kill 0", "error crash", /ended by SIGTERM/],
      hang: ["sleep 100", "error timeout", /did not finish in 0.3 s/],
      empty: ["rm $0/*", "failed output", /left no image or array/],
      cut: ["echo P6 9 9 255 >$0/b.ppm", "failed output", /^\{out\}\/b\.ppm: /],
      pipe: ["rm $0/b.ppm; mkfifo $0/b.ppm", "failed output", /not a file/],
    };
    const programs = Object.entries(endings).map(([name, [ending]]) =>
      shell(name, `draw $0/a.ppm new; draw $0/b.ppm new; seq 99999; echo last words; ${ending}`)
    );
    const rules = [{ cases: "hang", timeout: 0.3 }];
    using folder = tempFolder(Object.fromEntries(programs.map(({ name }) => [`golden/${name}.a.png`, "old"])));
    const options = { update: "all", prune: true };
    const results = await runWith(pool, folder, {
      programs: [...programs, { name: "gone", command: ["./gone"] }],
      rules,
    }, options);
    for (const [name, [, verdict, pattern]] of Object.entries(endings)) {
      assert.equal(verdictOf(results[name]), verdict, name);
      assert.match(results[name].message, pattern);
      assert.match(results[name].message, /\n {2}99999\n {2}last words$/);
      assert.ok(results[name].message.length < 1000);
      assert.equal(Deno.readTextFileSync(folder.at(`golden/${name}.a.png`)), "old");
    }
    assert.match(results.gone.message, /cannot start "\.\/gone": it was not found/);
  });

  await t.step("an output that is no longer written fails, in a filtered run too, until it is pruned", async () => {
    using folder = tempFolder({ "golden/two.mine.png": "", "golden/asserted.txt": "two.mine.png\n" });
    await runWith(pool, folder, { programs: [shell("two", "draw $0/a.ppm aaa; draw $0/b.ppm bbb")] }, {
      update: "missing",
    });
    const settings = { programs: [shell("two", "draw $0/a.ppm aaa; echo no b today")] };
    const { two } = await runWith(pool, folder, settings, { filters: ["two"], update: "all" });
    assert.equal(verdictOf(two), "failed golden");
    assert.match(two.message, /^\S+two\.b\.png: the program no longer writes this output.*\n.*\n {2}no b today$/);
    await runWith(pool, folder, settings, { prune: true });
    assert.deepEqual(["a", "b", "mine"].map((name) => Boolean(statOf(folder.at(`golden/two.${name}.png`)))), [
      true,
      false,
      true,
    ]);
  });

  await t.step("an output that only some runs write is flaky, and keeps its golden", async () => {
    using folder = tempFolder();
    const programs = [shell("two", "draw $0/a.ppm aaa; [ -e seen ] || draw $0/b.ppm bbb; touch seen")];
    await runWith(pool, folder, { programs }, { update: "missing" });
    Deno.removeSync(folder.at("seen"));
    const { two } = await runWith(pool, folder, { programs }, { repeat: 2, prune: true });
    assert.equal(verdictOf(two), "failed flaky");
    assert.ok(statOf(folder.at("golden/two.b.png")));
  });

  await t.step("neither an image of --actual nor a file behind a dangling link loses its golden", async () => {
    const goldens = { "golden/sky.a.png": "old", "golden/each/in/far/1.a.png": "old" };
    using folder = tempFolder({ ...goldens, "golden/actual.txt": "sky.a.png\n", "in/2": "" });
    Deno.symlinkSync("nowhere", folder.at("in/far"));
    const programs = [shell("sky", "draw $0/a.ppm aaa"), shell("each", "", { each: "in/**/[0-9]" }, "{input}")];
    const rules = [{ cases: "each/**", skip: "only the link matters" }];
    const { sky, each } = await runWith(pool, folder, { programs, rules }, { update: "all", prune: true });
    assert.match(sky.message, /to the same golden/);
    assert.match(each.message, /in\/far: this link leads nowhere/);
    for (const name in goldens) assert.equal(Deno.readTextFileSync(folder.at(name)), "old");
  });

  await t.step("each file is a case, and its name stays one argument", async () => {
    const files = { "-a b.txt": "one", "$(touch oops){out}.txt": "two", "no.txt": "" };
    using folder = tempFolder(files);
    const programs = [
      shell("each", 'draw $0/v.ppm $(cat "$1")', { each: ["*.txt", "!no.txt"] }, "{input}"),
      shell("idle", "", { each: "*.none" }, "{input}"),
    ];
    folder.write("golden/idle/x.none.v.png", "");
    const { idle } = await runWith(pool, folder, { programs }, { update: "missing", prune: true });
    assert.equal(await pixelOf(folder.at("golden/each/-a b.txt.v.png")), "one");
    assert.equal(await pixelOf(folder.at("golden/each/$(touch oops){out}.txt.v.png")), "two");
    assert.match(idle.message, /no file matches "\*\.none"/);
    assert.ok(statOf(folder.at("golden/idle/x.none.v.png")) && !statOf(folder.at("oops")));

    const config = folder.at("vkgold.json");
    assert.equal((await listCases({ config, paths: [folder.at("each")] })).length, 2);
    const shards = await Promise.all([1, 2].map((index) => listCases({ config, shard: { index, count: 2 } })));
    assert.deepEqual(shards.flat().sort(), (await listCases({ config })).sort());
  });

  await t.step("a program has limits and requirements of its own, and --repeat finds a flaky one", async () => {
    using folder = tempFolder();
    const draw = (name, word, more) => shell(name, `draw $0/a.ppm ${word}`, more);
    await runWith(pool, folder, { programs: [draw("loose", "aaa"), draw("flaky", "aaa")] }, { update: "missing" });
    const { loose, flaky, needy } = await runWith(pool, folder, {
      programs: [
        draw("loose", "aak", { limits: { maxDelta: 10 } }),
        draw("flaky", "$(cat seen || echo aaa); echo zzz >seen"),
        draw("needy", "aaa", { requires: { extensions: ["VK_NV_optical_flow"] } }),
      ],
    }, { repeat: 2 });
    assert.deepEqual([loose, flaky, needy].map(verdictOf), ["passed", "failed flaky", "skipped unsupported"]);
    assert.match(flaky.message, /two runs of "a" differ: .*\nTo make it repeat: .*give it "clock": 60/);
  });

  await t.step(
    "a validation message of any of its instances fails it, although it listens for them itself",
    async () => {
      using folder = tempFolder();
      assert.equal(
        (await run("cc", [join(import.meta.dirname, "engine.c"), "-o", folder.at("engine"), "-lvulkan"])).code,
        0,
      );
      const engine = (name, sizes, more) => ({ name, command: ["./engine", "{out}/a.ppm", ...sizes], ...more });
      const programs = [engine("first", ["0", "16"]), engine("off", ["0"], { validation: false })];
      const { first, off } = await runWith(pool, folder, { programs }, { update: "missing" });
      assert.deepEqual([first, off].map(verdictOf), ["failed validation", "passed"]);
      assert.match(first.message, /^the program got 1 validation message\n[^]*VUID-VkBufferCreateInfo-size-00912/);
      assert.equal(statOf(folder.at("golden/first.a.png")), undefined);
      assert.deepEqual([first.warnings, off.warnings], [undefined, undefined]);

      // A rule that expects the message hides no change of the image.
      const known = { programs: [programs[0]], rules: [{ fails: { reason: "known", message: "size-00912" } }] };
      folder.write("golden/first.a.png", Deno.readFileSync(folder.at("golden/off.a.png")));
      assert.equal(verdictOf((await runWith(pool, folder, known)).first), "skipped expected-failure");
      folder.write("golden/first.a.png", await encodePng(grey(200, 1, 1)));
      assert.match((await runWith(pool, folder, known)).first.message, /does not hold "size-00912"\n.*first\.a\.png/);
    },
  );

  await t.step("no child and no temporary file outlives its case, or a run that is stopped", async () => {
    using folder = tempFolder();
    const daemon = "echo $0 >out; env -i setsid sh -c 'sleep 100 & echo $! >pid.new; mv pid.new pid'";
    const isClean = () =>
      !isRunning(Deno.readTextFileSync(folder.at("pid"))) && !statOf(Deno.readTextFileSync(folder.at("out")).trim());
    const { done } = await runWith(pool, folder, { programs: [shell("done", `${daemon}; draw $0/a.ppm aaa`)] }, {
      update: "missing",
    });
    assert.ok(done.status === "passed" && isClean());

    const { ended } = await runWith(pool, folder, { programs: [shell("ended", `${daemon}; kill $PPID; sleep 100`)] });
    assert.ok(ended.status === "error" && isClean());

    Deno.removeSync(folder.at("pid"));
    const stop = new AbortController();
    const running = runWith(pool, folder, { programs: [shell("stopped", `${daemon}; sleep 100`)] }, {
      signal: stop.signal,
    });
    await until(() => statOf(folder.at("pid")));
    stop.abort();
    await assert.rejects(running);
    await pool[Symbol.asyncDispose]();
    assert.ok(isClean());
  });
});

Deno.test("--watch runs a program again for the files that it names or reads, and for a new input", async () => {
  const programs = [
    shell("named", "draw $0/a.ppm $(cat word); date >log.txt"),
    shell("reads", "draw $0/a.ppm $(cat data/*)", { reads: "data/*" }),
    shell("each", "draw $0/a.ppm aaa", { each: "in/*" }, "{input}"),
  ];
  using folder = tempFolder({
    "vkgold.json": JSON.stringify({ version: 1, programs }),
    word: "aaa",
    "data/x": "aaa",
    "in/1": "",
  });
  const ran = [];
  const changes = [["word", "bbb"], ["data/x", "bbb"], ["in/2", ""]];
  for await (
    const _ of watchTests({
      config: folder.at("vkgold.json"),
      jobs: 1,
      onResult: ({ name }) => ran.push(name),
    })
  ) {
    if (changes.length === 0) break;
    folder.write(...changes.shift());
  }
  assert.deepEqual(ran, ["named", "reads", "each/in/1", "named", "reads", "each/in/2"]);
});

Deno.test("mistakes in a program's entry are errors that point at it", async () => {
  const mistakes = [
    [{ name: "../up" }, /programs\[1\]\.name.* without dots/],
    [{ name: "FIRST" }, /two programs are named "FIRST"/],
    [{ command: "./sky -o {out}" }, /must be a list of a program and its arguments/],
    [{ command: [] }, /must start with a program/],
    [{ each: "*.glb" }, /never told its file/],
    [{ command: ["a", "{input}"] }, /stands for no file/],
    [{ frames: [0] }, /frames\[0\]/],
    [{ env: { A: 1 } }, /env\.A/],
    [{ frame: [1] }, /did you mean "frames"/],
  ];
  using folder = tempFolder();
  for (const [mistake, message] of mistakes) {
    const programs = [{ name: "first", command: ["a"] }, { name: "second", command: ["a"], ...mistake }];
    const file = folder.write("vkgold.json", JSON.stringify({ version: 1, programs }));
    await assert.rejects(loadProject(file), { name: "InputError", message });
  }
});
