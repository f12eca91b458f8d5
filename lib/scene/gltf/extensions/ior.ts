import type { MaterialExtension } from "./extension.ts";

export const IOR = {
  name: "KHR_materials_ior",
  factors: { ior: { gltf: "ior", default: 1.5, range: [1, Infinity], help: "The index of refraction." } },
} satisfies MaterialExtension;
