import type { MaterialExtension } from "./extension.ts";

export const DIFFUSE_TRANSMISSION = {
  name: "KHR_materials_diffuse_transmission",
  factors: {
    diffuseTransmission: {
      gltf: "diffuseTransmissionFactor",
      default: 0,
      constant: "VG_TRANSLUCENT",
      help: "The share of diffuse light that leaves on the far side, as through a leaf.",
    },
    diffuseTransmissionColor: { gltf: "diffuseTransmissionColorFactor", default: [1, 1, 1], help: "Tints that light." },
  },
  textures: {
    diffuseTransmission: { gltf: "diffuseTransmissionTexture", help: "In alpha." },
    diffuseTransmissionColor: { gltf: "diffuseTransmissionColorTexture", help: "sRGB colour.", srgb: true },
  },
} satisfies MaterialExtension;
