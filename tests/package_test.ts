// Builds the .deb and the tarball, and uses them on a machine that seems to have no Node, Deno, compiler or home.
import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { COMMANDS } from "../cli/commands/mod.ts";
import { readImage } from "../lib/image/mod.ts";
import manifest from "../package.json" with { type: "json" };
import { stepsOf } from "./support/ci.ts";
import { ROOT, succeed, tempFolder } from "./support/mod.ts";

const read = Deno.readTextFileSync;
const TOOLS = ["readlink", "sh", "Xvfb", "xkbcomp", "vkcube", "glslc", "spirv-val", "spirv-opt"];

Deno.test("the packages", async (t) => {
  using folder = tempFolder({ "tools/.keep": "", "project/.git": "" });
  const built = await succeed(Deno.execPath(), ["run", "-A", join(ROOT, "tools/package/main.ts"), folder.at("out")]);
  const [deb, tarball] = built.trim().split("\n");
  await succeed("dpkg-deb", ["--extract", deb, folder.at("deb")]);
  const installed = (path) => folder.at("deb/usr", path);

  for (const tool of TOOLS) Deno.symlinkSync(`/usr/bin/${tool}`, folder.at("tools", tool));
  const env = { PATH: folder.at("tools"), HOME: "/proc/nowhere", NPM_CONFIG_REGISTRY: "http://127.0.0.1:1" };
  const cwd = folder.at("project");
  const vkgold = (...args) => succeed(installed("bin/vkgold"), args, { cwd, env, clearEnv: true });

  await t.step("hold the same files, and the .deb brings what they need", async () => {
    const names = (listing) =>
      listing.trim().split("\n").map((line) => line.replace(/^.*? (\.\/usr|vkgold-\S+?)\//, ""));
    const inTarball = names(await succeed("tar", ["-tvf", tarball]));
    const inDeb = names(await succeed("dpkg-deb", ["--contents", deb])).slice(1);
    assert.ok(inTarball.includes("bin/vkgold -> ../lib/vkgold/tools/installed.sh"));
    assert.deepEqual(inTarball.sort(), inDeb.sort());
    const depends = await succeed("dpkg-deb", ["--field", deb, "Depends"]);
    for (const name of ["mesa-vulkan-drivers", "vulkan-validationlayers", "xvfb"]) assert.ok(depends.includes(name));
    assert.doesNotMatch(depends, /node|npm|\bgcc,/);
  });

  await t.step("capture a frame, and decode a JPEG", async () => {
    const cube = { name: "cube", command: ["vkcube", "--width", "32", "--height", "32"], frames: [2] };
    folder.write("project/vkgold.json", JSON.stringify({ version: 1, programs: [cube] }));
    assert.match(await vkgold("test", "--update", "missing"), /1 passed, 1 golden written/);
    assert.equal((await readImage(join(cwd, "golden/cube.frame-2.png"))).width, 32);

    const { default: sharp } = await import("sharp");
    await sharp(join(cwd, "golden/cube.frame-2.png")).jpeg().toFile(join(cwd, "cube.jpg"));
    await vkgold("diff", "cube.jpg", "cube.jpg");
  });

  await t.step("write a workflow whose tarball is there", async () => {
    await vkgold("init");
    const install = stepsOf(join(cwd, ".github/workflows/vkgold.yml"))[2].run;
    const file = join(cwd, install.replace("npm install --global ", ""));
    assert.match(await succeed("tar", ["-tf", file]), /^package\/dist\/cli\/main\.js$/m);
  });

  await t.step("give the licence of Deno and of every package", () => {
    const text = read(installed("share/doc/vkgold/copyright"));
    assert.match(text, /^Copyright .* The Khronos Group/m);
    const packages = Object.entries({ ...manifest.dependencies, ...manifest.optionalDependencies });
    for (const [name, version] of packages) assert.ok(text.includes(`=\n${name} ${version} (`), name);
    for (const words of ["the Deno authors", "GNU LESSER GENERAL PUBLIC LICENSE"]) assert.ok(text.includes(words));
    assert.ok(!readdirSync(installed("lib/vkgold/node_modules/@img")).join().includes("musl"));
  });

  await t.step("have completions and a manual page", async () => {
    const script = installed("share/bash-completion/completions/vkgold");
    const complete = '. "$0"; COMP_WORDS=(vkgold doc); COMP_CWORD=1; _vkgold; echo $COMPREPLY';
    assert.equal(await succeed("bash", ["-c", complete, script]), "doctor\n");
    assert.ok(existsSync(installed("share/zsh/vendor-completions/_vkgold")));
    const page = await succeed("zcat", [installed("share/man/man1/vkgold.1.gz")]);
    for (const name of COMMANDS.keys()) assert.match(page, new RegExp(`^\\.SS vkgold ${name}\\b`, "m"));
    assert.ok(page.includes("\n.TP\n\\fB\\-\\-max\\-delta\\fR"));
  });
});
