import { decodeText, hasExtension, InputError, LIMITS, plural, viewOf } from "../../base/mod.ts";
import { JsonDocument } from "../../json/mod.ts";

/** "glTF", "JSON" and "BIN" as GLB stores them. */
const [MAGIC, JSON_CHUNK, BINARY_CHUNK] = [0x46546c67, 0x4e4f534a, 0x004e4942];

export interface Container {
  document: JsonDocument;
  /** A GLB's own buffer. */
  binary?: Uint8Array;
}

function parseJson(file: string, bytes: Uint8Array): JsonDocument {
  if (bytes.length > LIMITS.textBytes) {
    throw new InputError(`its JSON is past the limit of ${plural(LIMITS.textBytes, "byte")}`, { at: file });
  }
  return new JsonDocument(file, decodeText(bytes, file), { anyKeys: true });
}

function openGlb(file: string, bytes: Uint8Array, view: DataView): Container {
  const word = (at: number): number => view.getUint32(at, true);
  const cutShort = (needed: number): InputError =>
    new InputError(`this GLB is cut short: it has ${plural(bytes.length, "byte")} of ${needed}`, {
      at: file,
      remedy: "copy or export it again",
    });
  if (bytes.length < 20) throw cutShort(20);
  if (word(4) !== 2) {
    throw new InputError(`this is GLB version ${word(4)}`, { at: file, remedy: "convert it to glTF 2.0" });
  }
  const length = word(8);
  if (length > bytes.length) throw cutShort(length);

  const chunks = new Map<number, Uint8Array>();
  for (let at = 12; at + 8 <= length; at += 8 + word(at)) {
    const [end, type] = [at + 8 + word(at), word(at + 4)];
    if (end > length) throw new InputError(`the GLB chunk at byte ${at} runs past the end of the file`, { at: file });
    if ((type === JSON_CHUNK || type === BINARY_CHUNK) && !chunks.has(type)) {
      chunks.set(type, bytes.subarray(at + 8, end));
    }
  }
  const json = chunks.get(JSON_CHUNK);
  if (!json) throw new InputError("this GLB has no JSON chunk", { at: file });
  // Some exporters pad with zeros instead of spaces.
  const unpadded = json.subarray(0, json.findLastIndex((byte) => byte !== 0) + 1);
  return { document: parseJson(file, unpadded), binary: chunks.get(BINARY_CHUNK) };
}

/** Opens a .gltf or a .glb, going by its content. */
export function openContainer(file: string, bytes: Uint8Array): Container {
  const view = viewOf(bytes);
  if (bytes.length >= 4 && view.getUint32(0, true) === MAGIC) return openGlb(file, bytes, view);
  if (!hasExtension(file, ".gltf") && bytes[0] !== "{".charCodeAt(0)) {
    throw new InputError('this is not a GLB: it does not start with "glTF"', { at: file });
  }
  return { document: parseJson(file, bytes) };
}
