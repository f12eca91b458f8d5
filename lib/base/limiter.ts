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

  /** Runs `task` on each item. After a failure no more start, and once all have ended the earliest item's is thrown. */
  async map<Item, Result>(
    items: readonly Item[],
    task: (item: Item, index: number) => Promise<Result>,
  ): Promise<Result[]> {
    let failed = false;
    const attempt = (item: Item, index: number): Promise<Result> =>
      Promise.try(task, item, index).catch((error) => {
        failed = true;
        throw error;
      });
    const runs = items.map((item, index) => this.run(async () => failed ? undefined! : await attempt(item, index)));
    for (const run of await Promise.allSettled(runs)) if (run.status === "rejected") throw run.reason;
    return await Promise.all(runs);
  }
}
