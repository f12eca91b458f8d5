import assert from "node:assert/strict";
import { join } from "node:path";
import { castRays } from "../../examples/compute/cast_rays.ts";
import { Gpu, runOnFiles } from "../../lib/compute/mod.ts";
import { readMeshes } from "../../lib/compute/models.ts";
import { compileShader } from "../../lib/shader/mod.ts";
import { ROOT, tempFolder } from "../support/mod.ts";
import { cross, dot, minus, tracesRays } from "./support.ts";

const VASE = join(ROOT, "scenes/assets/vase.glb");

function trianglesOf({ geometry: { positions, indices }, matrices: m }) {
  const vertex = (index) =>
    [0, 1, 2].map((row) => dot([m[row], m[4 + row], m[8 + row]], positions.subarray(3 * index)) + m[12 + row]);
  return Array.from({ length: indices.length / 3 }, (_, i) => [...indices.subarray(3 * i, 3 * i + 3)].map(vertex));
}

/** Möller and Trumbore's test, against every triangle. */
function castOnCpu(triangles, origin, direction) {
  let nearest = Infinity;
  for (const [a, b, c] of triangles) {
    const [ab, ac, fromA] = [minus(b, a), minus(c, a), minus(origin, a)];
    const [p, q] = [cross(direction, ac), cross(fromA, ab)];
    const [u, v, t] = [dot(fromA, p), dot(direction, q), dot(ac, q)].map((each) => each / dot(ab, p));
    if (u >= 0 && v >= 0 && u + v <= 1 && t > 0) nearest = Math.min(nearest, t);
  }
  return nearest === Infinity ? -1 : nearest;
}

Deno.test("the example's rays meet a model where the CPU's do", async () => {
  using gpu = Gpu.open({ validation: true });
  const origin = [0.11, 0.43, 2];
  const rays = Array.from({ length: 100 }, (_, i) => [(i % 10 - 5.3) * 0.035, (Math.floor(i / 10) - 5.2) * 0.05, -1]);
  if (!tracesRays()) return await assert.rejects(castRays(gpu, VASE, origin, rays), { missing: ["rayQuery"] });
  const triangles = (await readMeshes(VASE)).flatMap(trianglesOf);
  const expected = rays.map((direction) => castOnCpu(triangles, origin, direction));
  const hits = expected.filter((distance) => distance > 0).length;
  assert.ok(hits > 20 && hits < 80, `${hits} rays hit`);
  (await castRays(gpu, VASE, origin, rays)).forEach((distance, i) => {
    assert.ok(Math.abs(distance - expected[i]) < 1e-4, `ray ${i} went ${distance}, not ${expected[i]}`);
  });
});

Deno.test("a dispatch on files takes a scene as its acceleration structure", async () => {
  using folder = tempFolder();
  const write = (name, text) => (Deno.writeTextFileSync(folder.at(name), text), folder.at(name));
  const scene = write("a.scene.json", '{ "version": 1, "nodes": [{ "mesh": "cube", "position": [0, 0, -1] }] }');
  const directions = write("directions.csv", "0,0,-1,0\n0,0,1,0");
  const shader = await compileShader(join(ROOT, "examples/compute/cast_rays.comp"));
  const run = (world, alloc = []) =>
    runOnFiles(shader, {
      bind: [...world ? [["world", world]] : [], ["directions", directions]],
      alloc: [["distances", 2], ...alloc],
      set: [["origin", [0.1, 0.2, 3]]],
    }, { validation: true });

  await assert.rejects(run(), /nothing was given for "world"/);
  await assert.rejects(run(directions), /directions.csv: an acceleration structure is made of a model or a scene/);
  await assert.rejects(run(write("b.scene.json", '{ "version": 1 }')), /no triangles/);
  await assert.rejects(run(scene, [["world", 1]]), /"world" takes only a model or a scene/);
  if (!tracesRays()) return await assert.rejects(run(scene), { missing: ["rayQuery"] });
  const [[, { data }]] = (await run(scene)).outputs();
  assert.deepEqual([...data], [3.5, -1]);
});
