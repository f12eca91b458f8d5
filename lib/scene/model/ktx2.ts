import { InputError } from "../../base/mod.ts";
import { checkSize, type Image, type Size } from "../../image/mod.ts";

/** The part of Basis Universal's own module that reads a file. */
interface Basis {
  KTX2File: new (bytes: Uint8Array) => {
    isValid(): boolean;
    isHDR(): boolean;
    startTranscoding(): number;
    /** After the format come whether to take alpha only, and two channel choices. */
    transcodeImage(to: Uint8Array, level: 0, layer: 0, face: 0, format: number, ...options: [0, -1, -1]): number;
    close(): void;
    delete(): void;
  };
  transcoder_texture_format: { cTFRGBA32: { value: number } };
}

let loading: Promise<unknown> | undefined;

/** With the index entry of the first level. */
const HEADER_BYTES = 104;

/** Undefined unless the header is that of one flat image. The module takes whatever memory a header asks for. */
function sizeOf(header: DataView): Size | undefined {
  const word = (at: number): number => header.getUint32(at, true);
  const [width, height, depth, layers, faces, levels] = [20, 24, 28, 32, 36, 40].map(word);
  const isFlat = width > 0 && height > 0 && depth === 0 && layers <= 1 && faces === 1 && levels <= 16;
  const unpackedBytes = header.getBigUint64(96, true);
  return isFlat && unpackedBytes <= 16 * Math.ceil(width / 4) * Math.ceil(height / 4) ? { width, height } : undefined;
}

function transcode(basis: Basis, bytes: Uint8Array, to: Uint8Array): boolean {
  const file = new basis.KTX2File(bytes);
  try {
    const format = basis.transcoder_texture_format.cTFRGBA32.value;
    return file.isValid() && !file.isHDR() && !!file.startTranscoding() &&
      !!file.transcodeImage(to, 0, 0, 0, format, 0, -1, -1);
  } finally {
    file.close();
    file.delete();
  }
}

/** The full-size image of a KTX2 file that holds ETC1S or UASTC. */
export async function decodeKtx2(bytes: Uint8Array, name: string): Promise<Image> {
  const damaged = (cause?: unknown): InputError =>
    new InputError("this KTX2 image is damaged, or is not one flat image in ETC1S or UASTC", { at: name, cause });
  const size = bytes.length < HEADER_BYTES ? undefined : sizeOf(new DataView(bytes.buffer, bytes.byteOffset));
  if (!size) throw damaged();
  checkSize(size, name);
  loading ??= import("ktx2-encoder").then(({ NodeBasisEncoder }) => new NodeBasisEncoder().init());
  const basis = await loading as Basis;
  const data = new Uint8Array(size.width * size.height * 4);
  try {
    if (transcode(basis, bytes, data)) return { ...size, data };
  } catch (cause) {
    // The module's memory may be spoilt after a trap.
    loading = undefined;
    throw damaged(cause);
  }
  throw damaged();
}
