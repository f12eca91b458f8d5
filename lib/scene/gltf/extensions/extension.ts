/** A number or a linear colour of a material. Shaders read it as `vgMaterial.NAME`. */
export interface Factor {
  /** Its key in glTF, or the way to it: "normalTexture/scale". */
  gltf: string;
  default: number | [number, number, number] | [number, number, number, number];
  /** With this, it is also a key of the scene format's "pbr" material. */
  help?: string;
  /** What a scene file may give for a number; 0 to 1 by default. */
  range?: [min: number, max: number];
  /** Its default in a scene file, if that is not glTF's. */
  sceneDefault?: number;
  /** A specialization constant that is true while the factor is above 0, so that other materials skip its shading. */
  constant?: string;
  /** That constant is always true for a user's shader, which may give a surface the layer by itself. */
  forUserShaders?: boolean;
  /** It is in radians, and in a scene file in degrees. */
  angle?: boolean;
}

/** A place for a texture. Shaders read the slot `sheenColor` as `VG_SAMPLE(VG_SHEEN_COLOR)`. */
export interface Slot {
  /** Its key in glTF, unless only other formats have it. */
  gltf?: string;
  /** For the scene format: what its channels hold. */
  help: string;
  srgb?: boolean;
  /** It holds directions in tangent space, so a mesh needs tangents for it. */
  tangentSpace?: boolean;
}

/** What one JSON object of a glTF material holds. It may restate an earlier one's factor or slot, to replace it. */
export interface MaterialExtension {
  name: string;
  factors?: Record<string, Factor>;
  textures?: Record<string, Slot>;
  /** What its mere presence sets on a material. */
  implies?: object;
  /** The name of a part that is only a fallback for it, and is not read beside it. */
  replaces?: string;
}
