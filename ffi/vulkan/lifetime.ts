/** Who owns a native object, and whether it still exists. @module */
import type { HandleKind } from "../schema/mod.ts";
import { ArgumentError } from "./errors.ts";
import { Dispatch, type Prototype } from "./dispatch.ts";

const destructors = new Map<HandleKind, Prototype>();

/** One signature serves every destructor, because a C function ignores arguments past its own. */
function destructorOf(kind: HandleKind): Prototype {
  const signature: Deno.ForeignFunction = { parameters: ["u64", "u64", "u64", "buffer"], result: "void" };
  return destructors.getOrInsertComputed(
    kind,
    () => ({ names: kind.destructor, from: kind.destructorFrom ?? [], signature }),
  );
}

/** The state behind a handle. Lifetimes form a tree, in which none outlasts its parent. */
export class LifetimeNode<Handle> {
  /** The instance or device whose functions serve this object. */
  readonly root: LifetimeNode<Handle>;
  readonly dispatch: Dispatch;
  children?: Set<LifetimeNode<Handle>>;
  /** Why the object cannot be used, once that is so. */
  gone?: string;
  /** Runs just before the object goes. */
  onEnd?: () => void;
  /** Destroys an object that has no destructor of its own, unless it goes with its parent. */
  free?: () => void;
  /** For a deferred operation: takes the results of the command that it runs, whose arguments it keeps until then. */
  onComplete?: () => void;
  #pins = 0;
  #destroyPending = false;

  constructor(
    readonly handle: Handle,
    readonly kind: HandleKind,
    readonly raw: bigint,
    readonly parent: LifetimeNode<Handle> | undefined,
    readonly owned: boolean,
  ) {
    const level = kind.name === "Instance" || kind.name === "Device" ? kind.name : undefined;
    this.root = level ? this : parent!.root;
    this.dispatch = level ? new Dispatch(level, raw) : this.root.dispatch;
    if (parent) (parent.children ??= new Set()).add(this);
  }

  /** Itself, if the object can be used. */
  live(): this {
    if (this.gone) throw new ArgumentError(`this ${this.kind.name} ${this.gone}`);
    return this;
  }

  /** Ends this lifetime after those of its children, newest first. A released object is left to its new owner. */
  end(how: "destroyed" | "released", cause: LifetimeNode<Handle> = this): void {
    if (this.gone) return;
    this.endChildren(how, cause);
    this.onEnd?.();
    this.gone = cause === this ? `was ${how}` : `was ${how} with its ${cause.kind.name}`;
    this.parent?.children?.delete(this);
    if (cause !== this) this.free = undefined;
    const hasDestructor = this.kind.destructor.length > 0 || this.free !== undefined;
    this.#destroyPending = how === "destroyed" && this.owned && hasDestructor;
    this.#destroyIfUnpinned();
  }

  endChildren(how: "destroyed" | "released", cause: LifetimeNode<Handle> = this): void {
    if (!this.children) return;
    // Devices go first, whatever their age: a swapchain must not outlast its surface.
    const rank = ({ kind }: LifetimeNode<Handle>): number => kind.name === "PhysicalDevice" ? 0 : 1;
    for (const child of [...this.children].reverse().sort((a, b) => rank(a) - rank(b))) child.end(how, cause);
  }

  /** Puts off the destruction of this object and its ancestors, while another thread uses it. */
  pin(): void {
    this.#pins++;
    this.parent?.pin();
  }

  unpin(): void {
    this.#pins--;
    this.#destroyIfUnpinned();
    this.parent?.unpin();
  }

  #destroyIfUnpinned(): void {
    if (!this.#destroyPending || this.#pins > 0) return;
    this.#destroyPending = false;
    if (this.free) return this.free();
    const destroy = this.dispatch.get(destructorOf(this.kind));
    if (this.root === this) destroy(this.raw, 0n, 0n, null);
    else if (this.kind.name === "CommandBuffer") {
      destroy(this.root.raw, this.parent!.raw, 1n, BigUint64Array.of(this.raw));
    } else destroy(this.root.raw, this.raw, 0n, null);
  }
}
