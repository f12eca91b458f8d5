import assert from "node:assert/strict";
import { encodePng } from "../../../lib/image/mod.ts";
import { assertNear, draw, fragment, fromAbove, hdr, lightOf, pixelAt, sheet, srgbLevel } from "./studio.ts";

const { PI, sin, cos, hypot, sqrt } = Math;
const MATTE = { specular: 0, roughness: 1 };
const floor = (material = MATTE) => ({ mesh: { type: "plane", size: 100 }, material, castShadow: false });

/** The red light along the middle row of a floor seen from above, as [x, value]. X runs from -4 to 4. */
async function middleRow(lights, nodes = [], options = {}) {
  const picture = await lightOf(
    { size: [128, 1], camera: fromAbove(1 / 16), lights, nodes: [floor(), ...nodes] },
    options,
  );
  return Array.from({ length: 128 }, (_, i) => [(i + 0.5) / 16 - 4, pixelAt(picture, i, 0)[0]]);
}

Deno.test("a point light falls off with the square of distance, and is windowed by its range", async () => {
  for (const range of [undefined, 3.5]) {
    for (const [x, value] of await middleRow([{ type: "point", position: [0, 2, 0], intensity: 10, range }])) {
      const distance = hypot(x, 2);
      const window = Math.max(1 - (distance / (range ?? Infinity)) ** 4, 0);
      assertNear(value, window * 10 / distance ** 2 * (2 / distance) / PI, 1e-3, `at ${x}`);
    }
  }
});

Deno.test("a spot light fades between its two angles", async () => {
  const spot = { type: "spot", position: [0, 2, 0], intensity: 10, innerAngle: 20, outerAngle: 50 };
  const [inner, outer] = [cos(20 * PI / 180), cos(50 * PI / 180)];
  for (const [x, value] of await middleRow([spot])) {
    const cosine = 2 / hypot(x, 2);
    const share = Math.min(Math.max((cosine - outer) / (inner - outer), 0), 1) ** 2;
    assertNear(value, share * 10 / (x * x + 4) * cosine / PI, 1e-3, `at ${x}`);
  }
});

Deno.test("a shadow's edges lie where the light's rays pass the caster", async () => {
  // It spans x from 0.5 to 1.5 at height 1, and is outside the camera's view.
  const caster = { mesh: { type: "plane", size: [1, 0.5] }, position: [1, 1, 0.5] };
  const shadow = { softness: 0 };
  const cases = [
    [{ type: "directional", direction: [-2, -1, -0.5], shadow }, -1.5, -0.5],
    [
      { type: "spot", position: [0, 2, 1], direction: [1, -2, -1], outerAngle: 58, shadow: { ...shadow, size: 2048 } },
      1,
      3,
    ],
    // This shadow crosses from one face of the cube to the next.
    [{ type: "point", position: [0, 2, 1], shadow }, 1, 3],
  ];
  for (const [light, from, to] of cases) {
    const unshadowed = await middleRow([light], [caster], { shadows: false });
    (await middleRow([light], [caster])).forEach(([x, value], i) => {
      if (x > from && x < to) assert.ok(value === 0 && unshadowed[i][1] > 0, `${light.type} at ${x}`);
      else assertNear(value, unshadowed[i][1], 1e-6, `${light.type} at ${x}`);
    });
  }
});

Deno.test("a surface does not shadow itself, however soft the shadow or low the light", async () => {
  for (const light of [{ type: "directional", direction: [4, -1, 1] }, { type: "point", position: [1, 0.7, 0.3] }]) {
    const content = {
      size: 64,
      camera: fromAbove(8),
      lights: [{ ...light, shadow: { size: 256, softness: 6 } }],
      nodes: [{ mesh: { type: "plane", size: 8 }, material: MATTE }],
    };
    assertNear(
      [...(await lightOf(content)).data],
      [...(await lightOf(content, { shadows: false })).data],
      1e-4,
      light.type,
    );
  }
});

Deno.test("a masked material casts the shadow of what is left of it", async () => {
  const half = await encodePng({ width: 2, height: 1, data: Uint8Array.of(9, 9, 9, 255, 9, 9, 9, 0) });
  const material = { alphaMode: "mask", textures: { color: { source: "half.png", filter: "nearest" } } };
  const caster = { mesh: { type: "plane", size: [2, 0.5] }, position: [0, 1, 1], material };
  const row = await middleRow([{ type: "directional", direction: [0, -1, -1] }], [caster], {
    files: { "half.png": half },
    shadows: true,
  });
  for (const [x, value] of row) assertNear(value, x > -1 && x < 0 ? 0 : sqrt(0.5) / PI, 1e-3, `at ${x}`);
});

