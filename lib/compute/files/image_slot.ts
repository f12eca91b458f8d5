import { ARRAY_TYPES, type Dtype, dtypeOf, readArray } from "../../array/mod.ts";
import { hasExtension, InputError, quote } from "../../base/mod.ts";
import { type Device, qualifierOf, texelFormatOf, vk } from "../../gpu/mod.ts";
import { isImageFile } from "../../image/mod.ts";
import { type DataType, dtypeOfScalar, type ImageType } from "../../shader/mod.ts";
import type { Input, Part, Signature } from "../signature.ts";
import { Elements } from "./elements.ts";
import { Field } from "./field.ts";
import { readPixels } from "./images.ts";
import type { Slot, Uploaded } from "./slot.ts";

/** The format of an image whose declaration has none: that of its file or, without a file, rgba8 or 32-bit integers. */
async function qualifierFor({ sampledType }: ImageType, file?: string): Promise<string> {
  const integer = !sampledType.startsWith("float");
  if (file && hasExtension(file, ".npy")) {
    const { dtype, shape } = await readArray(file);
    // No image format has doubles. Choosing float32 makes the load fail with advice on how to convert the file.
    return qualifierOf(dtype === "float64" ? "float32" : dtype, shape[2] ?? 1, integer);
  }
  if (integer) return qualifierOf(dtypeOfScalar(sampledType), file && !isImageFile(file) ? 1 : 4, true);
  if (!file) return "rgba8";
  return isImageFile(file) ? qualifierOf(dtypeOf((await readPixels(file)).data), 4) : "r32f";
}

function texelsOf(scalar: Dtype, length: number): DataType {
  const size = length * ARRAY_TYPES[scalar].BYTES_PER_ELEMENT;
  const element: DataType = length === 1 ? { kind: "scalar", scalar, size } : { kind: "vector", scalar, length, size };
  return { kind: "array", element, length: 0, stride: size, size: 0 };
}

/** A two-dimensional image, to sample or to store to. */
export class ImageSlot implements Slot {
  readonly fields: [Field];

  private constructor(readonly input: Input, private readonly format: vk.Format, field: Field) {
    this.fields = [field];
  }

  /** `file` is the one that it will be loaded from, if any. */
  static async of(input: Input, file?: string): Promise<ImageSlot> {
    const image = input.binding!.image!;
    const qualifier = image.format ?? await qualifierFor(image, file);
    const texel = texelFormatOf(qualifier);
    if (!texel) {
      throw new InputError(`${quote(input.name)} cannot be an image of the format ${qualifier}`, { at: file });
    }
    const elements = new Elements(texelsOf(texel.dtype, texel.channels));
    return new ImageSlot(input, texel.format, new Field(input.name, elements, !qualifier.endsWith("i")));
  }

  get outputs(): Field[] {
    return this.input.writable ? this.fields : [];
  }

  field({ steps }: Part): Field {
    if (steps.length > 0) {
      throw new InputError(`${quote(this.input.name)} is an image, and has no part ${quote(steps[0])}`);
    }
    return this.fields[0];
  }

  complete(signature: Signature): void {
    const { bytes, shape, name } = this.fields[0];
    if (!bytes) throw signature.missing(this.input);
    if (shape.length !== 2) {
      const remedy = `bind an image or an array of rows and columns, or write --alloc ${name}=640x480`;
      throw new InputError(`${quote(name)} is an image, and needs a width and a height`, { remedy });
    }
  }

  upload(device: Device, owned: DisposableStack): Uploaded {
    const field = this.fields[0];
    const { name, bytes: data, shape: [height, width] } = field;
    const usage = this.input.binding!.kind === "storage-image" ? vk.ImageUsage.Storage : vk.ImageUsage.Sampled;
    const texture = owned.use(device.createTexture({ name, format: this.format, size: [width, height], usage, data }));
    if (!this.input.writable) return { argument: texture };
    return {
      argument: texture,
      reset: () => texture.write(data!),
      async download(): Promise<void> {
        field.bytes = await texture.read();
      },
    };
  }
}
