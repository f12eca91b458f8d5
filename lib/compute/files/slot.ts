/** The data of a dispatch for one input of its shader, and its way to the device and back. @module */
import type { Device } from "../../gpu/mod.ts";
import type { Argument } from "../arguments.ts";
import type { Input, Part, Signature } from "../signature.ts";
import type { Field } from "./field.ts";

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
  /** The fields that the shader may write to. */
  readonly outputs: Field[];
  /** The field that a name stands for. A buffer reference stands for its buffer, unless it `isNull`. */
  field(part: Part, isNull?: boolean): Field;
  /** Throws if the fields leave something open that the shader needs. */
  complete(signature: Signature): void;
  upload(device: Device, owned: DisposableStack): Uploaded;
}
