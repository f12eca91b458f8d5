// Buffers and the views into them, with meshopt compression undone.
import { plural } from "../../base/mod.ts";
import type { JsonPath } from "../../json/mod.ts";
import type { MeshoptJson } from "./schema.ts";
import type { Source } from "./source.ts";

export interface View {
  bytes: Uint8Array;
  stride?: number;
}

type Range = { buffer: number; byteOffset: number; byteLength: number };

async function readBuffer(source: Source, index: number, binary?: Uint8Array): Promise<Uint8Array> {
  const { uri, byteLength } = source.json.buffers[index];
  const path = ["buffers", index, "uri"];
  const own = index === 0 ? binary : undefined;
  const bytes = uri === undefined ? own : source.dataOf(uri, path) ?? await source.files.read(source.fileOf(uri, path));
  if (!bytes) throw source.error(["buffers", index], "has no uri, and is not the binary chunk of a GLB");
  if (bytes.length < byteLength) {
    const problem = `is ${byteLength}, but its data has ${plural(bytes.length, "byte")}`;
    throw source.error(["buffers", index, "byteLength"], problem, "copy or export the model again");
  }
  return bytes.subarray(0, byteLength);
}

/** The decoder does not check these itself. */
function fitsMeshopt({ mode, filter, byteStride, count }: MeshoptJson): boolean {
  if (mode !== "ATTRIBUTES") {
    return filter === "NONE" && [2, 4].includes(byteStride) && (mode === "INDICES" || count % 3 === 0);
  }
  if (filter === "QUATERNION") return byteStride === 8;
  return byteStride % 4 === 0 && byteStride <= (filter === "OCTAHEDRAL" || filter === "COLOR" ? 8 : 256);
}

async function decodeMeshopt(
  source: Source,
  packed: Uint8Array,
  path: JsonPath,
): Promise<Uint8Array> {
  const meshopt = source.at(path) as MeshoptJson;
  const { count, byteStride, mode, filter } = meshopt;
  if (!fitsMeshopt(meshopt)) {
    throw source.error(path, "has a byteStride or count that its mode and filter do not allow");
  }
  source.reserve(count * byteStride, path);
  const { MeshoptDecoder } = await import("meshoptimizer/decoder");
  await MeshoptDecoder.ready;
  try {
    const bytes = new Uint8Array(count * byteStride);
    MeshoptDecoder.decodeGltfBuffer(bytes, count, byteStride, packed, mode, filter);
    return bytes;
  } catch {
    throw source.error(path, "holds damaged data", "copy or compress the model again");
  }
}

/** Every buffer view. A buffer that no view needs, such as meshopt's fallback, is not read. */
export async function readViews(source: Source, binary?: Uint8Array): Promise<View[]> {
  const buffers: Uint8Array[] = [];
  const slice = async ({ buffer, byteOffset, byteLength }: Range, path: JsonPath): Promise<Uint8Array> => {
    source.item(source.json.buffers, buffer, [...path, "buffer"]);
    const bytes = buffers[buffer] ??= await readBuffer(source, buffer, binary);
    const end = byteOffset + byteLength;
    if (end > bytes.length) {
      throw source.error(path, `ends at byte ${end} of a buffer of ${plural(bytes.length, "byte")}`);
    }
    return bytes.subarray(byteOffset, end);
  };

  const views: View[] = [];
  for (const [index, view] of source.json.bufferViews.entries()) {
    const [extension, meshopt] = Object.entries(view.extensions)[0] ?? [];
    const path = meshopt ? ["bufferViews", index, "extensions", extension] : ["bufferViews", index];
    const bytes = await slice(meshopt ?? view, path);
    views.push({ bytes: meshopt ? await decodeMeshopt(source, bytes, path) : bytes, stride: view.byteStride });
  }
  return views;
}
