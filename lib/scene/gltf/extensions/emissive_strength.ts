import type { MaterialExtension } from "./extension.ts";

export const EMISSIVE_STRENGTH = {
  name: "KHR_materials_emissive_strength",
  factors: {
    emissiveStrength: { gltf: "emissiveStrength", default: 1, range: [0, Infinity], help: 'Multiplies "emissive".' },
  },
} satisfies MaterialExtension;
