import assert from "node:assert/strict";
import { join } from "node:path";
import { compareImages, describeImageComparison } from "../../lib/compare/mod.ts";
import { Device } from "../../lib/gpu/mod.ts";
import { readImage } from "../../lib/image/mod.ts";
import { deviceOptionsFor, loadScene, Renderer } from "../../lib/render/mod.ts";
import { ROOT, tempFolder } from "../support/mod.ts";
import { cross, dot, minus, normalize, tracesRays } from "./support.ts";

const SAMPLE = join(ROOT, "scenes/ray_traced.scene.json");
const { camera, nodes, lights: [sun] } = JSON.parse(Deno.readTextFileSync(SAMPLE));

/** Whether a ray meets one of the sample's spheres or boxes, made `margin` larger. */
function isBlocked(origin, direction, margin = 0) {
  return nodes.slice(1).some(({ mesh, instances, ...node }) =>
    (instances ?? [node]).some(({ position, scale }) => {
      const centre = minus(position, origin);
      if (mesh === "sphere") {
        const along = dot(centre, direction);
        return along > 0 && dot(centre, centre) - along ** 2 < (scale / 2 + margin) ** 2;
      }
      const slabs = centre.map((middle, i) =>
        [-1, 1].map((side) => (middle + side * (scale[i] / 2 + margin)) / direction[i])
      );
      return Math.max(0, ...slabs.map((ends) => Math.min(...ends))) <
        Math.min(...slabs.map((ends) => Math.max(...ends)));
    })
  );
}

/** The share of an even sky that lights a point of the floor, by the midpoint rule on the unit disc. */
function skyOver(point) {
  const steps = Array.from({ length: 24 }, (_, i) => (i + 0.5) / 12 - 1);
  const disc = steps.flatMap((x) => steps.map((z) => [x, Math.sqrt(1 - x * x - z * z), z])).filter(([, y]) => y > 0);
  return disc.filter((direction) => !isBlocked(point, direction)).length / disc.length;
}

function viewRay(x, y, [width, height]) {
  const forward = normalize(minus(camera.target, camera.position));
  const right = normalize(cross(forward, [0, 1, 0]));
  const up = cross(right, forward);
  const pixel = 2 * Math.tan(camera.fov * Math.PI / 360) / height;
  const [across, down] = [(x + 0.5 - width / 2) * pixel, (y + 0.5 - height / 2) * pixel];
  return normalize(forward.map((each, i) => each + across * right[i] - down * up[i]));
}

/** Runs `body` with a function that renders `file`, or checks that the device refuses it. */
async function withScene(file, body) {
  const scene = await loadScene(file);
  const open = () => Device.open({ ...deviceOptionsFor(scene), validation: true });
  if (!tracesRays()) return assert.throws(open, { name: "UnsupportedError", missing: ["rayQuery"] });
  using device = open();
  using renderer = new Renderer(device);
  await body(async (options) => (await renderer.render(scene, options))[0].value);
}

Deno.test("the sample's floor has the shadows and occlusion that its spheres and boxes give", () =>
  withScene(SAMPLE, async (render) => {
    const size = [40, 30];
    const { data } = await render({ size, samples: 1, parameters: { showVisibility: true, rays: 256 } });
    const toSun = normalize(sun.direction.map((each) => -each));
    const seen = { lit: 0, shadowed: 0, occluded: 0 };
    for (let pixel = 0; pixel < size[0] * size[1]; pixel++) {
      const ray = viewRay(pixel % size[0], Math.floor(pixel / size[0]), size);
      if (isBlocked(camera.position, ray, 0.01)) continue;
      const floor = camera.position.map((each, i) => each - ray[i] * camera.position[1] / ray[1]);
      const [lit, sky] = [data[4 * pixel], data[4 * pixel + 1] / 255];
      const expected = skyOver(floor);
      assert.ok(Math.abs(sky - expected) < 0.04, `pixel ${pixel} sees ${sky} of the sky, not ${expected}`);
      if (expected < 0.6) seen.occluded++;
      // At the very edge of a shadow, a sphere's triangles differ from the sphere.
      const isShadowed = isBlocked(floor, toSun, -0.01);
      if (isShadowed !== isBlocked(floor, toSun, 0.01)) continue;
      assert.equal(lit, isShadowed ? 0 : 255, `pixel ${pixel}`);
      seen[isShadowed ? "shadowed" : "lit"]++;
    }
    assert.ok(seen.lit > 500 && seen.shadowed > 30 && seen.occluded > 20, JSON.stringify(seen));

    const comparison = compareImages(await readImage(join(ROOT, "golden/ray_traced.png")), await render(), {
      maxDelta: 2,
    });
    assert.ok(comparison.passed, describeImageComparison(comparison));
  }));

