import { InputError } from "../../base/mod.ts";
import type { JsonPath } from "../../json/mod.ts";
import { type Accessors, ARRAY_TYPES, type Components, type Indices, SIZES, toIndices } from "./accessors.ts";
import type { AccessorJson, PrimitiveJson } from "./schema.ts";
import type { Source } from "./source.ts";

const DATA_TYPES = {
  5120: "DT_INT8",
  5121: "DT_UINT8",
  5122: "DT_INT16",
  5123: "DT_UINT16",
  5125: "DT_UINT32",
  5126: "DT_FLOAT32",
} as const;

// The part of Draco's module that we use; the package has no types.
type Mesh = { num_points(): number; num_faces(): number };
type Attribute = { ptr: number; num_components(): number };
interface Decoder {
  DecodeArrayToMesh(bytes: Uint8Array, length: number, mesh: Mesh): { ok(): boolean };
  GetAttributeByUniqueId(mesh: Mesh, id: number): Attribute;
  GetAttributeDataArrayForAllPoints(mesh: Mesh, attribute: Attribute, type: number, bytes: number, to: number): boolean;
  GetTrianglesUInt32Array(mesh: Mesh, bytes: number, to: number): boolean;
}
interface Draco extends Record<typeof DATA_TYPES[keyof typeof DATA_TYPES], number> {
  Decoder: new () => Decoder;
  Mesh: new () => Mesh;
  HEAPU8: Uint8Array<ArrayBuffer>;
  _malloc(bytes: number): number;
  _free(pointer: number): void;
  destroy(object: Decoder | Mesh): void;
}

export interface DracoMesh {
  indices: Indices;
  attributes: Map<string, Components>;
}

let loading: Promise<Draco> | undefined;

async function loadDraco(): Promise<Draco> {
  const { default: createDecoderModule } = await import("draco3dgltf/draco_decoder_gltf_nodejs.js");
  return await createDecoderModule({ print() {}, printErr() {} });
}

/** Has `fill` write into the module's memory, and returns a copy. */
function copyOut(draco: Draco, bytes: number, fill: (pointer: number) => boolean): ArrayBuffer {
  const pointer = draco._malloc(bytes);
  if (!pointer || !fill(pointer)) throw new Error("Draco could not write its values");
  const copy = draco.HEAPU8.buffer.slice(pointer, pointer + bytes);
  draco._free(pointer);
  return copy;
}

/** The indices and attributes of a primitive with KHR_draco_mesh_compression. */
export async function decodeDraco(source: Source, accessors: Accessors, at: JsonPath): Promise<DracoMesh> {
  const primitive = source.at(at) as PrimitiveJson;
  const { bufferView, attributes: ids } = primitive.extensions.KHR_draco_mesh_compression!;
  const path = [...at, "extensions", "KHR_draco_mesh_compression"];
  const { bytes } = source.item(accessors.views, bufferView, [...path, "bufferView"]);
  const draco = await (loading ??= loadDraco());
  const [decoder, mesh] = [new draco.Decoder(), new draco.Mesh()];

  const readAttribute = (name: string, { componentType, type }: AccessorJson): Components => {
    const attribute = decoder.GetAttributeByUniqueId(mesh, ids[name]);
    if (!attribute.ptr || attribute.num_components() !== SIZES[type]) {
      throw source.error([...path, "attributes", name], `is not a ${type} attribute of the compressed mesh`);
    }
    const [Type, length] = [ARRAY_TYPES[componentType], mesh.num_points() * SIZES[type]];
    source.reserve(length * 4, path);
    const size = length * Type.BYTES_PER_ELEMENT;
    const dataType = draco[DATA_TYPES[componentType]];
    const fill = (to: number): boolean =>
      decoder.GetAttributeDataArrayForAllPoints(mesh, attribute, dataType, size, to);
    return new Type(copyOut(draco, size, fill));
  };

  try {
    if (!decoder.DecodeArrayToMesh(bytes, bytes.length, mesh).ok()) throw new Error("Draco refused the data");
    const size = mesh.num_faces() * 12;
    source.reserve(size, path);
    const indices = new Uint32Array(copyOut(draco, size, (to) => decoder.GetTrianglesUInt32Array(mesh, size, to)));
    const attributes = new Map<string, Components>();
    for (const [name, index] of Object.entries(primitive.attributes).filter(([name]) => Object.hasOwn(ids, name))) {
      attributes.set(name, readAttribute(name, source.item(source.json.accessors, index, [...at, "attributes", name])));
    }
    draco.destroy(mesh);
    draco.destroy(decoder);
    return { indices: toIndices(indices), attributes };
  } catch (error) {
    // After a trap its memory may be spoilt, so the module is dropped with all that it holds.
    loading = undefined;
    throw error instanceof InputError
      ? error
      : source.error(path, "holds damaged data", "copy or compress the model again");
  }
}
