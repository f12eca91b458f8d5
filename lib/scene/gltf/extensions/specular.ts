import type { MaterialExtension } from "./extension.ts";

export const SPECULAR = {
  name: "KHR_materials_specular",
  factors: {
    specular: { gltf: "specularFactor", default: 1, help: "The strength of reflections on what is not metal." },
    specularColor: { gltf: "specularColorFactor", default: [1, 1, 1], help: "Tints highlights." },
  },
  textures: {
    specular: { gltf: "specularTexture", help: "In alpha." },
    specularColor: { gltf: "specularColorTexture", help: "sRGB colour.", srgb: true },
  },
} satisfies MaterialExtension;
