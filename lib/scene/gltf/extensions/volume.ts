import type { MaterialExtension } from "./extension.ts";

export const VOLUME = {
  name: "KHR_materials_volume",
  factors: {
    thickness: {
      gltf: "thicknessFactor",
      default: 0,
      range: [0, Infinity],
      help: "How far light goes inside, in the mesh's units. 0 is a thin wall, which bends no light.",
    },
    attenuationColor: {
      gltf: "attenuationColor",
      default: [1, 1, 1],
      help: 'What is left of white light after "attenuationDistance" inside.',
    },
    attenuationDistance: {
      gltf: "attenuationDistance",
      default: Infinity,
      range: [0, Infinity],
      help: "In the world's units. Without it, or at 0, nothing is absorbed.",
    },
  },
  textures: { thickness: { gltf: "thicknessTexture", help: "In green." } },
} satisfies MaterialExtension;
