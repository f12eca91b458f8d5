import assert from "node:assert/strict";
import { encodePng } from "../../../../lib/image/mod.ts";
import { DEFAULT_SAMPLER, TEXTURE_SLOTS } from "../../../../lib/scene/mod.ts";
import { DEFAULT_MATERIAL } from "../../../../lib/scene/model/material.ts";
import { pose } from "../../../../lib/scene/model/pose.ts";
import { assertInputError, assertNear, dataUri, Gltf } from "../model/support.ts";

const PIXEL = { width: 1, height: 1, data: Uint8Array.of(10, 20, 30, 40) };
const PNG = await encodePng(PIXEL);

function withMaterial(material) {
  const gltf = new Gltf();
  gltf.primitive.material = 0;
  Object.assign(gltf.json, { materials: [material], textures: [{ source: 0 }], images: [{ uri: dataUri(PNG) }] });
  return gltf;
}

const materialOf = async (gltf, options) => (await gltf.draws(options))[0].material;

Deno.test("an empty material and a missing one are both the default", async () => {
  assert.deepEqual(await materialOf(withMaterial({})), DEFAULT_MATERIAL);
  assert.deepEqual(await materialOf(new Gltf()), DEFAULT_MATERIAL);
});

Deno.test("every factor and texture of the core and its extensions reaches the material", async () => {
  const map = (slot, more) => ({ index: 0, texCoord: [...TEXTURE_SLOTS.keys()].indexOf(slot), ...more });
  const { textures, ...factors } = await materialOf(withMaterial({
    name: "all",
    pbrMetallicRoughness: {
      baseColorFactor: [0.1, 0.2, 0.3, 0.4],
      metallicFactor: 0.5,
      roughnessFactor: 0.6,
      baseColorTexture: map("baseColor"),
      metallicRoughnessTexture: map("metallicRoughness"),
    },
    normalTexture: map("normal", { scale: 2 }),
    occlusionTexture: map("occlusion", { strength: 0.7 }),
    emissiveTexture: map("emissive"),
    emissiveFactor: [1, 0.5, 0],
    alphaMode: "MASK",
    alphaCutoff: 0.8,
    doubleSided: true,
    extensions: {
      KHR_materials_emissive_strength: { emissiveStrength: 4 },
      KHR_materials_ior: { ior: 1.3 },
      KHR_materials_specular: {
        specularFactor: 0.9,
        specularColorFactor: [1, 2, 3],
        specularTexture: map("specular"),
        specularColorTexture: map("specularColor"),
      },
      KHR_materials_clearcoat: {
        clearcoatFactor: 0.11,
        clearcoatRoughnessFactor: 0.12,
        clearcoatTexture: map("clearcoat"),
        clearcoatRoughnessTexture: map("clearcoatRoughness"),
        clearcoatNormalTexture: map("clearcoatNormal", { scale: 3 }),
      },
      KHR_materials_sheen: {
        sheenColorFactor: [0, 1, 0],
        sheenRoughnessFactor: 0.13,
        sheenColorTexture: map("sheenColor"),
        sheenRoughnessTexture: map("sheenRoughness"),
      },
      KHR_materials_transmission: { transmissionFactor: 0.14, transmissionTexture: map("transmission") },
      KHR_materials_volume: {
        thicknessFactor: 15,
        attenuationColor: [1, 0, 1],
        attenuationDistance: 16,
        thicknessTexture: map("thickness"),
      },
      KHR_materials_dispersion: { dispersion: 17 },
      KHR_materials_diffuse_transmission: {
        diffuseTransmissionFactor: 0.18,
        diffuseTransmissionColorFactor: [0, 1, 1],
        diffuseTransmissionTexture: map("diffuseTransmission"),
        diffuseTransmissionColorTexture: map("diffuseTransmissionColor"),
      },
      KHR_materials_iridescence: {
        iridescenceFactor: 0.19,
        iridescenceIor: 2.1,
        iridescenceThicknessMinimum: 220,
        iridescenceThicknessMaximum: 230,
        iridescenceTexture: map("iridescence"),
        iridescenceThicknessTexture: map("iridescenceThickness"),
      },
      KHR_materials_anisotropy: {
        anisotropyStrength: 0.24,
        anisotropyRotation: 2.5,
        anisotropyTexture: map("anisotropy"),
      },
    },
  }));
  assert.deepEqual(factors, {
    type: "pbr",
    name: "all",
    baseColor: [0.1, 0.2, 0.3, 0.4],
    metallic: 0.5,
    roughness: 0.6,
    emissive: [1, 0.5, 0],
    emissiveStrength: 4,
    normalScale: 2,
    occlusionStrength: 0.7,
    ior: 1.3,
    specular: 0.9,
    specularColor: [1, 2, 3],
    clearcoat: 0.11,
    clearcoatRoughness: 0.12,
    clearcoatNormalScale: 3,
    sheenColor: [0, 1, 0],
    sheenRoughness: 0.13,
    transmission: 0.14,
    thickness: 15,
    attenuationColor: [1, 0, 1],
    attenuationDistance: 16,
    dispersion: 17,
    diffuseTransmission: 0.18,
    diffuseTransmissionColor: [0, 1, 1],
    iridescence: 0.19,
    iridescenceIor: 2.1,
    iridescenceThicknessMinimum: 220,
    iridescenceThicknessMaximum: 230,
    anisotropy: 0.24,
    anisotropyRotation: 2.5,
    glossiness: 1,
    alphaMode: "mask",
    alphaCutoff: 0.8,
    doubleSided: true,
  });
  const slots = [...TEXTURE_SLOTS.keys()].filter((slot) => slot !== "specularGlossiness" && slot !== "opacity");
  for (const slot of slots) assert.equal(textures[slot].uvSet, [...TEXTURE_SLOTS.keys()].indexOf(slot));
  const decoded = await Promise.all(Object.values(textures).map(({ image }) => image.decode()));
  assert.deepEqual([...new Set(decoded)], [PIXEL], "the image is decoded once");
});

