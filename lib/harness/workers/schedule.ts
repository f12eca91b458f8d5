/** glslc takes as long to start as to compile a hundred shaders, so cases are handed out in batches. */
const MAX_BATCH = 128;

/** Hands out items to slots, each once. A slot that has run out steals single items from the busiest one. */
export class Schedule<Item> {
  readonly #waiting: Item[];
  readonly #batches: Item[][];
  readonly #batchSize: number;

  constructor(items: Item[], slots: number) {
    this.#waiting = [...items];
    this.#batches = Array.from({ length: slots }, () => []);
    this.#batchSize = Math.min(Math.ceil(items.length / slots), MAX_BATCH);
  }

  /**
   * Yields the items for one slot. The first item of a batch comes with the whole batch, so that it can be precompiled.
   */
  *itemsFor(slot: number): Generator<{ item: Item; batch?: Item[] }> {
    while (this.#waiting.length > 0) {
      const batch = this.#waiting.splice(0, this.#batchSize);
      const rest = this.#batches[slot] = batch.slice(1);
      yield { item: batch[0], batch };
      while (rest.length > 0) yield { item: rest.shift()! };
    }
    const busiest = (): Item[] => this.#batches.reduce((a, b) => b.length > a.length ? b : a);
    while (busiest().length > 0) yield { item: busiest().pop()! };
  }
}
