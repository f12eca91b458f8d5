// Installs a copy of the work tree in each documented way, and uses it from a folder of its own.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { walkFiles } from "../lib/base/mod.ts";
import { readImage } from "../lib/image/mod.ts";
import { isRunning } from "./lib/programs/support.ts";
import { readYaml, runSteps, stepsOf } from "./support/ci.ts";
import { ROOT, succeed, tempFolder } from "./support/mod.ts";

const read = (file) => JSON.parse(Deno.readTextFileSync(join(ROOT, file)));
const deno = Deno.execPath();

async function makeClone(path) {
  const listed = await succeed("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: ROOT });
  const files = listed.split("\0").filter((file) => file && existsSync(join(ROOT, file)));
  for (const file of files) cpSync(join(ROOT, file), join(path, file));
  await commitAll(path);
}

async function commitAll(cwd) {
  const git = (...args) =>
    succeed("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], { cwd });
  await git("init", "--quiet");
  await git("add", "--all");
  await git("commit", "--quiet", "--message", "Copy");
}

const snapshot = (path) =>
  readdirSync(path, { recursive: true }).sort().map((name) =>
    `${name} ${Deno.lstatSync(join(path, name)).mtime?.getTime()}`
  );

const BALL = '{ "version": 1, "size": [16, 16], "nodes": [{ "mesh": "sphere" }] }';
const RED = "@fragment fn main() -> @location(0) vec4f { return vec4f(1, 0, 0, 1); }";

// No folder can be made there, and nothing listens at that registry.
const NOWHERE = "/proc/nowhere";
const OFFLINE = {
  HOME: NOWHERE,
  XDG_CACHE_HOME: NOWHERE,
  DENO_DIR: NOWHERE,
  NPM_CONFIG_REGISTRY: "http://127.0.0.1:1",
};

/** `info`, `render` and `test` work, and write nothing but their outputs and caches. */
async function tryOut(program, env, untouched) {
  using project = tempFolder({ "scenes/ball.scene.json": BALL, "red.wgsl": RED });
  const before = snapshot(untouched);
  const vkgold = (...args) => succeed(program, args, { cwd: project.path, env });
  assert.match(await vkgold("info", "--summary"), /llvmpipe/);
  await vkgold("render", join(ROOT, "scenes", "assets", "vase.glb"), "red.wgsl", "-o", "out/", "--size", "24x32");
  assert.equal((await readImage(project.at("out/vase.png"))).height, 32);
  assert.deepEqual([...(await readImage(project.at("out/red.png"))).data.subarray(0, 4)], [255, 0, 0, 255]);
  assert.match(await vkgold("test", "--update", "missing"), /1 passed, 1 golden written/);
  assert.deepEqual(readdirSync(project.path).sort(), ["golden", "out", "red.wgsl", "results", "scenes"]);
  assert.deepEqual(snapshot(untouched), before);
}

Deno.test("the two manifests and the set-up script agree, and npm installs only what the product imports", () => {
  const [npm, own] = [read("package.json"), read("deno.json")];
  assert.equal(npm.version, own.version);
  assert.ok(
    Deno.readTextFileSync(join(ROOT, "tools", "setup.sh")).includes(`DENO_VERSION=${npm.optionalDependencies.deno}\n`),
  );
  for (const [name, { types }] of Object.entries(npm.exports)) assert.equal(types, own.exports[name]);

  const code = ["api", "cli", "lib", "ffi/vulkan"].flatMap((folder) => walkFiles(join(ROOT, folder)))
    .filter((file) => file.endsWith(".ts")).map((file) => Deno.readTextFileSync(file)).join("\n");
  const isImported = (name) => new RegExp(`(from |import\\(|resolve\\()"${name}["/]`).test(code);
  const needed = Object.keys(own.imports).filter(isImported).map((name) => [name, own.imports[name].split("@").at(-1)]);
  assert.deepEqual(npm.dependencies, Object.fromEntries(needed));
});

Deno.test("an installed copy works outside the checkout", async (t) => {
  using folder = tempFolder();
  const clone = folder.at("clone");
  await makeClone(clone);
  const path = Deno.env.get("PATH").split(delimiter).filter((each) => !existsSync(join(each, "deno")));
  const npm = { npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_prefix: folder.at("global") };
  const env = { ...npm, NO_COLOR: "1", PATH: [folder.at("global", "bin"), ...path].join(delimiter) };
  const installed = folder.at("global", "bin", "vkgold");

  await t.step("from a git URL, in the workflow that init writes, and then without a network or a home", async () => {
    const cwd = folder.at("github");
    folder.write("github/sky/scenes/first.scene.json", BALL);
    await commitAll(cwd);
    await succeed(join(ROOT, "vkgold"), ["init", "sky", "--source", `git+file://${clone}`], { cwd });
    const job = await runSteps(stepsOf(join(cwd, ".github/workflows/vkgold-sky.yml")), { cwd, env });
    assert.match(job.out, /first.png: there is no golden yet/, job.err);
    assert.ok(job.code === 1 && existsSync(join(cwd, "sky/results/report.html")));
    await tryOut(installed, { ...env, ...OFFLINE }, folder.at("global"));
  });

  await t.step("as the very process that was started, so that killing it ends its program", async () => {
    const script = 'echo "$VKGOLD_V8_FLAGS" >flags; echo $$ >pid.new; mv pid.new pid; exec sleep 100';
    const programs = [{ name: "slow", command: ["sh", "-c", script] }];
    using project = tempFolder({ "vkgold.json": JSON.stringify({ version: 1, programs }) });
    const child = new Deno.Command(installed, { args: ["test"], cwd: project.path, env, stdout: "null" }).spawn();
    while (isRunning(child.pid) && !existsSync(project.at("pid"))) await sleep(20);
    assert.match(Deno.readLinkSync(`/proc/${child.pid}/exe`), /global\/.*\/deno$/);
    assert.match(Deno.readTextFileSync(project.at("flags")), /--no-lazy/);
    child.kill("SIGKILL");
    await child.status;
    const pid = Deno.readTextFileSync(project.at("pid"));
    for (let tries = 0; tries < 1000 && isRunning(pid); tries++) await sleep(20);
    assert.ok(!isRunning(pid));
    assert.match(await succeed(`${installed}-node`, ["--version"], { env }), /^vkgold \d/);
  });

  await t.step("from the tarball that init adds, as a project's own dependency, in GitLab's job", async () => {
    const cwd = dirname(folder.write("app/package.json", '{ "type": "module" }'));
    folder.write("app/scenes/first.scene.json", BALL);
    await succeed(installed, ["init"], { cwd, env: { ...env, ...OFFLINE } });
    const tarball = `./.vkgold/vkgold-${read("package.json").version}.tgz`;
    assert.equal(stepsOf(join(cwd, ".github/workflows/vkgold.yml"))[2].run, `npm install --global ${tarball}`);
    await succeed("npm", ["install", "--save-dev", "--package-lock-only", tarball], { cwd, env });
    await succeed(installed, ["init", "--ci", "gitlab"], { cwd, env });

    const local = { ...env, PATH: path.join(delimiter), CI_PROJECT_DIR: folder.path };
    const job = await runSteps(stepsOf(join(cwd, ".gitlab-ci.yml")), { cwd, env: local });
    assert.equal(job.code, 1, job.err);
    assert.match(Deno.readTextFileSync(join(cwd, "results/junit.xml")), /ATTACHMENT\|app\/results\/first.actual.png]]/);
  });

  await t.step("as a typed library from that install", async () => {
    folder.write(
      "app/main.ts",
      `import { type Image, render } from "vkgold";
      import { Device } from "vkgold/gpu";
      const image: Image = await render("scenes/first.scene.json", { size: [8, 4] });
      // @ts-expect-error: a size is two numbers
      export const wrong = () => render("a.glb", { size: "large" });
      using device = Device.open();
      console.log(image.width, device.adapter.info.driver);`,
    );
    const options = { cwd: folder.at("app"), env };
    assert.equal(await succeed(deno, ["run", "-A", "--check", "main.ts"], options), "8 llvmpipe\n");
  });

  await t.step("as a library that is linked to the clone", async () => {
    const config = { links: ["../clone"], imports: { "@vkgold/vkgold": "jsr:@vkgold/vkgold" } };
    const cwd = dirname(folder.write("linked/deno.json", JSON.stringify(config)));
    const program = `import { render } from "@vkgold/vkgold";
      console.log((await render("../clone/scenes/assets/vase.glb", { size: [8, 4] })).width);`;
    assert.equal(await succeed(deno, ["run", "-A", folder.write("linked/main.ts", program)], { cwd, env }), "8\n");
  });

  await t.step("by deno install", async () => {
    const withDeno = { PATH: [dirname(deno), ...path].join(delimiter) };
    const args = "install --global -A --name vkgold --config deno.json".split(" ");
    await succeed(deno, [...args, "--root", folder.at("deno"), "cli/main.ts"], { cwd: clone, env: withDeno });
    await tryOut(folder.at("deno", "bin", "vkgold"), withDeno, clone);
  });

  await t.step("as a GitHub action", async () => {
    const cwd = folder.at("github");
    const { inputs, runs } = readYaml(join(clone, "action.yml"));
    const context = Object.fromEntries(
      Object.entries(inputs).map(([name, input]) => [`inputs.${name}`, input.default]),
    );
    Object.assign(context, { "inputs.working-directory": "sky", "inputs.args": "--update missing\n--filter *first*" });
    const job = await runSteps(runs.steps, { cwd, env: { ...env, GITHUB_ACTION_PATH: clone }, context });
    assert.match(job.out, /1 passed, 1 golden written/, job.err);
    assert.equal(job.code, 0);
  });
});

Deno.test("the library could be published, with every export documented", async () => {
  await succeed(deno, ["publish", "--dry-run", "--allow-dirty", "--quiet", "--no-check"], { cwd: ROOT });
  await succeed(deno, ["doc", "--lint", "--quiet", ...Object.values(read("deno.json").exports)], { cwd: ROOT });
});
