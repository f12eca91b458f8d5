import type { MaterialExtension } from "./extension.ts";

export const SPECULAR_GLOSSINESS = {
  name: "KHR_materials_pbrSpecularGlossiness",
  implies: { type: "specularGlossiness" },
  replaces: "pbrMetallicRoughness",
  factors: {
    baseColor: { gltf: "diffuseFactor", default: [1, 1, 1, 1] },
    specularColor: { gltf: "specularFactor", default: [1, 1, 1] },
    glossiness: { gltf: "glossinessFactor", default: 1, help: "1 for a mirror." },
  },
  textures: {
    baseColor: { gltf: "diffuseTexture", help: "sRGB colour and alpha.", srgb: true },
    specularGlossiness: {
      gltf: "specularGlossinessTexture",
      help: "sRGB specular colour, and glossiness in alpha.",
      srgb: true,
    },
  },
} satisfies MaterialExtension;
