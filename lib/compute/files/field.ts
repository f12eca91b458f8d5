import { ARRAY_EXTENSIONS, bytesOf, type NumericArray, numericArray, readArray, writeArray } from "../../array/mod.ts";
import { alternatives, hasExtension, InputError, LIMITS, plural, quote, readBytes, writeFile } from "../../base/mod.ts";
import { isImageFile, writePng } from "../../image/mod.ts";
import { typeName } from "../../shader/mod.ts";
import type { Elements, Numbers } from "./elements.ts";
import { fromImage, type PixelType, readPixels, toImage } from "./images.ts";

const isRaw = (file: string): boolean => hasExtension(file, ".bin", ".raw");

/** The part of a dispatch's data that one name stands for: a member of a block, or an image. */
export class Field {
  /** Its elements, laid out as the shader has them. */
  bytes?: Uint8Array;
  /** How its elements are arranged, outermost first: rows and columns, for an image. */
  shape: number[] = [];
  /** The shape of the file that it came from, which its results keep. */
  #fileShape?: number[];

  /** `normalized` says whether integers stand for 0 to 1, and is undefined in a buffer. */
  constructor(readonly name: string, readonly elements: Elements, private readonly normalized?: boolean) {}

  get count(): number {
    return (this.bytes?.length ?? 0) / this.elements.stride;
  }

  allocate(shape: number[]): void {
    const size = shape.reduce((bytes, length) => bytes * length, this.elements.stride);
    if (size > LIMITS.fileBytes) {
      throw new InputError(
        `${quote(this.name)} would take ${size} bytes, which is past the limit of ${LIMITS.fileBytes}`,
      );
    }
    this.#fill(new Uint8Array(size), shape);
  }

  set(numbers: Numbers, file?: string): void {
    const { width, count, type } = this.elements;
    if (count ? numbers.length !== count * width : numbers.length % width !== 0) {
      const wanted = count ? plural(count * width, "number") : `${width} numbers for each ${typeName(type)}`;
      throw new InputError(`${quote(this.name)} takes ${wanted}, not ${numbers.length}`, { at: file });
    }
    this.#fill(this.elements.pack(numbers, this.name), undefined, file);
  }

  async load(file: string): Promise<void> {
    if (isRaw(file)) return this.#fill(await readBytes(file), undefined, file);
    const { dtype, isMixed, width } = this.elements;
    if (isImageFile(file)) {
      const { data, shape } = fromImage(await readPixels(file), this.#pixelType(), file);
      if (this.#isPacked()) return this.#fill(bytesOf(data), shape.slice(0, 2), file);
      return this.#fill(this.elements.pack(data, this.name), shape.slice(0, 2), file);
    }
    const array = await readArray(file, dtype);
    if (array.dtype !== dtype && !isMixed) {
      const remedy = `convert it, as with array.astype("${dtype}")`;
      throw new InputError(`it holds ${array.dtype}, but ${quote(this.name)} takes ${dtype}`, { at: file, remedy });
    }
    const row = array.data.length / array.shape[0];
    if (array.shape.length > 1 && row % width > 0 && width % row > 0) {
      const problem = `its rows have ${plural(row, "number")}, but ${quote(this.name)} takes ${width} for each element`;
      throw new InputError(problem, { at: file });
    }
    this.set(array.data, file);
    this.#fileShape = array.shape;
    if (width === 1) this.shape = array.shape;
    else if (array.shape.at(-1) === width) this.shape = array.shape.slice(0, -1);
  }

  /** Its numbers, with one more dimension if an element has several. */
  toArray(): NumericArray {
    const { width, type } = this.elements;
    const numbers = type.kind === "scalar" ? [] : [width];
    return numericArray(this.elements.unpack(this.bytes!, this.name), this.#fileShape ?? [...this.shape, ...numbers]);
  }

  /**
   * Checks that it can be saved as `file`, and returns the function that does so. If a flat buffer is saved as a PNG,
   * the first of `sizes` with the right count of pixels gives its shape.
   */
  saver(file: string, sizes: number[][]): () => void | Promise<void> {
    if (isRaw(file)) return () => writeFile(file, this.bytes!);
    if (hasExtension(file, ...ARRAY_EXTENSIONS)) return () => writeArray(file, this.toArray());
    if (!hasExtension(file, ".png")) {
      const remedy = `end it in ${alternatives([...ARRAY_EXTENSIONS, ".png"])}`;
      throw new InputError("the name does not tell the format", { at: file, remedy });
    }
    const type = this.#pixelType();
    const size = [this.shape, ...sizes].find((shape) => shape.length === 2 && shape[0] * shape[1] === this.count);
    if (!size || type.channels > 4) {
      const remedy = size ? "a pixel has up to four numbers" : `give its size, as in --alloc ${this.name}=640x480`;
      throw new InputError(`${quote(this.name)} is not an image`, { at: file, remedy });
    }
    return async () => {
      const { data } = this.toArray();
      const channels = this.#isPacked() ? numericArray(bytesOf(data)) : numericArray(data);
      await writePng(file, toImage(channels, size[1], type), { depth: 16 });
    };
  }

  /** In a buffer, a 32-bit integer holds a whole pixel, as `packUnorm4x8` makes it. */
  #isPacked(): boolean {
    return this.normalized === undefined && this.elements.width === 1 && this.elements.dtype.endsWith("int32");
  }

  #pixelType(): PixelType {
    if (this.#isPacked()) return { dtype: "uint8", channels: 4, normalized: true };
    return { dtype: this.elements.dtype, channels: this.elements.width, normalized: this.normalized ?? false };
  }

  #fill(bytes: Uint8Array, shape?: number[], at?: string): void {
    const { stride, count, type } = this.elements;
    const name = quote(this.name);
    if (this.bytes) throw new InputError(`${name} was given twice`);
    if (bytes.length % stride !== 0) {
      const problem = `${name} takes ${stride} bytes for each ${typeName(type)}, so it cannot have ${bytes.length}`;
      throw new InputError(problem, { at });
    }
    if (bytes.length === 0 || (count && bytes.length !== count * stride)) {
      const wanted = count ? plural(count, "element") : "at least one element";
      throw new InputError(`${name} takes ${wanted}, not ${bytes.length / stride}`, { at });
    }
    this.bytes = bytes;
    this.shape = shape ?? [this.count];
  }
}