// Pixel i looks down the z axis from (i, 0.01, 5), and shows a tenth of the distance, and whether it met a front.
const PROBE = `#version 460
#extension GL_EXT_ray_query : require
layout(binding = 3) uniform accelerationStructureEXT anyName;
layout(push_constant) uniform Push { uint mask; };
layout(location = 0) out vec4 color;
void main() {
  rayQueryEXT q;
  rayQueryInitializeEXT(q, anyName, 0, mask, vec3(floor(gl_FragCoord.x), 0.01, 5), 0, vec3(0, 0, -1), 10);
  while (rayQueryProceedEXT(q)) {}
  bool hit = rayQueryGetIntersectionTypeEXT(q, true) != 0;
  color = hit ? vec4(rayQueryGetIntersectionTEXT(q, true) * 10 / 255, rayQueryGetIntersectionFrontFaceEXT(q, true), 0, 1) : vec4(0, 0, 0, 1);
}`;
const probing = (nodes, pass = {}) =>
  JSON.stringify({
    version: 1,
    size: [7, 1],
    parameters: { mask: 255 },
    nodes,
    passes: [{ type: "fullscreen", shader: "probe.frag", ...pass }],
  });

Deno.test("rays meet a scene's nodes where they are at each moment", async () => {
  const at = (x, more) => ({ mesh: "cube", position: [x, 0, 0], scale: [0.5, 0.5, 1], ...more });
  using folder = tempFolder({
    "probe.frag": PROBE,
    "a.scene.json": probing([
      at(0, { position: { keyframes: [[0, [0, 0, 0]], [1, [0, 0, 2]]] } }),
      { mesh: { type: "cube", size: 0.4 }, instances: [{ position: [1, 0, 1] }, { position: [2, 0, -1] }] },
      at(3, { castShadow: false }),
      at(4, { visible: false }),
      at(5, { scale: [-0.5, 0.5, 1] }),
      at(6, { scale: [0.5, 0.5, 0] }),
    ]),
  });
  await withScene(folder.at("a.scene.json"), async (render) => {
    const channel = async (index, options) => [...(await render(options)).data.filter((_, i) => i % 4 === index)];
    assert.deepEqual(await channel(0), [45, 38, 58, 45, 0, 45, 50]);
    assert.deepEqual((await channel(1)).slice(0, 6), [255, 255, 255, 255, 0, 255]);
    assert.deepEqual(await channel(0, { time: 1, parameters: { mask: 1 } }), [25, 38, 58, 0, 0, 45, 50]);
    assert.deepEqual(await channel(0, { parameters: { mask: 2 } }), [0, 0, 0, 45, 0, 0, 0]);
  });
});

Deno.test("a scene cannot give an acceleration structure anything else", async () => {
  using folder = tempFolder({
    "probe.frag": PROBE,
    "many.frag": PROBE.replace("anyName;", "anyName[2];").replace("anyName,", "anyName[1],"),
    "input.scene.json": probing([], { inputs: { anyName: 1 } }),
    "array.scene.json": probing([], { shader: "many.frag" }),
  });
  await assert.rejects(loadScene(folder.at("input.scene.json")), /anyName is an acceleration structure/);
  await assert.rejects(loadScene(folder.at("array.scene.json")), /"anyName" is an array/);
});
