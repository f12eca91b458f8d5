import type { MaterialExtension } from "./extension.ts";

export const IRIDESCENCE = {
  name: "KHR_materials_iridescence",
  factors: {
    iridescence: {
      gltf: "iridescenceFactor",
      default: 0,
      constant: "VG_IRIDESCENT",
      help: "The strength of a thin film's colours, as on a soap bubble.",
    },
    iridescenceIor: {
      gltf: "iridescenceIor",
      default: 1.3,
      range: [1, Infinity],
      help: "The film's refractive index.",
    },
    iridescenceThicknessMinimum: {
      gltf: "iridescenceThicknessMinimum",
      default: 100,
      range: [0, Infinity],
      help: "The film's nanometres where its texture is 0.",
    },
    iridescenceThicknessMaximum: {
      gltf: "iridescenceThicknessMaximum",
      default: 400,
      range: [0, Infinity],
      help: "The film's nanometres where its texture is 1, or without one.",
    },
  },
  textures: {
    iridescence: { gltf: "iridescenceTexture", help: "In red." },
    iridescenceThickness: { gltf: "iridescenceThicknessTexture", help: "In green, from the minimum to the maximum." },
  },
} satisfies MaterialExtension;
