// Prints by how many MiB, and open files, 200 reloads make a process grow. It runs alone, so that no other test counts.
import assert from "node:assert/strict";
import { encodePng } from "../../../lib/image/mod.ts";
import { tempFolder } from "../../support/mod.ts";
import { grey } from "../harness/support.ts";
import { cube, middleOf, openPreview } from "./support.ts";

const WARM_UP = 30;

function measure() {
  for (let i = 0; i < 3; i++) globalThis.gc();
  const { heapUsed, external, rss } = Deno.memoryUsage();
  const files = [...Deno.readDirSync("/proc/self/fd")].length;
  return { heap: heapUsed / 2 ** 20, external: external / 2 ** 20, resident: rss / 2 ** 20, files };
}

using stack = new DisposableStack();
const folder = stack.use(tempFolder({ "t.png": await encodePng(grey(255, 512, 512)) }));
const preview = openPreview(stack, folder.at("a.scene.json"));
let before;
for (let i = 0; i < WARM_UP + 200; i++) {
  if (i === WARM_UP) before = measure();
  const color = `#${Uint8Array.of(i, 0, 0).toHex()}`;
  const material = { type: "unlit", color, textures: { color: "t.png" } };
  folder.write("a.scene.json", cube({ nodes: [{ mesh: "sphere", material }] }));
  await preview.load();
  assert.equal(middleOf(await preview.draw()), color);
}
const growth = Object.entries(measure()).map(([name, value]) => [name, value - before[name]]);
Deno.stdout.writeSync(new TextEncoder().encode(JSON.stringify(Object.fromEntries(growth))));
