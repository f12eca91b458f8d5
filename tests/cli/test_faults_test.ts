// Hangs, crashes, kills and bad disks, all of them real but the lost device. Processes are followed through /proc.
import assert from "node:assert/strict";
import { join, relative } from "node:path";
import { walkFiles } from "../../lib/base/mod.ts";
import { readImage } from "../../lib/image/mod.ts";
import { amber, compute } from "../lib/amber/support.ts";
import { flat, scene, script, shader } from "../lib/harness/support.ts";
import { ROOT, run, swiftShaderEnv, tempFolder, vkgold } from "../support/mod.ts";

const VKGOLD = join(ROOT, "vkgold");

// lavapipe ends every loop after 65,535 rounds, so it is SwiftShader that never finishes this.
const ENDLESS = {
  "scenes/a.amber": script(255),
  "scenes/b.scene.json": scene("b.frag"),
  "scenes/b.frag": shader("vec4(x)", "float x = gl_FragCoord.x; while (x > -1.0) x = abs(sin(x));"),
  "scenes/c.amber": script(255),
};

function readProc(pid, name) {
  try {
    return Deno.readTextFileSync(`/proc/${pid}/${name}`);
  } catch {
    return "";
  }
}

const isRunning = (pid) => /\) [^ZX]/.test(readProc(pid, "stat"));
const childrenOf = (pid) => readProc(pid, `task/${pid}/children`).split(" ").filter(Boolean).map(Number);
const cpuTicks = (pid) => Number(readProc(pid, "stat").split(") ")[1].split(" ")[11]);
const causesIn = (folder) =>
  JSON.parse(Deno.readTextFileSync(folder.at("results/report.json"))).cases.map(({ status, cause }) => cause ?? status);

async function until(holds, what) {
  for (const start = Date.now(); !holds(); await new Promise((resolve) => setTimeout(resolve, 10))) {
    assert.ok(Date.now() - start < 90_000, `waited in vain for ${what}`);
  }
}

/** Starts `vkgold test` with one worker, and waits until it has printed something. */
async function startTest(folder, args, env) {
  const options = { args: ["test", "--jobs", "1", "--validation", "off", ...args], cwd: folder.path, env };
  const child = new Deno.Command(VKGOLD, { ...options, stdout: "piped" }).spawn();
  const output = child.stdout.values();
  await output.next();
  Array.fromAsync(output);
  return child;
}

/** Starts a run, and waits until its worker is spinning in the endless shader. */
async function startHanging(folder) {
  const child = await startTest(folder, [], swiftShaderEnv());
  const [worker] = childrenOf(child.pid);
  const before = cpuTicks(worker);
  await until(() => cpuTicks(worker) > before + 40, "the shader to spin");
  return { child, worker };
}

Deno.test("a shader that does not finish is cut off by the timeout or by its script, and the next case runs", async () => {
  const config = { version: 1, rules: [{ cases: "scenes/b.*", timeout: 1 }] };
  const fenced = amber(
    "SET ENGINE_DATA fence_timeout_ms 50\nBUFFER b DATA_TYPE float DATA 1 END",
    compute("layout(binding = 0) buffer B { float x; }; void main() { while (x > -1.0) x = abs(sin(x)); }"),
    "BIND BUFFER b AS storage DESCRIPTOR_SET 0 BINDING 0\nEND\nRUN p 1 1 1",
  );
  using folder = tempFolder({ ...ENDLESS, "scenes/b2.amber": fenced, "vkgold.json": JSON.stringify(config) });
  const { code, out } = await vkgold(["test", "--jobs", "1"], { cwd: folder.path, env: swiftShaderEnv() });
  assert.deepEqual([code, ...causesIn(folder)], [1, "passed", "timeout", "timeout", "passed"]);
  assert.match(out, /b2.amber:12: the GPU did not finish within 50 ms/);
  assert.match(out, /did not finish in 1 s/);
});

Deno.test("a worker that is killed costs its case alone", async () => {
  using folder = tempFolder(ENDLESS);
  const { child, worker } = await startHanging(folder);
  Deno.kill(worker, "SIGKILL");
  assert.deepEqual([(await child.status).code, ...causesIn(folder)], [1, "passed", "crash", "passed"]);
});

