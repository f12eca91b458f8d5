/** The data of a dispatch for each input of its shader, and its way to the device and back. @module */
import { ARRAY_TYPES, type Dtype, dtypeOf, readArray } from "../../array/mod.ts";
import { hasExtension, InputError, quote } from "../../base/mod.ts";
import { type Device, qualifierOf, texelFormatOf, vk } from "../../gpu/mod.ts";
import { isImageFile } from "../../image/mod.ts";
import { type DataType, dtypeOfScalar, type ImageType, runtimeArrayOf, type StructMember } from "../../shader/mod.ts";
import type { Argument } from "../arguments.ts";
import type { Input, Signature } from "../signature.ts";
import { Elements } from "./elements.ts";
import { Field } from "./field.ts";
import { readPixels } from "./images.ts";

/** A slot's data on the device. */
export interface Uploaded {
  argument: Argument;
  /** Puts back the data that it started with. */
  reset?(): void;
  /** Replaces the bytes of the slot's fields. */
  download?(): Promise<void>;
}

export interface Slot {
  readonly input: Input;
  readonly fields: Field[];
  /** The field that a member's name stands for, or the name of the whole. */
  field(member?: StructMember): Field;
  /** Throws if the fields leave something open that the shader needs. */
  complete(signature: Signature): void;
  upload(device: Device, owned: DisposableStack): Uploaded;
}

/** A buffer, or the push constants. */
export class BlockSlot implements Slot {
  readonly #placed = new Map<StructMember | undefined, { field: Field; offset: number }>();

  constructor(readonly input: Input) {}

  get fields(): Field[] {
    return [...this.#placed.values()].map(({ field }) => field);
  }

  /** The block's own name stands for its runtime array or only member, or else for all members together. */
  field(named?: StructMember): Field {
    const { name, binding, block } = this.input;
    const isSingle = block!.members.length === 1;
    const member = named ?? (isSingle ? block!.members[0] : runtimeArrayOf(block!));
    if (this.#placed.size > 0 && this.#placed.has(undefined) !== !member) {
      throw new InputError(`${quote(name)} is named both as a whole and by its members`);
    }
    const label = !member || (isSingle && binding?.name) ? name : member.name;
    const make = (): Field => new Field(label, new Elements(member?.type ?? block!));
    return this.#placed.getOrInsertComputed(member, () => ({ field: make(), offset: member?.offset ?? 0 })).field;
  }

  /** What the shader may write starts as zeros, if its size is known. */
  complete(signature: Signature): void {
    for (const member of this.#placed.has(undefined) ? [undefined] : this.input.block!.members) {
      const field = this.field(member);
      if (field.bytes) continue;
      if (!this.input.writable || !field.elements.count) {
        throw signature.error(`nothing was given for ${quote(field.name)}`);
      }
      field.allocate([field.elements.count]);
    }
  }

  upload(device: Device, owned: DisposableStack): Uploaded {
    const placed = [...this.#placed.values()];
    const size = Math.max(...placed.map(({ field, offset }) => offset + field.bytes!.length));
    // The device would refuse it too, but only after it has been copied twice.
    const most = device.adapter.limits.maxStorageBufferRange;
    if (size > most) {
      throw new InputError(`${quote(this.input.name)} takes ${size} bytes, and this device binds at most ${most}`);
    }
    const data = new Uint8Array(size);
    for (const { field, offset } of placed) data.set(field.bytes!, offset);
    if (!this.input.writable) return { argument: new DataView(data.buffer) };
    const buffer = owned.use(device.createBuffer({ name: this.input.name, data }));
    return {
      argument: buffer,
      reset: () => buffer.write(data),
      async download(): Promise<void> {
        for (const { field, offset } of placed) field.bytes = await buffer.read(offset, field.bytes!.length);
      },
    };
  }
}

/** The format for an image that declares none: that of its file, or else 8 bits, or 32 if it reads as integers. */
async function qualifierFor({ sampledType }: ImageType, file?: string): Promise<string> {
  const integer = !sampledType.startsWith("float");
  if (file && hasExtension(file, ".npy")) {
    const { dtype, shape } = await readArray(file);
    // No image has doubles, and loading them as floats says how to convert.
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

  field(): Field {
    return this.fields[0];
  }

  complete(signature: Signature): void {
    const { bytes, shape, name } = this.field();
    if (!bytes) throw signature.missing(this.input);
    if (shape.length !== 2) {
      const remedy = `bind an image or an array of rows and columns, or write --alloc ${name}=640x480`;
      throw new InputError(`${quote(name)} is an image, and needs a width and a height`, { remedy });
    }
  }

  upload(device: Device, owned: DisposableStack): Uploaded {
    const field = this.field();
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
