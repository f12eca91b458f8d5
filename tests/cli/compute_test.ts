import assert from "node:assert/strict";
import { join } from "node:path";
import { encodePng, readImage } from "../../lib/image/mod.ts";
import { flat } from "../lib/image/support.ts";
import { assertRefused, ROOT, tempFolder, vkgold } from "../support/mod.ts";

function compute(folder, example, line) {
  const shader = join(ROOT, "examples", "compute", `${example}.comp`);
  return vkgold(["compute", shader, ...line.split(" "), "--validation", "on"], { cwd: folder.path });
}

const COUNTING = Array.from({ length: 100 }, (_, i) => i).join("\n");

Deno.test("compute prints a short result when nothing is saved, and GPU time on request", async () => {
  using folder = tempFolder({ "x.csv": COUNTING });
  const { code, out, err } = await compute(folder, "saxpy", "--bind x=x.csv --alloc y=100 --set a=-0.1 --repeat 3");
  const [result, timing] = out.split("\n");
  assert.match(result, /^y: float32 \[100\] = 0, -0.1, -0.2, -0.3, .*, \.\.\., .*, -9.8, -9.900001$/, err);
  assert.match(timing, /^GPU time of 3 runs on .*: median [\d.]+ ms, least/);
  assert.equal(code, 0);
});

Deno.test("compute saves pictures, and then prints nothing", async () => {
  const plain = flat(9, 5, [10, 100, 200]);
  using folder = tempFolder({ "in.png": await encodePng(plain) });
  const line =
    "--bind source=in.png --alloc target=9x5 --set direction=1,0 --set radius=2 --threads 9,5 --save target=out.png";
  assert.deepEqual(await compute(folder, "blur", line), { code: 0, out: "", err: "" });
  assert.deepEqual(await readImage(folder.at("out.png")), plain);
});

Deno.test("compute refuses bad input with exit code 2", async () => {
  using folder = tempFolder();
  assertRefused(
    await compute(folder, "saxpy", "--alloc y=4 --set a=1"),
    2,
    /nothing was given for "x"; the shader takes/,
  );
  assertRefused(await compute(folder, "saxpy", "--alloc y=-4"), 2, /--alloc y takes a count/);
  assertRefused(await compute(folder, "saxpy", "--set a=two"), 2, /--set a takes numbers/);
  assertRefused(await compute(folder, "saxpy", "--threads 0"), 2, /--threads takes/);
});
