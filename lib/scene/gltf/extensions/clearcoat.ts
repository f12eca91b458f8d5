import type { MaterialExtension } from "./extension.ts";

export const CLEARCOAT = {
  name: "KHR_materials_clearcoat",
  factors: {
    clearcoat: {
      gltf: "clearcoatFactor",
      default: 0,
      constant: "VG_COATED",
      forUserShaders: true,
      help: "The strength of a varnish.",
    },
    clearcoatRoughness: { gltf: "clearcoatRoughnessFactor", default: 0, help: "The roughness of that varnish." },
    clearcoatNormalScale: { gltf: "clearcoatNormalTexture/scale", default: 1 },
  },
  textures: {
    clearcoat: { gltf: "clearcoatTexture", help: "In red." },
    clearcoatRoughness: { gltf: "clearcoatRoughnessTexture", help: "In green." },
    clearcoatNormal: { gltf: "clearcoatNormalTexture", help: "Normals in tangent space.", tangentSpace: true },
  },
} satisfies MaterialExtension;
