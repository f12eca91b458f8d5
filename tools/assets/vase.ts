// A glazed vase with gilt relief: three kinds of map, a texture transform, a clear coat and two variants.
import type { Material, Texture } from "@gltf-transform/core";
import { KHRMaterialsClearcoat, KHRMaterialsVariants, KHRTextureTransform } from "@gltf-transform/extensions";
import type { Vec3 } from "../../lib/scene/model/material.ts";
import { surface } from "../../lib/scene/model/shapes.ts";
import { curve, type Files, mix, paint, paintNormals, ramp, sheet, TURN, Workpiece } from "./craft.ts";

/** The images hold one wedge of the vase, which goes round it this many times. */
const WEDGES = 12;
const [WIDTH, HEIGHT] = [64, 512];
const GOLD: Vec3 = [1, 0.84, 0.5];
const GLAZES: Record<string, Vec3> = { cobalt: [0.07, 0.17, 0.56], jade: [0.2, 0.53, 0.42] };

// From the bottom of the throat, over the lip, down the belly and under the foot.
const radius = curve(
  0,
  0.07,
  0.11,
  0.165,
  0.125,
  0.095,
  0.115,
  0.2,
  0.285,
  0.315,
  0.3,
  0.255,
  0.195,
  0.14,
  0.125,
  0.16,
  0,
);
const height = curve(
  0.8,
  0.83,
  0.95,
  0.995,
  0.935,
  0.85,
  0.77,
  0.705,
  0.63,
  0.53,
  0.42,
  0.31,
  0.21,
  0.125,
  0.06,
  0.004,
  0.01,
);

/** How much gold there is at a place on the wedge, from 0 to 1. */
function gilding(u: number, v: number): number {
  const band = (middle: number, half: number): number => ramp(half + 0.002, half - 0.002, Math.abs(v - middle));
  const across = Math.abs(u - 0.5) * 2;
  // Two waves that cross make a lattice, with a bead in each of its eyes.
  const along = (v - 0.475) / 0.26;
  const onBelly = band(0.605, 0.13);
  const wave = Math.sin(along * 3 * Math.PI / 2) ** 2;
  const lattice = ramp(0.13, 0.07, Math.abs(across - wave) / Math.hypot(1, Math.sin(along * 3 * Math.PI)));
  const eye = Math.round(along * 3);
  const bead = ramp(0.26, 0.19, Math.hypot(eye % 2 ? across : 1 - across, (along * 3 - eye) * 1.1));
  const bands = band(0.19, 0.03) + band(0.36, 0.006) + band(0.45, 0.003) + band(0.47, 0.005) + band(0.74, 0.005) +
    band(0.76, 0.003) + band(0.92, 0.04);
  return Math.min(bands + onBelly * (lattice + bead), 1);
}

function relief(u: number, v: number): number {
  const flutes = ramp(0.765, 0.78, v) * ramp(0.88, 0.86, v) + ramp(0.37, 0.385, v) * ramp(0.445, 0.43, v);
  return 1.2 * gilding(u, v) + 2.5 * flutes * Math.cos(2 * u * TURN);
}

export async function vase(): Promise<Files> {
  const work = new Workpiece();
  const { document } = work;
  const texture = (png: Uint8Array): Texture => document.createTexture().setImage(png).setMimeType("image/png");
  const normals = texture(await paintNormals(WIDTH, HEIGHT, relief));
  const metalRough = texture(await paint(WIDTH, HEIGHT, (u, v) => mix([1, 0.45, 0], [1, 0.3, 1], gilding(u, v))));

  const glazed = async (name: string): Promise<Material> => {
    const colors = texture(await paint(WIDTH, HEIGHT, (u, v) => mix(GLAZES[name], GOLD, gilding(u, v))));
    const coat = document.createExtension(KHRMaterialsClearcoat).createClearcoat().setClearcoatFactor(1)
      .setClearcoatRoughnessFactor(0.08);
    const material = document.createMaterial(name).setExtension("KHR_materials_clearcoat", coat)
      .setBaseColorTexture(colors).setMetallicRoughnessTexture(metalRough).setNormalTexture(normals);
    const repeat = document.createExtension(KHRTextureTransform).createTransform().setScale([WEDGES, 1]);
    for (
      const info of [
        material.getBaseColorTextureInfo(),
        material.getMetallicRoughnessTextureInfo(),
        material.getNormalTextureInfo(),
      ]
    ) {
      info!.setExtension("KHR_texture_transform", repeat);
    }
    return material;
  };
  const materials = await Array.fromAsync(Object.keys(GLAZES), glazed);
  const variants = document.createExtension(KHRMaterialsVariants);
  const mappings = variants.createMappingList();
  for (const material of materials) {
    mappings.addMapping(
      variants.createMapping().setMaterial(material).addVariant(variants.createVariant(material.getName())),
    );
  }

  const geometry = surface(
    sheet(48, 64, (u, v) => [-radius(v) * Math.sin(u * TURN), height(v), -radius(v) * Math.cos(u * TURN)]),
  );
  const primitive = work.primitive(geometry, materials[0]).setExtension("KHR_materials_variants", mappings)
    .setAttribute("TEXCOORD_0", work.accessor("VEC2", geometry.uvs[0]));
  work.scene.addChild(document.createNode("vase").setMesh(document.createMesh("vase").addPrimitive(primitive)));
  return { "vase.glb": await work.toGlb() };
}
