import type { MaterialExtension } from "./extension.ts";

/** The material object itself. */
export const CORE = {
  name: "",
  factors: {
    emissive: { gltf: "emissiveFactor", default: [0, 0, 0], help: "The light that it gives off." },
    normalScale: { gltf: "normalTexture/scale", default: 1, range: [-Infinity, Infinity], help: "Scales the bumps." },
    occlusionStrength: { gltf: "occlusionTexture/strength", default: 1, help: "Scales the occlusion texture." },
    alphaCutoff: { gltf: "alphaCutoff", default: 0.5, help: 'The alpha below which "mask" draws nothing.' },
  },
  textures: {
    normal: { gltf: "normalTexture", help: "Normals in tangent space.", tangentSpace: true },
    occlusion: { gltf: "occlusionTexture", help: "How much of the environment's light arrives, in red." },
    emissive: { gltf: "emissiveTexture", help: "sRGB colour.", srgb: true },
    opacity: { help: "In red; it multiplies the colour's alpha." },
  },
} satisfies MaterialExtension;

export const METALLIC_ROUGHNESS = {
  name: "pbrMetallicRoughness",
  factors: {
    baseColor: { gltf: "baseColorFactor", default: [1, 1, 1, 1], help: "The base colour, with alpha." },
    metallic: { gltf: "metallicFactor", default: 1, sceneDefault: 0, help: "1 for metal." },
    roughness: { gltf: "roughnessFactor", default: 1, sceneDefault: 0.5, help: "0 for a mirror." },
  },
  textures: {
    baseColor: { gltf: "baseColorTexture", help: "sRGB colour and alpha.", srgb: true },
    metallicRoughness: { gltf: "metallicRoughnessTexture", help: "Metallic in blue, roughness in green." },
  },
} satisfies MaterialExtension;