/** What a floor reflects straight up of one lux that arrives at `angle` from above. */
async function reflected(material, angle) {
  const lights = [{ type: "directional", direction: [sin(angle), -cos(angle), 0] }];
  return pixelAt(await lightOf({ size: 1, camera: fromAbove(1), lights, nodes: [floor(material)] }), 0, 0)[0];
}

/** The specular lobe of the glTF specification's appendix, for a viewer along the normal. */
function ggx(roughness, angle) {
  const [alpha2, nl, nh] = [roughness ** 4, cos(angle), cos(angle / 2)];
  const distribution = alpha2 / (PI * (nh * nh * (alpha2 - 1) + 1) ** 2);
  return distribution * 0.5 / (nl + sqrt(nl * nl * (1 - alpha2) + alpha2));
}

Deno.test("metals, non-metals, clear coat and Blinn-Phong reflect a light by their formulas", async () => {
  const color = [0.5, 0.5, 0.5];
  for (const angle of [0, 0.4, 1.2]) {
    const fresnel = (f0) => f0 + (1 - f0) * (1 - cos(angle / 2)) ** 5;
    const plastic = (f0) => (1 - fresnel(f0)) * 0.5 / PI + fresnel(f0) * ggx(0.5, angle);
    const cases = [
      [{ color, metallic: 1, roughness: 0.3 }, fresnel(0.5) * ggx(0.3, angle)],
      [{ color }, plastic(0.04)],
      [{ color, ior: 3, specularColor: [0.5, 1, 1] }, plastic(0.125)],
      [{ color, clearcoat: 1, clearcoatRoughness: 0.3 }, 0.96 * plastic(0.04) + 0.04 * ggx(0.3, angle)],
      [{ type: "phong", color, specular: 0.5, shininess: 24 }, (0.5 + 0.5 * 4 * cos(angle / 2) ** 24) / PI],
    ];
    for (const [material, brdf] of cases) {
      assertNear(await reflected(material, angle), brdf * cos(angle), 2e-3, JSON.stringify(material));
    }
  }
});

Deno.test("in a white furnace, white materials vanish", async () => {
  const materials = [0, 0.5, 1].flatMap((roughness) => [{ roughness }, { roughness, metallic: 1 }]);
  materials.push({ clearcoat: 1, sheenColor: "#ffffff" });
  const nodes = materials.map((material, i) => ({ mesh: "sphere", position: [i - 3, 0, 0], material }));
  const files = { "white.hdr": hdr(16, 8, () => [1, 1, 1]) };
  for (const environment of ["#ffffff", "white.hdr"]) {
    const { data } = await lightOf(
      { size: [112, 16], camera: fromAbove(1), environment, background: "skybox", nodes },
      { files },
    );
    assertNear([...data], Array(data.length).fill(1), 0.01, environment);
  }
});

Deno.test("a rough metal reflects of even light what GGX integrates to", async () => {
  for (const roughness of [0.3, 0.6, 1]) {
    let once = 0;
    for (let angle = 0.0005; angle < PI / 2; angle += 0.001) {
      once += ggx(roughness, angle) * cos(angle) * 2 * PI * sin(angle) * 0.001;
    }
    const nodes = [floor({ color: [0.1, 0.1, 0.1], metallic: 1, roughness })];
    const [value] = pixelAt(await lightOf({ size: 1, camera: fromAbove(1), environment: "#ffffff", nodes }), 0, 0);
    // Each further bounce keeps the mean reflectance of what the last one lost.
    assertNear(value, 0.1 * once / (1 - (0.1 + 0.9 / 21) * (1 - once)), 0.002, `roughness ${roughness}`);
  }
});

Deno.test("a matte ball under a bright upper half gets (1 + cos) / 2 of it", async () => {
  const files = { "half.hdr": hdr(64, 32, (_, v) => v < 0.5 ? [2, 2, 2] : [0, 0, 0]) };
  const camera = { type: "orthographic", position: [0, 0, 5], height: 1 };
  const picture = await lightOf({
    size: 15,
    camera,
    environment: "half.hdr",
    nodes: [{ mesh: "sphere", material: MATTE }],
  }, { files });
  for (let y = 1; y < 14; y++) assertNear(pixelAt(picture, 7, y)[0], 1 + (7 - y) / 7.5, 0.04, `row ${y}`);
});

