/**
 * Keeps on the GPU what the last image needed, and nothing else. That one rule reuses meshes, textures and targets
 * between the frames of a scene, shares an environment between scenes, and frees a scene that is no longer drawn.
 */
export class Cache implements Disposable {
  readonly #entries = new Map<object, Map<string, { resource: Disposable; used: boolean }>>();

  /** `source` is what the resource is made from, and `variant` tells apart those that are made from the same. */
  get<Resource extends Disposable>(source: object, variant: string, make: () => Resource): Resource {
    const variants = this.#entries.getOrInsertComputed(source, () => new Map());
    const entry = variants.getOrInsertComputed(variant, () => ({ resource: make(), used: true }));
    entry.used = true;
    return entry.resource as Resource;
  }

  /** Takes over all that `other` holds. */
  adopt(other: Cache): void {
    for (const [source, variants] of other.#entries) {
      this.drop(source);
      this.#entries.set(source, variants);
    }
    other.#entries.clear();
  }

  /** Disposes of what was made from `source`. */
  drop(source: object): void {
    for (const { resource } of this.#entries.get(source)?.values() ?? []) resource[Symbol.dispose]();
    this.#entries.delete(source);
  }

  /** Disposes of what was not asked for since the last sweep. */
  sweep(): void {
    for (const [source, variants] of this.#entries) {
      for (const [variant, entry] of variants) {
        if (!entry.used) {
          variants.delete(variant);
          entry.resource[Symbol.dispose]();
        }
        entry.used = false;
      }
      if (variants.size === 0) this.#entries.delete(source);
    }
  }

  [Symbol.dispose](): void {
    // The first sweep marks everything as unused, and the second frees it.
    this.sweep();
    this.sweep();
  }
}
