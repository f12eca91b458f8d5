import assert from "node:assert/strict";
import { join } from "node:path";
import { parse } from "../../cli/args.ts";
import render from "../../cli/commands/render.ts";
import { walkFiles } from "../../lib/base/mod.ts";
import { loadScene, shadersOf } from "../../lib/render/mod.ts";
import { assertRefused, ROOT, tempFolder, vkgold } from "../support/mod.ts";

// Addresses are outside robust access, so a software driver writes wherever one leads.
const STRAY = `#version 450
#extension GL_EXT_buffer_reference : require
layout(buffer_reference) buffer Cell { float value; };
layout(push_constant) uniform Push { Cell cell; };
void main() { cell.value = 1.0; }`;

/** A `glslc` that notes its parent, the supervised process, and waits for that to end. */
function hangingCompiler(folder) {
  const script = `#!/bin/sh\necho $PPID >"${folder.at("pid")}"\nwhile kill -0 $PPID 2>/dev/null; do sleep 0.05; done`;
  Deno.chmodSync(folder.write("bin/glslc", script), 0o755);
  return { cwd: folder.path, env: { PATH: `${folder.at("bin")}:${Deno.env.get("PATH")}`, VKGOLD_CACHE: folder.path } };
}

const needsSupervisor = ([name, ...args]) => render.supervision(...parse(name, render, args)) !== undefined;

async function eventually(condition) {
  for (let tries = 0; !condition(); tries++) {
    assert.ok(tries < 1200, `${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}

Deno.test("a kernel that crashes the driver gives a message and exit code 3", async () => {
  using folder = tempFolder({ "stray.comp": STRAY });
  const args = ["compute", "stray.comp", "--set", "cell=0", "--validation", "off"];
  assertRefused(await vkgold(args, { cwd: folder.path }), 3, /^error: the driver crashed \(SIG(SEGV|BUS)\); look in/m);
});

Deno.test("a render that outlasts --timeout gives a message, exit code 3 and no file", async () => {
  using folder = tempFolder({ "a.frag": "#version 450\nvoid main() {}" });
  const result = await vkgold(["render", "a.frag", "-o", "a.png", "--timeout=0.5"], hangingCompiler(folder));
  assertRefused(result, 3, /^error: it did not finish in 0.5 s; look for an endless loop/);
  assert.throws(() => Deno.statSync(folder.at("a.png")), Deno.errors.NotFound);
});

Deno.test("the supervised process ends when its supervisor is killed", async () => {
  using folder = tempFolder({ "a.comp": "#version 450\nvoid main() {}", pid: "" });
  const options = { args: ["compute", "a.comp"], ...hangingCompiler(folder), stdout: "piped", stderr: "null" };
  const supervisor = new Deno.Command(join(ROOT, "vkgold"), options).spawn();
  await eventually(() => Deno.readTextFileSync(folder.at("pid")) !== "");
  assert.notEqual(Number(Deno.readTextFileSync(folder.at("pid"))), supervisor.pid);
  supervisor.kill("SIGKILL");
  // The pipe closes only when the child, which shares it, is gone too.
  assert.equal((await supervisor.output()).signal, "SIGKILL");
});

Deno.test("only a command with a timeout or with a file that may hold shaders pays for a second process", () => {
  const [model, image, scene] = ["scenes/assets/vase.glb", "golden/triangle.png", "scenes/deferred.scene.json"]
    .map((file) => join(ROOT, file));
  assert.equal(needsSupervisor(["render", model, "-o", image, "--size", "8x8", ROOT]), false);
  assert.equal(needsSupervisor(["render", model, "--include", scene]), false);
  assert.equal(needsSupervisor(["render", model, "--timeout", "5"]), true);
  assert.equal(needsSupervisor(["render", model, scene]), true);
});

Deno.test("a scene is supervised exactly if it has shaders, and whenever its text could hide one", async () => {
  const files = walkFiles(join(ROOT, "scenes")).filter((file) => file.endsWith(".scene.json"));
  const withShaders = await Promise.all(files.map(async (file) => shadersOf(await loadScene(file)).length > 0));
  assert.deepEqual(new Set(withShaders), new Set([true, false]));
  assert.deepEqual(files.map((file) => needsSupervisor(["render", file])), withShaders);

  const scene = '{ "version": 1, "passes": [{ "type": "fullscreen", "shader": "a.frag" }] }';
  const hidden = {
    "escaped.json": scene.replace("shader", "\\u0073hader"),
    "utf16.json": new Uint8Array(Uint16Array.from(scene, (each) => each.charCodeAt(0)).buffer),
    "shadertoy.json": '{ "version": "0.1", "renderpass": [] }',
  };
  using folder = tempFolder(hidden);
  assert.deepEqual(Object.keys(hidden).filter((name) => !needsSupervisor(["render", folder.at(name)])), []);
});
