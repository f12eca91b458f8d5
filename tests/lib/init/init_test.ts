// What `init` writes for CI, and the project's own workflow and action. tests/install_test.ts runs the jobs for real.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import validator from "@action-validator/core";
import { createLinter } from "actionlint";
import { initProject } from "../../../lib/init/mod.ts";
import { readYaml, runSteps, stepsOf } from "../../support/ci.ts";
import { ROOT, run, tempFolder, vkgold } from "../../support/mod.ts";

const source = "git+https://example.com/vkgold.git#v1";
const read = Deno.readTextFileSync;
const actionlint = await createLinter();

function assertSound(workflow) {
  // These versions declare Node 20, which GitHub's runners have dropped.
  assert.doesNotMatch(read(workflow), /checkout@v[1-4]\b|upload-artifact@v[1-5]\b/);
  assert.deepEqual(validator.validateWorkflow(read(workflow)).errors, []);
  // This build of actionlint is older than the runner.
  const isKnown = ({ message }) => message.startsWith('label "ubuntu-24.04" is unknown');
  assert.deepEqual(actionlint(read(workflow), workflow).filter((each) => !isKnown(each)), []);
}

/** Runs a job among stand-ins, and returns the folder and arguments of each call to one. */
async function callsOf(file, folder, context) {
  for (const name of ["bin/npm", "bin/npx", "bin/vkgold", "bin/git", "dev"]) {
    Deno.chmodSync(folder.write(name, `#!/bin/sh\necho "$PWD: \${0##*/} $*" >>"${folder.at("calls")}"`), 0o755);
  }
  const env = { PATH: `${folder.at("bin")}:/usr/bin:/bin`, GITHUB_WORKSPACE: "." };
  const { code, err } = await runSteps(stepsOf(file), { cwd: folder.path, env, context });
  assert.equal(code, 0, err);
  return read(folder.at("calls")).replaceAll(folder.path, "~").trim().split("\n");
}

Deno.test("a package's workflow lies at the repository's root, whatever its folder is called", async () => {
  using folder = tempFolder({ ".git/HEAD": "" });
  await initProject(folder.at("packages", "it's: a #sky"), { source });
  const workflow = folder.at(".github/workflows/vkgold-packages-it-s-a-sky.yml");
  assertSound(workflow);
  assert.doesNotMatch(read(workflow), /vars\.|secrets\.|latest/);
  assert.equal(stepsOf(workflow).at(-1).with.path, "packages/it's: a #sky/results/");
  assert.deepEqual(await callsOf(workflow, folder), [
    `~: npm install --global ${source}`,
    "~/packages/it's: a #sky: vkgold test --html results/report.html",
  ]);
  await assert.rejects(initProject(folder.at("${{ a }}"), { source }), /would take the "\$" .* for a variable/);
});

Deno.test("a job takes the project's own dependency, from the folder of its lock file", async () => {
  const manifest = JSON.stringify({ devDependencies: { vkgold: "file:../../vkgold.tgz" } });
  using folder = tempFolder({ ".git": "", "package-lock.json": "{}", "sky/package.json": manifest });
  const { warnings } = await initProject(folder.at("sky"), { ci: "gitlab" });
  assert.match(warnings.join(), /sky\/package.json takes vkgold from outside the repository/);
  assert.deepEqual(await callsOf(folder.at(".gitlab-ci.yml"), folder), [
    "~: npm ci",
    "~/sky: npx --no vkgold test --html results/report.html --junit results/junit.xml",
  ]);
  assert.equal(readYaml(folder.at(".gitlab-ci.yml"))["vkgold-sky"].artifacts.reports.junit, "sky/results/junit.xml");
  assert.ok((await initProject(folder.at("sky"), { ci: "gitlab" })).files.every(({ written }) => !written));
});

Deno.test("a job takes a .deb from the repository or from a URL, and then needs no Node", async () => {
  using folder = tempFolder({ ".git": "", "tools/vkgold.deb": "" });
  await initProject(folder.path, { source: folder.at("tools/vkgold.deb") });
  const workflow = folder.at(".github/workflows/vkgold.yml");
  assertSound(workflow);
  assert.equal(stepsOf(workflow)[2].run, "apt-get install --yes --no-install-recommends ./tools/vkgold.deb");
  assert.doesNotMatch(read(workflow), /node|npm/);

  await initProject(folder.path, { ci: "gitlab", source: "https://example.com/v.deb?a&b" });
  const { before_script: [, , install] } = readYaml(folder.at(".gitlab-ci.yml")).vkgold;
  assert.match(install, /^curl .*--output (\S+) 'https:\/\/example.com\/v.deb\?a&b' && apt-get install .* \1$/);
});

Deno.test("without npm, a clone writes no job that names a missing tarball", async () => {
  using folder = tempFolder({ ".git": "" });
  const { err } = await vkgold(["init"], { cwd: folder.path, env: { PATH: folder.path } });
  assert.match(err, /no CI job was written.*npm is not installed.*--source/);
  assert.ok(existsSync(folder.at("vkgold.json")) && !existsSync(folder.at(".github")));
});

Deno.test("a project that has a program gets a job, and no sample scene", async () => {
  const config = JSON.stringify({ version: 1, programs: [{ name: "game", command: ["./game"] }] });
  using folder = tempFolder({ ".git": "", "vkgold.json": config });
  await initProject(folder.path, { source });
  assert.ok(existsSync(folder.at(".github/workflows/vkgold.yml")) && !existsSync(folder.at("scenes")));
});

Deno.test("GitLab's own file is kept, and told to include the job", async () => {
  using folder = tempFolder({ ".git": "", ".gitlab-ci.yml": "build: { script: make }\n" });
  const { warnings } = await initProject(folder.path, { ci: "gitlab", source });
  assert.match(warnings.join(), /include: \[\{ local: .gitlab\/vkgold.yml }]/);
  assert.equal(read(folder.at(".gitlab-ci.yml")), "build: { script: make }\n");
  assert.ok(existsSync(folder.at(".gitlab/vkgold.yml")));
});

Deno.test("a source that CI could not reach is refused", async () => {
  using folder = tempFolder({ "repository/.git": "", "outside.tgz": "" });
  for (const source of [folder.at("outside.tgz"), "vkgold"]) {
    await assert.rejects(initProject(folder.at("repository"), { source }), /CI could not install vkgold from here/);
  }
});

Deno.test("the results are ignored by a rule that is committed, beside those that were there", async () => {
  const config = JSON.stringify({ version: 1, folders: { results: "out/[a]" } });
  using folder = tempFolder({ ".gitignore": "*.o\r\nbuild", "vkgold.json": config });
  await run("git", ["init", "--quiet"], { cwd: folder.path });
  for (const _ of [1, 2]) await initProject(folder.path, { ci: "none" });
  assert.equal(read(folder.at(".gitignore")), "*.o\r\nbuild\r\n/out/\\[a]/\r\n");
  const { out } = await run("git", ["check-ignore", ".gitignore", "out/[a]/report.json"], { cwd: folder.path });
  assert.equal(out, "out/[a]/report.json\n");
});

Deno.test("the project's own workflow and action are sound, and the workflow runs the README's command", async () => {
  const workflow = join(ROOT, ".github/workflows/test.yml");
  assertSound(workflow);
  assert.deepEqual(validator.validateAction(read(join(ROOT, "action.yml"))).errors, []);
  using folder = tempFolder();
  assert.equal((await callsOf(workflow, folder, { "matrix.rays": "" })).at(-1), "~: dev test");
});
