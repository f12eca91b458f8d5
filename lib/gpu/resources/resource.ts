import { InputError, quote } from "../../base/mod.ts";
import type { Context } from "../context.ts";

/** What every resource can be given. */
export interface Named {
  /** What validation messages, errors and leak reports call it. */
  name?: string;
}

/** Something that a device made. Dispose of it at any time: it is destroyed once the GPU no longer needs it. */
export abstract class Resource implements Disposable {
  /** Its kind and name, as messages give them. */
  readonly label: string;
  /** @internal */
  readonly context: Context;
  /** Its owner, and each bind group and command list that refers to it. */
  #references = 1;
  #disposed = false;

  /** @internal */
  constructor(context: Context, kind: string, name?: string) {
    this.context = context;
    this.label = name ? `${kind} ${quote(name)}` : `an unnamed ${kind}`;
  }

  /** @internal Frees the native objects. */
  protected abstract destroy(): void;

  /** @internal Throws unless the resource can be used on the device of `context`. */
  assertUsable(context: Context = this.context): void {
    if (this.#disposed) throw new InputError(`${this.label} was disposed of, and cannot be used`);
    if (context !== this.context) throw new InputError(`${this.label} belongs to another device`);
  }

  /** @internal Keeps the native objects until a matching {@link Resource.release}. */
  hold(): this {
    this.#references++;
    return this;
  }

  /** @internal */
  release(): void {
    if (--this.#references === 0 && !this.context.abandoned) this.destroy();
  }

  /** Drops the owner's reference. Harmless a second time. */
  [Symbol.dispose](): void {
    if (this.#disposed) return;
    this.#disposed = true;
    this.context.resources.delete(this);
    this.release();
  }
}

/** Throws unless `value` is a whole number from `min` to `max`. */
export function checkRange(what: string, value: number, min: number, max: number): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw new InputError(`${what} must be a whole number from ${min} to ${max}, not ${value}`);
}
