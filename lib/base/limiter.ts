/** Lets at most `slots` asynchronous tasks run at once. The others wait, and start in the order they came. */
export class Limiter {
  readonly #waiting: (() => void)[] = [];

  constructor(private slots: number) {}

  async run<Result>(task: () => Promise<Result>): Promise<Result> {
    if (this.slots > 0) this.slots--;
    else await new Promise<void>((start) => this.#waiting.push(start));
    try {
      return await task();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.slots++;
    }
  }

  /** Runs `task` on each item. After a failure no more start, and it is thrown once those under way have ended. */
  async map<Item, Result>(
    items: readonly Item[],
    task: (item: Item, index: number) => Promise<Result>,
  ): Promise<Result[]> {
    let failure: { error: unknown } | undefined;
    const attempt = async (item: Item, index: number): Promise<Result | undefined> => {
      try {
        return failure ? undefined : await task(item, index);
      } catch (error) {
        failure ??= { error };
      }
    };
    const results = await Promise.all(items.map((item, index) => this.run(() => attempt(item, index))));
    if (failure) throw failure.error;
    return results as Result[];
  }
}
