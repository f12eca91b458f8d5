import type { HandleKind } from "../schema/mod.ts";
import { ArgumentError } from "./errors.ts";
import type { ObjectType } from "./generated/enums.js";
import { LifetimeNode } from "./lifetime.ts";

export type Lifetime = LifetimeNode<Handle>;

/** The class of one type of handle. */
export interface HandleClass<Type extends Handle = Handle> {
  /** Prefer `adopt` and `borrow`, which check their arguments. */
  new (raw: bigint, parent: Handle | undefined, owned: boolean): Type;
  /** What the registry says of the type. */
  readonly kind: HandleKind;
}

/** The private state of a handle, for the rest of the bindings. */
export let lifetimeOf: (handle: Handle) => Lifetime;

/** Every class of handle by name. They extend the class below, so classes.ts registers them. */
export const handleClasses: Map<string, HandleClass> = new Map();

/** The parent of a handle from elsewhere. A raw parent becomes a borrowed handle with no parent of its own. */
function parentFor({ name, parent: expected }: HandleKind, parent: Handle | bigint | undefined): Handle | undefined {
  // A device has functions of its own, so it needs nothing from above.
  if (!expected || (name === "Device" && !(parent instanceof Handle))) return undefined;
  const Parent = handleClasses.get(expected)!;
  if (parent instanceof Parent) return lifetimeOf(parent).live().handle;
  const isRoot = expected === "Instance" || expected === "Device";
  if (typeof parent === "bigint" && parent !== 0n && isRoot) return new Parent(parent, undefined, false);
  throw ArgumentError.expected(`the ${name}'s ${expected}${isRoot ? " or its raw handle" : ""}`, parent);
}

function checkedRaw({ name }: HandleKind, raw: bigint): bigint {
  if (typeof raw === "bigint" && raw !== 0n) return raw;
  throw ArgumentError.expected(`the raw handle of a ${name}`, raw);
}

/** A Vulkan object. One that is owned is destroyed by `using` or {@link Handle.destroy}, or else with its parent. */
export class Handle<Name extends string = string> {
  /** What the registry says of this type. */
  static readonly kind: HandleKind;
  /** Keeps the types of handles apart. It has no value. */
  declare readonly __handle: Name;
  readonly #lifetime: Lifetime;

  static {
    lifetimeOf = (handle): Lifetime => handle.#lifetime;
  }

  /** Prefer {@link Handle.adopt} and {@link Handle.borrow}, which check their arguments. */
  constructor(raw: bigint, parent: Handle | undefined, owned: boolean) {
    this.#lifetime = new LifetimeNode<Handle>(this, new.target.kind, raw, parent && parent.#lifetime, owned);
  }

  /** Takes ownership of an object made elsewhere. An instance or device as its parent may be a raw handle too. */
  static adopt<Type extends Handle>(this: HandleClass<Type>, raw: bigint, parent?: Handle | bigint): Type {
    return new this(checkedRaw(this.kind, raw), parentFor(this.kind, parent), true);
  }

  /** As {@link Handle.adopt}, for an object that stays another's to destroy. */
  static borrow<Type extends Handle>(this: HandleClass<Type>, raw: bigint, parent?: Handle | bigint): Type {
    return new this(checkedRaw(this.kind, raw), parentFor(this.kind, parent), false);
  }

  /** The handle as C knows it. Throws once the object is gone. */
  get raw(): bigint {
    return this.#lifetime.live().raw;
  }

  /** Whether it can still be used. */
  get alive(): boolean {
    return !this.#lifetime.gone;
  }

  /** Its type, as debug names and private data want it. */
  get objectType(): ObjectType {
    return this.#lifetime.kind.objectType;
  }

  /** The object that it belongs to. */
  get parent(): Handle | undefined {
    return this.#lifetime.parent?.handle;
  }

  /** Destroys what belongs to the object, newest first, and then the object if it is owned. Harmless a second time. */
  destroy(): void {
    this.#lifetime.end("destroyed");
  }

  /** Gives up the object and all that belongs to it without destroying them, and returns its raw handle. */
  release(): bigint {
    const { raw } = this;
    this.#lifetime.end("released");
    return raw;
  }

  /** The same as {@link Handle.destroy}. */
  [Symbol.dispose](): void {
    this.destroy();
  }
}
