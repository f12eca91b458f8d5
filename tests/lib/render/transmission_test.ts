import assert from "node:assert/strict";
import { assertNear, draw, fragment, fromAbove, lightOf, pixelAt, sheet, srgbLevel } from "./studio.ts";

const { PI, sin, cos, asin, abs } = Math;
/** Without reflections, so that all light comes through. */
const CLEAR = { transmission: 1, roughness: 0, specular: 0 };
const pane = (material, more = {}) => ({ ...sheet(1), material: { ...CLEAR, ...material }, ...more });
const middleOf = (image) => pixelAt(image, image.width >> 1, image.height >> 1);

/** A floor whose light is its own X plus 10, in every channel: what is seen tells where the ray landed. */
const RULER = {
  ...sheet(0),
  mesh: {
    type: "triangles",
    positions: [[-9, 0, -9], [-9, 0, 27], [27, 0, -9]],
    colors: [[1, 1, 1], [1, 1, 1], [37, 37, 37]],
  },
  material: { type: "unlit" },
};

Deno.test("glass passes what Fresnel leaves, tinted, in the share that is not metal, unclipped", async () => {
  const cases = [
    [{ specular: 1 }, [3.84, 3.84, 3.84]],
    [{ specular: 1, ior: 3 }, [3, 3, 3]],
    [{ color: [1, 0.5, 0.1], transmission: 0.5 }, [2, 1, 0.2]],
    [{ thickness: 1, attenuationColor: "#000000", attenuationDistance: 0 }, [4, 4, 4]],
    [{ metallic: 0.75, thickness: 0, attenuationColor: "#000000", attenuationDistance: 1 }, [1, 1, 1]],
  ];
  for (const [material, expected] of cases) {
    const light = await lightOf({ camera: fromAbove(1), nodes: [sheet(0, [4, 4, 4]), pane(material)] });
    assertNear(middleOf(light), expected, 0.01, JSON.stringify(material));
  }
});

Deno.test("a volume absorbs by Beer's law, over its thickness times the scale of each instance", async () => {
  const material = { thickness: 0.5, attenuationColor: [0.5, 0.9, 0], attenuationDistance: 0.25 };
  const instances = [1, 2, 3].map((y, i) => ({ position: [i - 1, 0, 0], scale: [0.1, y, 0.1] }));
  const nodes = [sheet(0, "#ffffff"), pane(material, { instances })];
  const light = await lightOf({ size: [3, 1], camera: fromAbove(1), nodes });
  [2, 4, 6].forEach((lengths, x) => assertNear(pixelAt(light, x, 0), [0.5 ** lengths, 0.9 ** lengths, 0], 1e-3));
});

Deno.test("a volume bends by Snell's law, and dispersion spreads its index by the Abbe number", async () => {
  for (const [degrees, ior, dispersion] of [[40, 1.5, 0], [-60, 2.4, 0], [50, 1.5, 20]]) {
    const nodes = [RULER, pane({ ior, dispersion, thickness: 2 }, { position: [0, 5, 0], rotation: [0, 0, degrees] })];
    const light = await lightOf({ size: 33, camera: fromAbove(4), nodes });
    const incidence = degrees * PI / 180;
    const halfSpread = (ior - 1) / (20 / dispersion) / 2;
    const shifts = [-1, 0, 1].map((side) => 2 * sin(incidence - asin(sin(incidence) / (ior + side * halfSpread))));
    assertNear(middleOf(light), shifts.map((shift) => 10 + shift), 0.02, `at ${degrees} degrees`);
  }
});

Deno.test("rough glass blurs an edge alike at every size, unless its index is that of air", async () => {
  const edge = [sheet(0, "#000000"), sheet(0.1, "#ffffff", { position: [5, 0.1, 0] })];
  const beside = async (size, ior) => {
    const light = await lightOf({ size, camera: fromAbove(2), nodes: [...edge, pane({ roughness: 0.8, ior })] });
    const [left, right] = [-1, 0].map((step) => pixelAt(light, size * 7 / 16 + step, 0)[0]);
    return (left + right) / 2;
  };
  // The blur is a quarter of the image wide, and the point lies a quarter of that from the edge.
  assertNear([await beside(32, 1.5), await beside(128, 1.5), await beside(32, 1)], [0.25, 0.25, 0], 0.01);
});

