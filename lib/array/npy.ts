/** NumPy's file format: a signature, a Python dictionary that describes the array, and its bytes. @module */
import { damaged, InputError, quote } from "../base/mod.ts";
import {
  ARRAY_TYPES,
  bytesOf,
  checkArray,
  countOf,
  type Dtype,
  DTYPES,
  fromBytes,
  MAX_DIMENSIONS,
  type NumericArray,
} from "./array.ts";

const SIGNATURE = [0x93, ...new TextEncoder().encode("NUMPY")];
const ALIGNMENT = 64;
/** The most that version 1 of the format can hold, and far more than any array of plain numbers needs. */
const MAX_HEADER_BYTES = 0xffff;

/** What a `.npy` file holds besides the array. */
export interface NpyOptions {
  /** One line, which NumPy skips and `npyComment` reads back. Characters beyond printable ASCII become `?`. */
  comment?: string;
}

/** NumPy's code for a type, such as `f4`. */
const codeOf = (dtype: Dtype): string => `${dtype[0]}${ARRAY_TYPES[dtype].BYTES_PER_ELEMENT}`;

function split(bytes: Uint8Array, name: string): { dictionary: string; comment?: string; body: Uint8Array } {
  if (!SIGNATURE.every((byte, i) => bytes[i] === byte)) {
    throw new InputError("this is not a .npy file", { at: name, remedy: "write it with numpy.save" });
  }
  const version = bytes[SIGNATURE.length];
  const start = version === 1 ? 10 : 12;
  const length = bytes.subarray(8, start).reduceRight((sum, byte) => sum * 256 + byte, 0);
  if (start + length > bytes.length) throw damaged(name, ".npy file", "its header is cut short");
  if (version < 1 || version > 3) throw damaged(name, ".npy file", `there is no version ${version} of the format`);
  if (length > MAX_HEADER_BYTES) throw damaged(name, ".npy file", `its header of ${length} bytes is too long`);
  const [dictionary, comment] = new TextDecoder().decode(bytes.subarray(start, start + length)).split(/#(.*)/);
  return { dictionary, comment: comment?.trim(), body: bytes.subarray(start + length) };
}

function parseType(dictionary: string, name: string): { dtype: Dtype; bigEndian: boolean } {
  const [, order, code] = /['"]descr['"]\s*:\s*['"]([<>|=]?)([^'"]*)['"]/.exec(dictionary) ?? [];
  const dtype = code === "b1" ? "uint8" : DTYPES.find((each) => codeOf(each) === code);
  if (dtype) return { dtype, bigEndian: order === ">" };
  const problem = `its elements are ${code ? `of the type ${quote(code)}, ` : ""}not plain integers or floats`;
  throw new InputError(problem, { at: name, remedy: 'convert them, as with array.astype("float32")' });
}

function parseShape(dictionary: string, name: string): number[] {
  const tuple = /['"]shape['"]\s*:\s*\(([^)]*)\)/.exec(dictionary)?.[1].trim().replace(/,$/, "");
  // Python 2 ended long integers with an L.
  const shape = tuple === "" ? [] : tuple?.split(",").map((length) => Number(/^(\d+)L?$/.exec(length.trim())?.[1]));
  if (!shape?.every(Number.isSafeInteger) || shape.length > MAX_DIMENSIONS) {
    throw damaged(name, ".npy file", "it has no valid shape");
  }
  return shape;
}

/** Reorders elements that were stored with the first index running fastest. */
function fromColumnMajor({ dtype, shape, data: source }: NumericArray): NumericArray {
  const data = new ARRAY_TYPES[dtype](source.length);
  const strides = shape.map((_, axis) => countOf(shape.slice(axis + 1)));
  for (let from = 0; from < source.length; from++) {
    let to = 0;
    for (let axis = 0, rest = from; axis < shape.length; rest = Math.floor(rest / shape[axis++])) {
      to += rest % shape[axis] * strides[axis];
    }
    data[to] = source[from];
  }
  return { dtype, shape, data };
}

/** Decodes a `.npy` file of either byte order and index order. Booleans become `uint8`. `name` is for errors. */
export function decodeNpy(bytes: Uint8Array, name: string): NumericArray {
  const { dictionary, body } = split(bytes, name);
  const columnMajor = /['"]fortran_order['"]\s*:\s*(True|False)/.exec(dictionary)?.[1];
  if (!columnMajor) throw damaged(name, ".npy file", "its header does not give the order of its elements");
  const shape = parseShape(dictionary, name);
  const { dtype, bigEndian } = parseType(dictionary, name);
  const size = ARRAY_TYPES[dtype].BYTES_PER_ELEMENT;
  const needed = countOf(shape) * size;
  if (body.length !== needed) {
    throw damaged(name, ".npy file", `it has ${body.length} bytes of data, and its shape needs ${needed}`);
  }

  const array = fromBytes(body, dtype, shape);
  // Turning all bytes around and then the order of the elements leaves each element's bytes swapped.
  if (bigEndian) {
    bytesOf(array.data).reverse();
    array.data.reverse();
  }
  return columnMajor === "True" ? fromColumnMajor(array) : array;
}

/** The comment in a `.npy` file's header, if it has one. `name` is for errors. */
export function npyComment(bytes: Uint8Array, name: string = "array"): string | undefined {
  return split(bytes, name).comment;
}

/** A `.npy` file, as `numpy.load` reads it. */
export function encodeNpy(array: NumericArray, { comment }: NpyOptions = {}): Uint8Array<ArrayBuffer> {
  checkArray(array);
  const { dtype, shape, data } = array;
  const descr = `${data.BYTES_PER_ELEMENT === 1 ? "|" : "<"}${codeOf(dtype)}`;
  const tuple = `(${shape.join(", ")}${shape.length === 1 ? "," : ""})`;
  const remark = comment ? ` # ${comment.replace(/[^ -~]/g, "?")}` : "";
  const text = `{'descr': '${descr}', 'fortran_order': False, 'shape': ${tuple}, }${remark}`;

  const start = SIGNATURE.length + 4;
  const length = Math.ceil((start + text.length + 1) / ALIGNMENT) * ALIGNMENT - start;
  if (length > MAX_HEADER_BYTES) throw new InputError("the comment is too long for a .npy header");
  const bytes = new Uint8Array(start + length + data.byteLength);
  bytes.set([...SIGNATURE, 1, 0, length & 0xff, length >> 8]);
  bytes.set(new TextEncoder().encode(`${text.padEnd(length - 1)}\n`), start);
  bytes.set(bytesOf(data), start + length);
  return bytes;
}
