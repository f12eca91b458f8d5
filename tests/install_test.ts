// Installs a copy of the work tree in each documented way, and uses it from a folder of its own.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { readImage } from "../lib/image/mod.ts";
import { ROOT, run, tempFolder } from "./support/mod.ts";

const read = (file) => JSON.parse(Deno.readTextFileSync(join(ROOT, file)));
const deno = Deno.execPath();

async function succeed(program, args, options) {
  const result = await run(program, args, options);
  assert.equal(result.code, 0, `${program} ${args.join(" ")}\n${result.out}${result.err}`);
  return result.out;
}

async function makeClone(path) {
  const listed = await succeed("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: ROOT });
  const files = listed.split("\0").filter((file) => file && existsSync(join(ROOT, file)));
  for (const file of files) cpSync(join(ROOT, file), join(path, file));
  const git = (...args) =>
    succeed("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], { cwd: path });
  await git("init", "--quiet");
  await git("add", "--all");
  await git("commit", "--quiet", "--message", "Copy");
}

const snapshot = (path) =>
  readdirSync(path, { recursive: true }).sort().map((name) =>
    `${name} ${Deno.lstatSync(join(path, name)).mtime?.getTime()}`
  );

/** `info`, `render` and `test` work, and write nothing but their outputs and caches. */
async function tryOut(prefix, env, untouched) {
  using project = tempFolder({
    "scenes/ball.scene.json": '{ "version": 1, "size": [16, 16], "nodes": [{ "mesh": "sphere" }] }',
  });
  const before = untouched.map(snapshot);
  const vkgold = (...args) => succeed(join(prefix, "bin", "vkgold"), args, { cwd: project.path, env });
  assert.match(await vkgold("info", "--summary"), /llvmpipe/);
  await vkgold("render", join(ROOT, "scenes", "assets", "vase.glb"), "-o", "vase.png", "--size", "24x32");
  assert.equal((await readImage(project.at("vase.png"))).height, 32);
  await vkgold("test", "--update", "missing");
  assert.match(await vkgold("test"), /1 passed/);
  assert.deepEqual(readdirSync(project.path).filter((name) => name !== "results").sort(), [
    "golden",
    "scenes",
    "vase.png",
  ]);
  assert.deepEqual(untouched.map(snapshot), before);
}

Deno.test("the two manifests and the set-up script agree on versions", () => {
  const npm = read("package.json");
  assert.equal(npm.version, read("deno.json").version);
  assert.ok(
    Deno.readTextFileSync(join(ROOT, "tools", "setup.sh")).includes(`DENO_VERSION=${npm.optionalDependencies.deno}\n`),
  );
});

Deno.test("an installed copy works outside the checkout", async (t) => {
  using folder = tempFolder();
  const clone = folder.at("clone");
  await makeClone(clone);
  const path = Deno.env.get("PATH").split(delimiter).filter((each) => !existsSync(join(each, "deno")));
  const withoutDeno = { PATH: path.join(delimiter), XDG_CACHE_HOME: folder.at("cache") };
  const withDeno = { ...withoutDeno, PATH: [dirname(deno), ...path].join(delimiter) };
  const npmInstall = (prefix, what) =>
    succeed("npm", ["install", "--global", "--prefer-offline", "--prefix", prefix, what], { cwd: folder.path });

  await t.step("from an npm tarball", async () => {
    const tarball = (await succeed("npm", ["pack", "--silent", "--pack-destination", folder.path], { cwd: clone }))
      .trim();
    await npmInstall(folder.at("tarball"), folder.at(tarball));
    await tryOut(folder.at("tarball"), withoutDeno, [folder.at("tarball")]);
  });

  await t.step("from a git URL", async () => {
    await npmInstall(folder.at("git"), `git+file://${clone}`);
    await tryOut(folder.at("git"), withoutDeno, [folder.at("git")]);
  });

  await t.step("by deno install", async () => {
    const args = [
      "install",
      "--global",
      "-A",
      "--name",
      "vkgold",
      "--config",
      "deno.json",
      "--root",
      folder.at("deno"),
      "cli/main.ts",
    ];
    await succeed(deno, args, { cwd: clone, env: withDeno });
    await tryOut(folder.at("deno"), withDeno, [clone]);
  });

  await t.step("as a typed library of another project", async () => {
    folder.write(
      "app/deno.json",
      JSON.stringify({ links: ["../clone"], imports: { "@vkgold/vkgold": "jsr:@vkgold/vkgold" } }),
    );
    folder.write(
      "app/good.ts",
      `
      import { type Image, render } from "@vkgold/vkgold";
      import { Device } from "@vkgold/vkgold/gpu";
      const image: Image = await render("../clone/scenes/assets/vase.glb", { size: [8, 4] });
      using device = Device.open();
      console.log(image.width, device.adapter.info.driver);`,
    );
    folder.write("app/bad.ts", 'import { render } from "@vkgold/vkgold";\nawait render("a.glb", { size: "large" });');
    const options = { cwd: folder.at("app"), env: { NO_COLOR: "1" } };
    assert.equal(await succeed(deno, ["run", "-A", "--check", "good.ts"], options), "8 llvmpipe\n");
    assert.match((await run(deno, ["check", "bad.ts"], options)).err, /TS2322/);
  });

  await t.step("and could be published, with every export documented", async () => {
    await succeed(deno, ["publish", "--dry-run", "--quiet", "--no-check"], { cwd: clone });
    await succeed(deno, ["doc", "--lint", "--quiet", ...Object.values(read("deno.json").exports)], { cwd: clone });
  });
});