Deno.test("a lost device costs its case alone", async () => {
  const loader = `#include <dlfcn.h>
    #include <string.h>
    #include <unistd.h>
    #include <vulkan/vulkan.h>
    static VkResult lose(void) { return VK_ERROR_DEVICE_LOST; }
    PFN_vkVoidFunction vkGetDeviceProcAddr(VkDevice device, const char *name) {
      if (strcmp(name, "vkQueueSubmit2") == 0 && unlink("lose-once") == 0) return (PFN_vkVoidFunction)lose;
      PFN_vkGetDeviceProcAddr real = dlsym(dlopen("libvulkan.so.1", RTLD_NOW), "vkGetDeviceProcAddr");
      return real(device, name);
    }`;
  using folder = tempFolder({ ...flat("a", 0), ...flat("b", 0), "loader.c": loader, "lose-once": "" });
  const options = { cwd: folder.path, env: { VKGOLD_VULKAN_LOADER: folder.at("loader.so") } };
  const built = await run(
    "gcc",
    ["-shared", "-fPIC", "loader.c", "-o", "loader.so", "-Wl,--no-as-needed", "-lvulkan"],
    options,
  );
  assert.equal(built.code, 0, built.err);
  const { code, out } = await vkgold(["test", "--jobs", "1", "--update", "all"], options);
  assert.deepEqual([code, ...causesIn(folder)], [1, "crash", "passed"]);
  assert.match(out, /lost/);
});

Deno.test("Ctrl-C leaves no worker, and the case that it stopped as an error", async () => {
  using folder = tempFolder(ENDLESS);
  const { child, worker } = await startHanging(folder);
  child.kill("SIGINT");
  assert.equal((await child.status).code, 130);
  assert.equal(readProc(worker, "stat"), "");
  assert.match((await vkgold(["report"], { cwd: folder.path })).out, /its run was stopped before it ended/);
});

Deno.test("a worker dies with a parent that is killed outright", async () => {
  using folder = tempFolder(ENDLESS);
  const { child, worker } = await startHanging(folder);
  child.kill("SIGKILL");
  await child.status;
  await until(() => !isRunning(worker), "the worker to end");
});

Deno.test("no golden is lost", async (t) => {
  const names = Array.from({ length: 12 }, (_, i) => `case${i}`);
  const scenes = Object.fromEntries(names.map((name) => [`scenes/${name}.scene.json`, scene("all.frag")]));
  using folder = tempFolder(scenes);
  const paint = (level) => folder.write("scenes/all.frag", shader(`vec4(vec3(${level}.0 / 255.0), 1)`));
  const args = ["test", "--update", "all", "--jobs", "1", "--validation", "off"];
  const options = { cwd: folder.path };
  const levels = async () => {
    const files = walkFiles(folder.at("golden"));
    assert.deepEqual(
      files.map((file) => relative(folder.at("golden"), file)),
      names.map((name) => `${name}.png`).sort(),
    );
    return [...new Set(await Promise.all(files.map(async (file) => (await readImage(file)).data[0])))];
  };

  await t.step("to two runs at once", async () => {
    paint(10);
    const runs = await Promise.all([vkgold(args, options), vkgold(args, options)]);
    assert.deepEqual(runs.map(({ code, err }) => [code, err.replace(/.* is one flat colour.*\n/g, "")]), [[0, ""], [
      0,
      "",
    ]]);
    assert.deepEqual(await levels(), [10]);
  });

  await t.step("to a disk on which writes stop halfway", async () => {
    paint(20);
    const limited = ["-c", `trap '' XFSZ; exec prlimit --fsize=100 "$@"`, "sh", VKGOLD, "accept"];
    await vkgold(["test", "--validation", "off"], options);
    assert.match((await run("sh", limited, options)).err, /golden\/case0.png: cannot write/);
    assert.deepEqual(await levels(), [10]);
    assert.equal([...Deno.readDirSync(folder.at("golden"))].length, names.length);
  });

  await t.step("to read-only folders", async () => {
    // Without this capability, root is bound by permissions too.
    const [program, ...rest] = Deno.uid() === 0 ? ["setpriv", "--bounding-set=-dac_override", VKGOLD] : [VKGOLD];
    Deno.removeSync(folder.at("results/.lock"));
    const chmod = (mode) => ["golden", "results", "."].forEach((name) => Deno.chmodSync(folder.at(name), mode));
    chmod(0o555);
    const { code, out, err } = await run(program, [...rest, ...args], options).finally(() => chmod(0o755));
    assert.match(out, /golden\/case0.png: cannot write: permission denied[^]*12 errors/);
    const [, moved] = /warning: results: cannot write.* The results go to (\S+);/.exec(err);
    assert.equal(JSON.parse(Deno.readTextFileSync(`${moved}/report.json`)).cases.length, names.length);
    Deno.removeSync(moved, { recursive: true });
    assert.deepEqual([code, await levels()], [1, [10]]);
  });

  await t.step("to a kill during --update", async () => {
    const child = await startTest(folder, ["--update", "all"]);
    child.kill("SIGKILL");
    await child.status;
    const found = await levels();
    assert.ok(found.includes(20) && found.every((level) => level === 10 || level === 20), `${found}`);
  });
});
