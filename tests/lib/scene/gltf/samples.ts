// Small models that between them use every part of the reader. The compressed ones are written by other programs.
import { Document, WebIO } from "@gltf-transform/core";
import { ALL_EXTENSIONS, EXTMeshoptCompression, KHRDracoMeshCompression } from "@gltf-transform/extensions";
import draco from "draco3dgltf";
import { NodeBasisEncoder } from "ktx2-encoder";
import { MeshoptEncoder } from "meshoptimizer/encoder";
import { encodePng } from "../../../../lib/image/mod.ts";
import { torus } from "../../../../lib/scene/model/shapes.ts";
import { Gltf, repeat, TRIANGLE } from "../model/support.ts";

export const RING = torus({ segments: 6 });

/** A GLB of {@link RING}, compressed by "draco" or "meshopt". */
export async function compressedRing(codec) {
  const document = new Document();
  const buffer = document.createBuffer();
  const accessor = (type, array) => document.createAccessor("", buffer).setType(type).setArray(array.slice());
  const colors = Uint8Array.from(repeat([255, 51, 0, 255], RING.positions.length / 3));
  const primitive = document.createPrimitive().setIndices(accessor("SCALAR", RING.indices))
    .setAttribute("POSITION", accessor("VEC3", RING.positions)).setAttribute("NORMAL", accessor("VEC3", RING.normals))
    .setAttribute("COLOR_0", accessor("VEC4", colors).setNormalized(true));
  document.createScene().addChild(document.createNode().setMesh(document.createMesh().addPrimitive(primitive)));
  const extension = document.createExtension(codec === "draco" ? KHRDracoMeshCompression : EXTMeshoptCompression);
  extension.setRequired(true).setEncoderOptions(codec === "draco" ? {} : { method: "filter" });
  await MeshoptEncoder.ready;
  const dependencies = { "draco3d.encoder": await draco.createEncoderModule(), "meshopt.encoder": MeshoptEncoder };
  return await new WebIO().registerExtensions(ALL_EXTENSIONS).registerDependencies(dependencies).writeBinary(document);
}

/** Orange above, and half-clear blue below. */
export const FLAG = {
  width: 8,
  height: 8,
  data: Uint8Array.from([...repeat([240, 120, 16, 255], 32), ...repeat([16, 64, 200, 128], 32)]),
};

export async function flagAsKtx2(isUASTC) {
  const encoder = new NodeBasisEncoder();
  const basis = await encoder.init();
  // The package has no option that keeps the encoder from printing its progress.
  const { BasisEncoder } = basis;
  basis.BasisEncoder = function () {
    const quiet = new BasisEncoder();
    quiet.setStatusOutput(false);
    return quiet;
  };
  return await encoder.encode(new Uint8Array(1), { isUASTC, needSupercompression: isUASTC, imageDecoder: () => FLAG });
}

export async function everything() {
  const gltf = new Gltf([...TRIANGLE, 1, 1, 0]);
  const sparse = {
    count: 1,
    indices: { bufferView: gltf.view(Uint8Array.of(1)), componentType: 5121 },
    values: { bufferView: gltf.view(Float32Array.of(0, 0, 1)) },
  };
  const offsets = gltf.accessor("VEC3", repeat([0, 0, 0], 4), { bufferView: undefined, sparse });
  gltf.attribute("NORMAL", "VEC3", repeat([0, 0, 1], 4));
  gltf.attribute("TEXCOORD_0", "VEC2", Uint8Array.of(0, 255, 255, 255, 0, 0, 255, 0), { normalized: true });
  gltf.attribute("COLOR_0", "VEC3", repeat([1, 0, 0], 4));
  gltf.attribute("JOINTS_0", "VEC4", Uint8Array.from(repeat([0, 1, 0, 0], 4)));
  gltf.attribute("WEIGHTS_0", "VEC4", repeat([0.5, 0.5, 0, 0], 4));
  gltf.json.bufferViews.at(-1).byteStride = 16;
  Object.assign(gltf.primitive, {
    mode: 5,
    material: 0,
    indices: gltf.accessor("SCALAR", Uint16Array.of(0, 1, 2, 3)),
    targets: [{ POSITION: offsets, NORMAL: offsets }],
    extensions: { KHR_materials_variants: { mappings: [{ material: 1, variants: [0] }] } },
  });
  gltf.animate(2, "rotation", [0, 1], "VEC4", [0, 0, 0, 1, 0, 0, 1, 0], "LINEAR");
  gltf.animate(0, "weights", [0, 2], "SCALAR", [0, 0, 1, 1, 1, 0], "CUBICSPLINE");
  const identity = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
  Object.assign(gltf.json, {
    extensionsUsed: ["KHR_lights_punctual"],
    extensions: {
      KHR_lights_punctual: { lights: [{ type: "spot", range: 4, spot: { outerConeAngle: 1 } }] },
      KHR_materials_variants: { variants: [{ name: "other" }] },
    },
    scene: 0,
    scenes: [{ nodes: [0, 1, 3] }],
    nodes: [
      { mesh: 0, skin: 0, weights: [0.5] },
      { children: [2], matrix: identity, camera: 0 },
      { translation: [0, 1, 0], rotation: [0, 0, 0, 1], extensions: { KHR_lights_punctual: { light: 0 } } },
      { mesh: 0, scale: [1, -1, 1], extensions: { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: 0 } } } },
    ],
    skins: [{ joints: [1, 2], inverseBindMatrices: gltf.accessor("MAT4", repeat(identity, 2)) }],
    cameras: [{ type: "perspective", perspective: { yfov: 1, znear: 0.1, zfar: 10 } }],
    materials: [{ normalTexture: { index: 0, texCoord: 0, extensions: { KHR_texture_transform: { rotation: 1 } } } }, {
      alphaMode: "BLEND",
    }],
    textures: [{ source: 0, sampler: 0 }],
    samplers: [{ minFilter: 9729, wrapS: 33071 }],
    images: [{ bufferView: gltf.view(await encodePng(FLAG)) }],
  });
  return gltf;
}
