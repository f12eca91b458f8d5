import assert from "node:assert/strict";
import { join } from "node:path";
import { statOf } from "../../lib/base/mod.ts";
import { junitReport, writeReport } from "../../lib/harness/mod.ts";
import { shell } from "../lib/programs/support.ts";
import { bare, flat, reportOf, script } from "../lib/harness/support.ts";
import { assertRefused, ROOT, run, tempFolder, vkgold } from "../support/mod.ts";

const read = (folder, name) => Deno.readTextFileSync(folder.at(name));

Deno.test("a new project fails without a golden, passes once that is accepted, and keeps its files at a second init", async () => {
  using folder = tempFolder();
  const go = (...args) => vkgold(args, { cwd: folder.path });
  assert.equal(
    (await go("init", "--ci", "none")).out,
    "wrote vkgold.json\nwrote scenes/first.scene.json\nwrote .gitignore\n",
  );
  const first = await go("test");
  assert.equal(first.code, 1, first.err);
  assert.match(first.out, /golden\/first.png: there is no golden yet[^]*results\/first.actual.png[^]*vkgold accept/);
  assert.equal((await go("accept")).out, "wrote golden/first.png\n");
  assert.match((await go("test")).out, /^pass +scenes\/first.scene.json .*\n\n1 passed - 1 case .* validation on\n$/);

  folder.write("scenes/first.scene.json", "mine");
  assert.doesNotMatch((await go("init", "--ci", "none")).out, /wrote/);
  assert.equal(read(folder, "scenes/first.scene.json"), "mine");
});

Deno.test("shards, merged, give every kind of report, and a missing one fails", async () => {
  const odd = 'scenes/<b>&"x.amber';
  using folder = tempFolder({ [odd]: script(7), "scenes/a.amber": script(255), "summary.md": "before\n" });
  const go = (args, env = {}) => vkgold(args, { cwd: folder.path, env });
  const listed = await Promise.all(["1/2", "2/2"].map((shard) => go(["test", "--list", "--shard", shard])));
  assert.deepEqual(listed.map(({ out }) => out).join("").trim().split("\n").sort(), [odd, "scenes/a.amber"]);

  await go(["test", "--shard", "1/2"]);
  folder.write("r.xml", junitReport(reportOf([bare("a", "passed")])));
  assertRefused(await go(["report", "--junit", "r.xml"]), 1, /1 shard is missing: 2\/2/);
  assert.ok(!statOf(folder.at("r.xml")));
  await go(["test", "--shard", "2/2"]);
  const github = {
    GITHUB_ACTIONS: "true",
    GITHUB_WORKSPACE: folder.path,
    GITHUB_STEP_SUMMARY: folder.at("summary.md"),
  };
  const { code, out } = await go(["report", "--json", "out/r.json", "--junit", "r.xml", "--html", "r.html"], github);
  assert.equal(code, 1);
  assert.match(out, /^::error file=scenes\/<b>&"x.amber,line=17,/m);
  assert.match(read(folder, "summary.md"), /^before\n### .* 1 failed, 1 passed/);
  assert.match(read(folder, "r.xml"), /tests="2" failures="1"/);
  assert.match(read(folder, "r.html"), /<title>vkgold: 1 failed, 1 passed/);
  const { version, cases } = JSON.parse(read(folder, "out/r.json"));
  assert.deepEqual([version, ...cases.map(({ file, status }) => [file, status])], [1, [odd, "failed"], [
    "scenes/a.amber",
    "passed",
  ]]);
  assert.ok(statOf(folder.at("out", cases[0].checks[0].artifacts.actual)));
});

Deno.test("a run that skips everything says so, and fails if asked to", async () => {
  using folder = tempFolder(flat("a", 0, { test: { requires: { features: ["sparseResidency16Samples"] } } }));
  const { code, out, err } = await vkgold(["test"], { cwd: folder.path });
  assert.equal(code, 0, err);
  assert.match(out, /^skip +scenes\/a.scene.json .*sparseResidency16Samples/);
  assert.match(err, /NOTHING WAS TESTED/);
  assert.equal((await vkgold(["report", "--fail-on-skip"], { cwd: folder.path })).code, 1);
});

Deno.test("report --strict warns that the report of some cases accounts for no golden", async () => {
  using folder = tempFolder();
  writeReport(folder.at("results/report.json"), reportOf([bare("a", "passed")]));
  assert.match((await vkgold(["report", "--strict"], { cwd: folder.path })).err, /not the report of a full run/);
});

Deno.test("--target-env reaches the scripts", async () => {
  const subgroups = script(255).replace("#version 450", "$&\n#extension GL_KHR_shader_subgroup_basic : require")
    .replace("vec4(1)", "vec4(subgroupElect())");
  using folder = tempFolder({ "a.amber": subgroups });
  const go = (env) => vkgold(["test", "a.amber", "--target-env", env], { cwd: folder.path });
  const [old, recent] = await Promise.all([go("vulkan1.0"), go("vulkan1.1")]);
  assert.match(old.out, /a.amber:\d+.*SPIR-V 1.3/);
  assert.equal(recent.code, 0, recent.out);
});

Deno.test("bad usage is exit 2, and a machine without a driver or a compiler is exit 3; neither leaves a green report", async () => {
  using folder = tempFolder(flat("a", 0));
  const green = reportOf([bare("a", "passed")]);
  const go = async (args, env = {}) => {
    writeReport(folder.at("results/report.json"), green);
    folder.write("junit.xml", junitReport(green));
    const result = await vkgold(["test", "--junit", "junit.xml", ...args], { cwd: folder.path, env });
    for (const name of ["results/report.json", "junit.xml"]) {
      assert.ok(!statOf(folder.at(name)) || read(folder, name).includes("glslc"), `${name} after ${args}`);
    }
    return result;
  };
  assertRefused(await go(["--shard", "3/2"]), 2, /--shard takes a part and a count/);
  assertRefused(await go(["--for-driver"]), 2, /add --update/);
  assertRefused(await go(["--watch", "--prune"]), 2, /prune in a run of its own/);
  const none = folder.at("none.json");
  assertRefused(await go([], { VK_DRIVER_FILES: none, VK_ICD_FILENAMES: none }), 3, /lavapipe|mesa-vulkan-drivers/);
  const withoutTools = await go([], { PATH: folder.path, VULKAN_SDK: "" });
  assert.match(withoutTools.out, /glslc/);
  assert.equal(withoutTools.code, 3);
});

Deno.test("a terminal shows progress", async () => {
  using folder = tempFolder({ "scenes/a.amber": script(255), "scenes/b.amber": script(255) });
  const command = `'${join(ROOT, "vkgold")}' test --jobs 1 --validation off`;
  const { out } = await run("script", ["--quiet", "--command", command, "/dev/null"], {
    cwd: folder.path,
    stdin: "null",
  });
  assert.match(out, /\[#{10}-{10}\] 1\/2/);
});

Deno.test("a program gets the user's settings for malloc, not the launcher's", async () => {
  const programs = [shell("a", 'draw $0/a.ppm abc; printf %s "$GLIBC_TUNABLES" >seen', { validation: false })];
  using folder = tempFolder({ "vkgold.json": JSON.stringify({ version: 1, programs }) });
  const env = { GLIBC_TUNABLES: "glibc.malloc.arena_max=3" };
  assert.equal((await vkgold(["test", "--update", "missing"], { cwd: folder.path, env })).code, 0);
  assert.equal(read(folder, "seen"), env.GLIBC_TUNABLES);
});
