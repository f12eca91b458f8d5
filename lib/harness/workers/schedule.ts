/** glslc takes as long to start as to compile a hundred shaders, so cases are handed out in batches. */
const LARGEST_BATCH = 128;

/** Hands out items to lanes, each once. A lane that runs dry takes single items from the busiest one. */
export class Schedule<Item> {
  readonly #waiting: Item[];
  readonly #batches: Item[][];
  readonly #batchSize: number;

  constructor(items: Item[], lanes: number) {
    this.#waiting = [...items];
    this.#batches = Array.from({ length: lanes }, () => []);
    this.#batchSize = Math.min(Math.ceil(items.length / lanes), LARGEST_BATCH);
  }

  /** The lane's next item, and its whole batch if this item begins one. */
  next(lane: number): { item: Item; batch?: Item[] } | undefined {
    const own = this.#batches[lane];
    if (own.length > 0) return { item: own.shift()! };
    if (this.#waiting.length > 0) {
      const batch = this.#waiting.splice(0, this.#batchSize);
      own.push(...batch.slice(1));
      return { item: batch[0], batch };
    }
    const item = this.#batches.reduce((a, b) => b.length > a.length ? b : a).pop();
    return item === undefined ? undefined : { item };
  }
}
