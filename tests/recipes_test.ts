// Runs the shell recipes of docs/guides/builds.md as they are written.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { readImage } from "../lib/image/mod.ts";
import { ROOT, run, succeed, tempFolder } from "./support/mod.ts";

const env = { PATH: [ROOT, Deno.env.get("PATH")].join(delimiter), DISPLAY: "", WAYLAND_DISPLAY: "", NO_COLOR: "1" };

function recipe(heading) {
  const section = Deno.readTextFileSync(join(ROOT, "docs/guides/builds.md")).split(`\n## ${heading}\n`)[1];
  return /```sh\n([^]*?)```/.exec(section)[1];
}

Deno.test("CTest runs a test for each case out of tree, and one report and one accept follow", async () => {
  using folder = tempFolder();
  const [example, cwd] = [join(ROOT, "examples/cmake"), folder.at("source")];
  cpSync(example, cwd, { recursive: true, filter: (path) => !/\/(build|results)$/.test(path) });
  Deno.removeSync(join(cwd, "golden/night.frame-61.png"));
  Deno.copyFileSync(join(cwd, "golden/day.frame-1.png"), join(cwd, "golden/day.frame-31.png"));

  const { out, err, code } = await run("sh", ["-c", recipe("CMake")], { cwd, env });
  assert.equal(code, 0, out + err);
  assert.match(out, /1 - day \(Failed\)\s+2 - night \(Failed\)/);
  assert.match(out, /3 - optical-flow \(Skipped\)/);
  assert.match(out, /^2 failed, 1 skipped - 3 cases/m);
  assert.ok(existsSync(folder.at("build/report.html")) && !existsSync(join(cwd, "results")));
  for (const name of readdirSync(join(example, "golden"))) {
    assert.deepEqual(await readImage(join(cwd, "golden", name)), await readImage(join(example, "golden", name)));
  }
  // Half a second has passed, at 60 pixels a second.
  const { data, width } = await readImage(join(cwd, "golden/day.frame-31.png"));
  assert.deepEqual([29, 30, 49, 50].map((x) => data[4 * (45 * width + x)]), [102, 255, 255, 102]);
});

Deno.test("CTest fails a test whose first case is skipped and whose second one crashes", async () => {
  const tests = /^enable_testing[^]*/m.exec(Deno.readTextFileSync(join(ROOT, "examples/cmake/CMakeLists.txt")))[0];
  // These inputs are built after CMake has listed the cases, so one test stands for both.
  const program = { name: "built", each: "{build}/*.sh", command: ["sh", "{input}"], skipCode: 77, validation: false };
  using folder = tempFolder({
    "source/CMakeLists.txt": `cmake_minimum_required(VERSION 3.19)\nproject(late NONE)\n${tests}`,
    "source/vkgold.json": JSON.stringify({ version: 1, variables: { build: "build" }, programs: [program] }),
  });
  await succeed("cmake", ["-S", "source", "-B", "build"], { cwd: folder.path, env });
  folder.write("build/a.sh", "exit 77");
  folder.write("build/b.sh", "exit 1");
  const { out, code } = await run("ctest", ["--output-on-failure"], { cwd: folder.at("build"), env });
  assert.notEqual(code, 0, out);
  assert.match(out, /^1 (failed|error), 1 skipped - 2 cases/m);
});

Deno.test("a pull request is compared with its base commit, and neither checkout gets a golden", async () => {
  const copy = (name) => ({ name, command: ["cp", `${name}.built`, "{out}/a.pgm"], validation: false });
  using folder = tempFolder({
    "head/vkgold.json": JSON.stringify({ version: 1, strict: true, programs: [copy("sky"), copy("sea")] }),
    "head/Makefile": "all:\n\tcp sky.pgm sky.built\n\tcp sea.pgm sea.built\n",
    "head/sky.pgm": "P2 1 1 255 10\n",
    "head/sea.pgm": "P2 1 1 255 20\n",
  });
  const cwd = folder.at("head");
  const git = (...args) => succeed("git", ["-c", "user.name=test", "-c", "user.email=t@example.com", ...args], { cwd });
  await git("init", "--quiet");
  await git("add", "--all");
  await git("commit", "--message", "Base");
  await git("branch", "target");
  folder.write("head/sky.pgm", "P2 1 1 255 90\n");
  await git("commit", "--all", "--message", "Brighter");

  const options = { cwd, env: { ...env, BASE: "target" } };
  const { out, err, code } = await run("sh", ["-ec", recipe("Without stored goldens")], options);
  assert.equal(code, 1, out + err);
  assert.match(out, /^FAIL +sky\n[^]*^1 failed, 1 passed/m);
  assert.ok(existsSync(join(cwd, "results/report.html")));
  assert.ok(!existsSync(join(cwd, "golden")) && !existsSync(folder.at("base/golden")));
});
