import type { MaterialExtension } from "./extension.ts";

export const TRANSMISSION = {
  name: "KHR_materials_transmission",
  factors: {
    transmission: { gltf: "transmissionFactor", default: 0, constant: "VG_TRANSMISSIVE", help: "1 for clear glass." },
  },
  textures: { transmission: { gltf: "transmissionTexture", help: "In red." } },
} satisfies MaterialExtension;
