// The parts of glTF 2.0 and its extensions that we read, with their defaults. Other keys are let through unread.
import * as v from "valibot";
import { Real, whole } from "../../json/mod.ts";
import type { Vec2, Vec3, Vec4 } from "../model/material.ts";
import { CORE, METALLIC_ROUGHNESS } from "./extensions/core.ts";
import type { Factor, MaterialExtension } from "./extensions/extension.ts";
import { MATERIAL_EXTENSIONS } from "./extensions/mod.ts";

const Index = whole(0);
const Count = whole(1);
const Name = v.optional(v.string(), "");
const Attributes = v.record(v.string(), Index);

const real = (fallback: number): v.GenericSchema<unknown, number> => v.optional(Real, fallback);
const reals = <T extends number[]>(length: number): v.GenericSchema<unknown, T> =>
  v.pipe(v.array(Real), v.length(length)) as v.GenericSchema as v.GenericSchema<unknown, T>;
const vector = <T extends number[]>(fallback: T): v.GenericSchema<unknown, T> =>
  v.optional(reals<T>(fallback.length), fallback);
const list = <T>(item: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, T[]> =>
  v.optional(v.array(item), () => []);

type Output<Entries extends v.ObjectEntries> = v.InferOutput<v.ObjectSchema<Entries, undefined>>;

/** An object that, if it is left out, has all its defaults. */
const defaulted = <Entries extends v.ObjectEntries>(entries: Entries): v.GenericSchema<unknown, Output<Entries>> =>
  v.optional(v.object(entries) as v.GenericSchema<unknown, Output<Entries>>, {});

const Meshopt = v.object({
  buffer: Index,
  byteOffset: v.optional(Index, 0),
  byteLength: Count,
  byteStride: Count,
  count: Count,
  mode: v.picklist(["ATTRIBUTES", "TRIANGLES", "INDICES"]),
  filter: v.optional(v.picklist(["NONE", "OCTAHEDRAL", "QUATERNION", "EXPONENTIAL", "COLOR"]), "NONE"),
});

const BufferView = v.object({
  buffer: Index,
  byteOffset: v.optional(Index, 0),
  byteLength: Index,
  byteStride: v.optional(Index),
  extensions: defaulted({ EXT_meshopt_compression: v.optional(Meshopt), KHR_meshopt_compression: v.optional(Meshopt) }),
});

const Span = { bufferView: Index, byteOffset: v.optional(Index, 0) };

const Accessor = v.object({
  ...Span,
  bufferView: v.optional(Index),
  componentType: v.picklist([5120, 5121, 5122, 5123, 5125, 5126]),
  normalized: v.optional(v.boolean(), false),
  count: Count,
  type: v.picklist(["SCALAR", "VEC2", "VEC3", "VEC4", "MAT2", "MAT3", "MAT4"]),
  sparse: v.optional(v.object({
    count: Count,
    indices: v.object({ ...Span, componentType: v.picklist([5121, 5123, 5125]) }),
    values: v.object(Span),
  })),
});

const Wrap = v.optional(v.picklist([10497, 33071, 33648]), 10497);

const Sampler = v.object({
  magFilter: v.optional(v.picklist([9728, 9729]), 9729),
  minFilter: v.optional(v.picklist([9728, 9729, 9984, 9985, 9986, 9987]), 9987),
  wrapS: Wrap,
  wrapT: Wrap,
});

const Source = { source: v.optional(Index) };

const Texture = v.object({
  ...Source,
  sampler: v.optional(Index),
  extensions: defaulted({ EXT_texture_webp: defaulted(Source), KHR_texture_basisu: defaulted(Source) }),
});

const TextureInfo = v.optional(v.object({
  index: Index,
  texCoord: v.optional(Index, 0),
  scale: real(1),
  strength: real(1),
  extensions: defaulted({
    KHR_texture_transform: v.optional(v.object({
      offset: vector<Vec2>([0, 0]),
      rotation: real(0),
      scale: vector<Vec2>([1, 1]),
      texCoord: v.optional(Index),
    })),
  }),
}));

/** A factor that stands inside a texture's object is checked with that. Exporters write null for an infinite one. */
function entriesOf({ factors = {}, textures = {} }: MaterialExtension): object {
  const schemaOf = ({ default: value }: Factor): v.GenericSchema =>
    value === Infinity ? v.nullish(Real) : v.optional(Array.isArray(value) ? reals(value.length) : Real);
  const numbers = Object.values(factors).filter(({ gltf }) => !gltf.includes("/")).map((
    factor,
  ) => [factor.gltf, schemaOf(factor)]);
  return Object.fromEntries([
    ...numbers,
    ...Object.values(textures).flatMap(({ gltf }) => gltf ? [[gltf, TextureInfo]] : []),
  ]);
}

const partsOf = (parts: MaterialExtension[]): object =>
  Object.fromEntries(parts.map((part) => [part.name, v.optional(v.object({ ...entriesOf(part) }))]));

const Material = v.object({
  name: Name,
  ...partsOf([METALLIC_ROUGHNESS]),
  ...entriesOf(CORE),
  alphaMode: v.optional(v.picklist(["OPAQUE", "MASK", "BLEND"]), "OPAQUE"),
  doubleSided: v.optional(v.boolean(), false),
  extensions: defaulted({ ...partsOf(MATERIAL_EXTENSIONS) }),
});

const Primitive = v.object({
  attributes: Attributes,
  indices: v.optional(Index),
  material: v.optional(Index),
  mode: v.optional(v.picklist([0, 1, 2, 3, 4, 5, 6]), 4),
  targets: list(Attributes),
  extensions: defaulted({
    KHR_draco_mesh_compression: v.optional(v.object({ bufferView: Index, attributes: Attributes })),
    KHR_materials_variants: defaulted({ mappings: list(v.object({ material: Index, variants: v.array(Index) })) }),
  }),
});

const Camera = v.variant("type", [
  v.object({
    type: v.literal("perspective"),
    name: Name,
    perspective: v.object({ yfov: Real, aspectRatio: v.optional(Real), znear: Real, zfar: v.optional(Real) }),
  }),
  v.object({
    type: v.literal("orthographic"),
    name: Name,
    orthographic: v.object({ xmag: Real, ymag: Real, znear: Real, zfar: Real }),
  }),
]);

const Light = v.object({
  type: v.picklist(["directional", "point", "spot"]),
  name: Name,
  color: vector<Vec3>([1, 1, 1]),
  intensity: real(1),
  range: real(0),
  spot: defaulted({ innerConeAngle: real(0), outerConeAngle: real(Math.PI / 4) }),
});

const Node = v.object({
  name: Name,
  children: list(Index),
  matrix: v.optional(reals(16)),
  translation: v.optional(reals<Vec3>(3)),
  rotation: v.optional(reals<Vec4>(4)),
  scale: v.optional(reals<Vec3>(3)),
  weights: v.optional(v.array(Real)),
  mesh: v.optional(Index),
  skin: v.optional(Index),
  camera: v.optional(Index),
  extensions: v.optional(v.object({
    KHR_node_visibility: v.optional(v.object({ visible: v.optional(v.boolean()) })),
    KHR_lights_punctual: v.optional(v.object({ light: Index })),
    EXT_mesh_gpu_instancing: v.optional(v.object({ attributes: Attributes })),
  })),
});

const ChannelTarget = v.object({
  node: v.optional(Index),
  path: v.string(),
  extensions: defaulted({ KHR_animation_pointer: v.optional(v.object({ pointer: v.string() })) }),
});

const Animation = v.object({
  name: Name,
  channels: list(v.object({ sampler: Index, target: ChannelTarget })),
  samplers: list(v.object({
    input: Index,
    output: Index,
    interpolation: v.optional(v.picklist(["STEP", "LINEAR", "CUBICSPLINE"]), "LINEAR"),
  })),
});

/** What decides whether the rest can be read at all. */
export const HeaderSchema = v.object({
  asset: v.object({ version: v.string(), minVersion: v.optional(v.string()) }),
  extensionsUsed: list(v.string()),
  extensionsRequired: list(v.string()),
});

export const GltfSchema = v.object({
  buffers: list(v.object({ uri: v.optional(v.string()), byteLength: Index })),
  bufferViews: list(BufferView),
  accessors: list(Accessor),
  images: list(v.object({ uri: v.optional(v.string()), bufferView: v.optional(Index) })),
  samplers: list(Sampler),
  textures: list(Texture),
  materials: list(Material),
  meshes: list(v.object({ primitives: list(Primitive), weights: v.optional(v.array(Real)) })),
  cameras: list(Camera),
  skins: list(v.object({ joints: v.array(Index), inverseBindMatrices: v.optional(Index) })),
  nodes: list(Node),
  animations: list(Animation),
  scenes: list(v.object({ name: Name, nodes: list(Index) })),
  scene: v.optional(Index),
  extensions: defaulted({
    KHR_lights_punctual: defaulted({ lights: list(Light) }),
    KHR_materials_variants: defaulted({ variants: list(v.object({ name: Name })) }),
  }),
});

export type GltfJson = v.InferOutput<typeof GltfSchema>;
export type AccessorJson = v.InferOutput<typeof Accessor>;
export type MeshoptJson = v.InferOutput<typeof Meshopt>;
export type PrimitiveJson = v.InferOutput<typeof Primitive>;
export type TextureInfoJson = v.InferOutput<typeof TextureInfo>;

export const SUPPORTED_EXTENSIONS = new Set([
  "EXT_mesh_gpu_instancing",
  "EXT_meshopt_compression",
  "EXT_texture_webp",
  "KHR_animation_pointer",
  "KHR_draco_mesh_compression",
  "KHR_lights_punctual",
  ...MATERIAL_EXTENSIONS.map(({ name }) => name),
  "KHR_materials_variants",
  "KHR_mesh_quantization",
  "KHR_meshopt_compression",
  "KHR_node_visibility",
  "KHR_texture_basisu",
  "KHR_texture_transform",
]);

/** These describe a model, or give it behaviour or sound, and change nothing in its image. */
export const METADATA_EXTENSIONS = new Set([
  "AGI_articulations",
  "AGI_stk_metadata",
  "ASOBO_asset_optimized",
  "ASOBO_unique_id",
  "CVTOOLS_unity_metadata",
  "EXT_feature_metadata",
  "EXT_instance_features",
  "EXT_mesh_features",
  "EXT_mesh_manifold",
  "EXT_structural_metadata",
  "FB_geometry_metadata",
  "FB_ngon_encoding",
  "GODOT_single_root",
  "GRIFFEL_bim_data",
  "KHR_audio",
  "KHR_audio_emitter",
  "KHR_collision_shapes",
  "KHR_implicit_shapes",
  "KHR_node_hoverability",
  "KHR_node_selectability",
  "KHR_physics_rigid_bodies",
  "KHR_xmp",
  "KHR_xmp_json_ld",
  "MSFT_audio_emitter",
  "MSFT_lod",
  "OMI_audio_emitter",
  "OMI_collider",
  "OMI_physics_body",
  "OMI_physics_joint",
  "OMI_physics_shape",
  "VRM",
  "VRMC_springBone",
  "VRMC_vrm",
]);