Deno.test("in a white furnace, white glass, leaves and brushed metal vanish", async () => {
  const all = { transmission: 0.5, thickness: 1, dispersion: 1, diffuseTransmission: 0.5, anisotropy: 0.8 };
  const materials = [0, 0.6].flatMap((roughness) => [0, 1].map((metallic) => ({ ...all, roughness, metallic })));
  const nodes = materials.map((material, i) => ({ mesh: "sphere", position: [i - 1.5, 0, 0], material }));
  const furnace = { size: [64, 16], camera: fromAbove(1), environment: "#ffffff", background: "skybox" };
  const { data } = await lightOf({ ...furnace, nodes });
  assertNear([...data], Array(data.length).fill(1), 0.01);
});

Deno.test("a light behind a leaf comes through by Lambert's law, and behind rough glass by GGX", async () => {
  const through = async (material, angle) => {
    const lights = [{ type: "directional", direction: [sin(angle), cos(angle), 0] }];
    return middleOf(await lightOf({ size: 1, camera: fromAbove(1), lights, nodes: [pane(material)] }));
  };
  const leaf = { transmission: 0, diffuseTransmission: 0.5, diffuseTransmissionColor: [1, 0.5, 0] };
  assertNear(await through(leaf, 1), [0.5, 0.25, 0].map((share) => share * cos(1) / PI), 1e-3);
  assertNear(await through(leaf, PI), [0.5 / PI, 0.5 / PI, 0.5 / PI], 1e-3, "from the front");
  const thick = { ...leaf, thickness: 2, attenuationColor: [0.5, 1, 1], attenuationDistance: 1 };
  assertNear(await through(thick, 0), [0.125 / PI, 0.25 / PI, 0], 1e-3);
  assertNear(await through({ roughness: 0.5, specular: 1 }, 0), 0.96 / (4 * PI * 0.5 ** 4), 2e-3);
});

Deno.test("the screen looks the same through clear glass as beside it, whatever made its pixels", async () => {
  const files = { "sky.frag": fragment("result = vec4(0.3, 0.5, gl_FragCoord.y / 10.0, 1);") };
  const behind = [
    sheet(0, [2, 1, 0.4], { position: [-5.3, 0, 0], rotation: [0, 10, 0] }),
    sheet(0.5, "#3060ff80", { position: [0, 0.5, 5.2] }),
    sheet(2, "#ff603080", { position: [0, 2, -5.2] }),
  ];
  const sky = [{ type: "fullscreen", shader: "sky.frag" }, { type: "scene" }];
  for (const more of [{ tonemap: "neutral", samples: 4, exposure: 0.5 }, { tonemap: "aces", passes: sky }]) {
    const content = { size: 8, camera: fromAbove(2), background: "#30343c", ...more };
    const { screen: bare } = await draw({ ...content, nodes: behind }, { files });
    const { screen: glazed } = await draw({ ...content, nodes: [...behind, pane()] }, { files });
    assertNear([...glazed.data], [...bare.data], 1, more.tonemap);
  }
});

Deno.test("over a transparent background, glass is as opaque as it reflects and tints", async () => {
  const alphaOf = async (material, ...behind) =>
    middleOf(
      (await draw({ camera: fromAbove(1), background: "transparent", nodes: [pane(material), ...behind] })).screen,
    );
  assertNear((await alphaOf({ specular: 1 }))[3], 0.04 * 255, 1);
  assertNear(await alphaOf({ color: [1, 0, 0] }), [255, 0, 0, 255], 1);
  assertNear(await alphaOf({}, sheet(0, [0.5, 0, 0])), [srgbLevel(0.5), 0, 0, 255], 1);
});

Deno.test("clear glass leaves its contents lit", async () => {
  const lights = [{ type: "directional", direction: [0, -1, 0], shadow: { size: 16 } }];
  const floor = { ...sheet(0), material: { specular: 0 } };
  const [lit] = middleOf(await lightOf({ camera: fromAbove(1), lights, nodes: [floor, pane()] }));
  assert.ok(abs(lit - 1 / PI) < 1e-3, String(lit));
});