Deno.test("specular-glossiness takes the place of its metallic-roughness fallback, whose textures are not read", async () => {
  const { type, baseColor, specularColor, glossiness, textures } = await materialOf(withMaterial({
    pbrMetallicRoughness: {
      baseColorFactor: [0, 0, 0, 0],
      baseColorTexture: { index: 7 },
      metallicRoughnessTexture: { index: 7 },
    },
    extensions: {
      KHR_materials_pbrSpecularGlossiness: {
        specularFactor: [1, 0.5, 0],
        glossinessFactor: 0.3,
        specularGlossinessTexture: { index: 0 },
      },
    },
  }));
  assert.deepEqual([type, baseColor, specularColor, glossiness], [
    "specularGlossiness",
    [1, 1, 1, 1],
    [1, 0.5, 0],
    0.3,
  ]);
  assert.deepEqual(Object.keys(textures), ["specularGlossiness"]);
});

Deno.test("an attenuation distance of null, as JSON writes infinity, is infinite", async () => {
  const gltf = withMaterial({ extensions: { KHR_materials_volume: { attenuationDistance: null } } });
  assert.equal((await materialOf(gltf)).attenuationDistance, Infinity);
});

Deno.test("an unlit material keeps only its base colour's texture", async () => {
  const { type, textures } = await materialOf(
    withMaterial({
      pbrMetallicRoughness: { baseColorTexture: { index: 0 } },
      normalTexture: { index: 0 },
      extensions: { KHR_materials_unlit: {} },
    }),
  );
  assert.deepEqual([type, Object.keys(textures)], ["unlit", ["baseColor"]]);
});

Deno.test("samplers keep their filters and wrapping", async () => {
  const gltf = withMaterial({ emissiveTexture: { index: 0 } });
  assert.deepEqual((await materialOf(gltf)).textures.emissive.sampler, DEFAULT_SAMPLER);
  gltf.json.textures[0].sampler = 0;
  for (
    const [code, minFilter, mipFilter] of [[9729, "linear", "none"], [9985, "linear", "nearest"], [
      9986,
      "nearest",
      "linear",
    ]]
  ) {
    gltf.json.samplers = [{ magFilter: 9728, minFilter: code, wrapS: 33071, wrapT: 33648 }];
    assert.deepEqual((await materialOf(gltf)).textures.emissive.sampler, {
      magFilter: "nearest",
      minFilter,
      mipFilter,
      wrapU: "clamp",
      wrapV: "mirror",
    });
  }
});

Deno.test("a texture transform scales, turns and moves, and can choose another UV set", async () => {
  const KHR_texture_transform = { offset: [5, 6], rotation: Math.PI / 2, scale: [2, 3], texCoord: 1 };
  const { textures } = await materialOf(
    withMaterial({ emissiveTexture: { index: 0, extensions: { KHR_texture_transform } } }),
  );
  assertNear(textures.emissive.transform, [0, -2, 3, 0, 5, 6]);
  assert.equal(textures.emissive.uvSet, 1);
});

Deno.test("a variant changes the materials that it maps, and an unknown one is refused", async () => {
  const gltf = withMaterial({ name: "plain" });
  gltf.json.materials.push({ name: "crimson" });
  gltf.json.extensions = { KHR_materials_variants: { variants: [{ name: "unmapped" }, { name: "red" }] } };
  gltf.primitive.extensions = { KHR_materials_variants: { mappings: [{ material: 1, variants: [1] }] } };
  const model = await gltf.load();
  assert.deepEqual([undefined, "unmapped", "red"].map((variant) => pose(model, { variant }).draws[0].material.name), [
    "plain",
    "plain",
    "crimson",
  ]);
  assert.throws(() => pose(model, { variant: "rad" }), /there is no variant "rad"; did you mean "red"\?/);
});

Deno.test("a damaged image is named by its model and index", async () => {
  const gltf = withMaterial({ emissiveTexture: { index: 0 } });
  gltf.json.images = [{ bufferView: gltf.view(PNG.subarray(0, 45)) }];
  await assertInputError((await materialOf(gltf)).textures.emissive.image.decode(), /a\.gltf: images\[0\]: /);
});