Deno.test("a panorama has +X in its middle and +Z to the right, and turns about Y", async () => {
  const files = { "ring.hdr": hdr(64, 32, (u) => [1 + Math.round(u * 4) % 4, 0, 0]) };
  const towards = async (target, rotation) => {
    const content = { size: 1, camera: { position: [0, 0, 0], target, fov: 1 }, background: "skybox" };
    return Math.round(
      pixelAt(await lightOf({ ...content, environment: { source: "ring.hdr", rotation } }, { files }), 0, 0)[0],
    );
  };
  assert.deepEqual([await towards([0, 0, -1]), await towards([1, 0, 0]), await towards([0, 0, 1])], [2, 3, 4]);
  assert.equal(await towards([1, 0, 0], 90), 4);
});

Deno.test("tone mapping and exposure follow their published curves", async () => {
  const shown = async (color, options) =>
    pixelAt((await draw({ size: 1, camera: fromAbove(1), nodes: [sheet(0, color)] }, options)).screen, 0, 0);
  assertNear(await shown([0.002, 0.25, 3], { exposure: 2 }), [0.004, 0.5, 1].map(srgbLevel), 0.6);
  assertNear(await shown([0.2, 0.4, 0.6], { tonemap: "neutral" }), [0.16, 0.36, 0.56].map(srgbLevel), 0.6);

  const newPeak = 1 - 0.24 ** 2 / (4 + 0.24 - 0.76);
  const white = 1 - 1 / (0.15 * (4 - newPeak) + 1);
  const compressed = [4, 1, 0].map((each) => each * newPeak / 4 * (1 - white) + newPeak * white);
  assertNear(await shown([4, 1, 0], { tonemap: "neutral" }), compressed.map(srgbLevel), 0.6);

  const aces = (0.5 * (0.5 + 0.0245786) - 0.000090537) / (0.5 * (0.983729 * 0.5 + 0.432951) + 0.238081);
  assertNear(await shown([0.5, 0.5, 0.5], { tonemap: "aces" }), [aces, aces, aces].map(srgbLevel), 0.6);
});

Deno.test("a normal texture tilts right and up alike with tangents, without them, and mirrored", async () => {
  const files = { "n.png": await encodePng({ width: 1, height: 1, data: Uint8Array.of(204, 178, 217, 255) }) };
  const material = { textures: { normal: "n.png" } };
  const quad = {
    type: "triangles",
    positions: [[-1, 0, -1], [-1, 0, 3], [3, 0, -1]],
    uvs: [[0, 0], [0, 1], [1, 0]],
  };
  for (const mesh of ["plane", quad]) {
    for (const x of [1, -1]) {
      const content = { size: 2, camera: fromAbove(0.5), nodes: [{ mesh, material, scale: [x, 1, 1] }] };
      const { screen } = await draw(content, { files, debug: "normal" });
      assertNear(pixelAt(screen, 0, 0), [127.5 + 76.5 * x, 217, 77], 2);
    }
  }
});

Deno.test("the room keeps its energy at every roughness, lights a matte surface by its cosine, and has contrast", async () => {
  // Equal areas of the sphere, with a roughness in each channel.
  const body = `float y = uv.y * 2.0 - 1.0, turn = uv.x * 2.0 * VG_PI, radius = sqrt(1.0 - y * y);
    for (int i = 0; i < 3; i++) result[i] = environmentLight(vec3(radius * cos(turn), y, radius * sin(turn)), i * 0.5).g;`;
  const files = { "a.frag": fragment(body, "#include <vkgold/environment.glsl>\nlayout(location = 0) in vec2 uv;") };
  const targets = { sky: { format: "rgba32f", size: 128, output: "array" } };
  const passes = [{ type: "fullscreen", shader: "a.frag", target: "sky" }];
  const { sky: { data } } = await draw({ environment: "room", targets, passes }, { files });
  const [sharp, rough, matte] = [0, 1, 2].map((channel) => data.filter((_, i) => i % 4 === channel));
  const mean = (values) => values.reduce((sum, each) => sum + each) / values.length;
  assertNear([mean(rough), mean(matte)], [mean(sharp), mean(sharp)], 0.03);
  assert.ok(sharp.reduce((a, b) => Math.max(a, b)) > 80 * sharp.reduce((a, b) => Math.min(a, b)));

  const directionOf = (i) => {
    const [y, turn] = [((i >> 7) + 0.5) / 64 - 1, (i % 128 + 0.5) / 64 * PI];
    return [sqrt(1 - y * y) * cos(turn), y, sqrt(1 - y * y) * sin(turn)];
  };
  for (let i = 100; i < matte.length; i += 1500) {
    const normal = directionOf(i);
    const cosine = (j) => Math.max(directionOf(j).reduce((sum, each, axis) => sum + each * normal[axis], 0), 0);
    assertNear(matte[i], 4 * mean(sharp.map((light, j) => light * cosine(j))), 0.08, `towards ${normal}`);
  }
});
