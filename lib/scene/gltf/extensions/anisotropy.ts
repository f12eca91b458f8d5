import type { MaterialExtension } from "./extension.ts";

export const ANISOTROPY = {
  name: "KHR_materials_anisotropy",
  factors: {
    anisotropy: {
      gltf: "anisotropyStrength",
      default: 0,
      constant: "VG_ANISOTROPIC",
      help: "How far highlights stretch along the tangent, as on brushed metal.",
    },
    anisotropyRotation: {
      gltf: "anisotropyRotation",
      default: 0,
      range: [-Infinity, Infinity],
      angle: true,
      help: "Turns that direction counter-clockwise, in degrees.",
    },
  },
  textures: {
    anisotropy: {
      gltf: "anisotropyTexture",
      help: "The direction in red and green, and the strength in blue.",
      tangentSpace: true,
    },
  },
} satisfies MaterialExtension;
