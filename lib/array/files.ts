import { alternatives, hasExtension, InputError, readBytes, readText, writeFile } from "../base/mod.ts";
import { ARRAY_TYPES, bytesOf, checkArray, type Dtype, fromBytes, type NumericArray } from "./array.ts";
import { decodeNpy, encodeNpy } from "./npy.ts";
import { formatCsv, parseCsv } from "./csv.ts";
import { formatJson, parseJson } from "./json.ts";

interface Format {
  extensions: string[];
  read(file: string, dtype: Dtype): Promise<NumericArray>;
  encode(array: NumericArray): Uint8Array | string;
}

async function readRaw(file: string, dtype: Dtype): Promise<NumericArray> {
  const bytes = await readBytes(file);
  if (bytes.length % ARRAY_TYPES[dtype].BYTES_PER_ELEMENT === 0) return fromBytes(bytes, dtype);
  throw new InputError(`its ${bytes.length} bytes are not a whole number of ${dtype} elements`, { at: file });
}

const FORMATS: Format[] = [
  { extensions: [".npy"], read: async (file) => decodeNpy(await readBytes(file), file), encode: encodeNpy },
  {
    extensions: [".csv"],
    // Only a header can hold letters of a legacy code page, and it is skipped.
    read: async (file, dtype) => parseCsv(await readText(file, { lenient: true }), file, dtype),
    encode: formatCsv,
  },
  {
    extensions: [".json"],
    read: async (file, dtype) => parseJson(await readText(file), file, dtype),
    encode: formatJson,
  },
  { extensions: [".bin", ".raw"], read: readRaw, encode: ({ data }) => bytesOf(data) },
];

/** The usual extension of each format. */
export const ARRAY_EXTENSIONS: string[] = FORMATS.map(({ extensions }) => extensions[0]);

function formatOf(file: string): Format {
  const format = FORMATS.find(({ extensions }) => hasExtension(file, ...extensions));
  if (format) return format;
  const remedy = `end it in ${alternatives(ARRAY_EXTENSIONS)}`;
  throw new InputError("the name does not tell the format", { at: file, remedy });
}

/**
 * Reads a `.npy`, `.csv`, `.json` or raw little-endian `.bin` file. A `.npy` file has a type of its own; the others
 * are read as `dtype`, and a number that it cannot hold is an error.
 */
export async function readArray(file: string, dtype: Dtype = "float64"): Promise<NumericArray> {
  return await formatOf(file).read(file, dtype);
}

/** Writes a `.npy`, `.csv`, `.json` or raw `.bin` file whole or not at all. Every value reads back exactly. */
export function writeArray(file: string, array: NumericArray): void {
  checkArray(array);
  writeFile(file, formatOf(file).encode(array));
}
