import type { MaterialExtension } from "./extension.ts";

export const SHEEN = {
  name: "KHR_materials_sheen",
  factors: {
    sheenColor: {
      gltf: "sheenColorFactor",
      default: [0, 0, 0],
      constant: "VG_SHEENY",
      forUserShaders: true,
      help: "The glow of cloth.",
    },
    sheenRoughness: { gltf: "sheenRoughnessFactor", default: 0, sceneDefault: 0.5, help: "How far that glow spreads." },
  },
  textures: {
    sheenColor: { gltf: "sheenColorTexture", help: "sRGB colour.", srgb: true },
    sheenRoughness: { gltf: "sheenRoughnessTexture", help: "In alpha." },
  },
} satisfies MaterialExtension;
