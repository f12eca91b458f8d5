import assert from "node:assert/strict";
import { encodePng } from "../../../lib/image/mod.ts";
import { assertNear, fromAbove, lightOf, pixelAt } from "./studio.ts";

const { PI, sin, cos, hypot, sqrt } = Math;
const pixel = (...data) => encodePng({ width: 1, height: 1, data: Uint8Array.from(data) });

/** What a floor reflects straight up of one lux from the unit direction `from`. */
async function reflected(material, from, files) {
  const lights = [{ type: "directional", direction: from.map((each) => -each) }];
  const content = { size: 1, camera: fromAbove(0.1), lights, nodes: [{ mesh: "plane", material }] };
  return pixelAt(await lightOf(content, { files }), 0, 0).slice(0, 3);
}

/** Head-on, a GGX lobe of roughness 0.5 reflects this much for each unit of Fresnel reflectance. */
const PEAK = 1 / (4 * PI * 0.5 ** 4);

Deno.test("a film reflects what its two faces interfere to: nothing at a quarter wave, all at a half", async () => {
  // On a base of index 2.25, a film of 1.5 has two faces that each reflect 4%.
  const film = async (nanometres, iridescence = 1) => {
    const material = { color: "#000000", ior: 2.25, iridescence, iridescenceIor: 1.5 };
    const light = await reflected({ ...material, iridescenceThicknessMaximum: nanometres }, [0, 1, 0]);
    return light.map((each) => each / PEAK);
  };
  const airy = (nanometres, wavelength) => {
    const wave = 0.08 * cos(4 * PI * 1.5 * nanometres / wavelength);
    return (0.08 + wave) / (1 + 0.04 ** 2 + wave);
  };
  const luminance = ([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  const bare = (1.25 / 3.25) ** 2;
  for (const nanometres of [1, 46, 93, 140, 186]) {
    assertNear(luminance(await film(nanometres)), airy(nanometres, 557), 0.008, `${nanometres} nm`);
  }
  // At 140 nm blue is near its half wave, and red is nearer to its quarter than green.
  const [red, , blue] = await film(140);
  assertNear(blue, airy(140, 450), 0.008);
  assert.ok(red < airy(140, 557));
  assertNear(await film(0), [bare, bare, bare], 1e-3, "no film");
  assertNear(luminance(await film(93, 0.5)), bare / 2, 0.005);
});

Deno.test("anisotropy roughens a surface along its tangent, turned by the rotation and the texture", async () => {
  const [angle, across, along] = [0.6, 0.25, 0.25 + 0.75 * 0.8 ** 2];
  // The specification's lobe, for a light that is tilted along an axis of roughness `alpha`.
  const expected = (alpha) => {
    const distribution = 1 / (PI * along * across * ((sin(angle / 2) / alpha) ** 2 + cos(angle / 2) ** 2) ** 2);
    return cos(angle) * distribution * 0.5 / (cos(angle) + hypot(alpha * sin(angle), cos(angle)));
  };
  // U runs along X, and the bitangent along -Z, so this light is 45 degrees counter-clockwise from the tangent.
  const from = [sin(angle) * sqrt(0.5), cos(angle), -sin(angle) * sqrt(0.5)];
  const brushed = { metallic: 1, anisotropy: 0.8 };
  assertNear(await reflected({ ...brushed, anisotropyRotation: 45 }, from), expected(along), 1e-3);
  assertNear(await reflected({ ...brushed, anisotropyRotation: -45 }, from), expected(across), 1e-3);
  const textured = { ...brushed, anisotropy: 1, anisotropyRotation: 90, textures: { anisotropy: "a.png" } };
  assertNear(await reflected(textured, from, { "a.png": await pixel(255, 0, 204, 255) }), expected(along), 1e-3);
});

Deno.test("specular-glossiness reflects its specular colour, and what the brightest channel leaves diffusely", async () => {
  const material = { type: "specularGlossiness", color: [1, 0.5, 0], specularColor: [0.2, 0.6, 0.4], glossiness: 0.5 };
  const expected = (specular) =>
    specular.map((each, i) => each * PEAK + material.color[i] * (1 - Math.max(...specular)) / PI);
  assertNear(await reflected(material, [0, 1, 0]), expected([0.2, 0.6, 0.4]), 1e-3);
  const textured = { ...material, glossiness: 0.625, textures: { specularGlossiness: "a.png" } };
  const files = { "a.png": await pixel(255, 0, 188, 204) };
  assertNear(await reflected(textured, [0, 1, 0], files), expected([0.2, 0, 0.4 * 0.503]), 2e-3);
});
