import type { MaterialExtension } from "./extension.ts";

export const DISPERSION = {
  name: "KHR_materials_dispersion",
  factors: {
    dispersion: {
      gltf: "dispersion",
      default: 0,
      range: [0, Infinity],
      constant: "VG_DISPERSIVE",
      help: "How far a volume splits colours: 20 over the Abbe number, so 0.33 for crown glass.",
    },
  },
} satisfies MaterialExtension;
