/** Gathers the compiles that are requested together and miss the cache, and builds them as one batch. @module */
import type { Outcome, Recipe } from "./build.ts";
import { cacheKey, readCache, sweepCache, writeCache } from "./cache.ts";

interface Waiting {
  recipe: Recipe;
  resolve(outcome: Promise<Outcome>): void;
}

const building = new Map<string, Promise<Outcome>>();
const waiting: Waiting[] = [];
/** Requests that are still reading their files or the cache. */
let preparing = 0;

async function flush(): Promise<void> {
  const { buildAll } = await import("./build.ts");
  if (preparing > 0 || waiting.length === 0) return;
  sweepCache();
  const batch = waiting.splice(0);
  const outcomes = Promise.try(buildAll, batch.map(({ recipe }) => recipe));
  batch.forEach(({ resolve }, i) => resolve(outcomes.then((all) => all[i])));
}

async function enqueue(key: string, recipe: Recipe): Promise<Outcome> {
  try {
    const { code, diagnostics } = await new Promise<Outcome>((resolve) => waiting.push({ recipe, resolve }));
    if (code) await writeCache(key, { code, diagnostics });
    return { code, diagnostics };
  } finally {
    building.delete(key);
  }
}

/** The module of the recipe that `prepare` gives: from the cache, or from the next batch, which waits for `prepare`. */
export async function buildCached(prepare: () => Promise<Recipe>): Promise<[Recipe, Outcome]> {
  preparing++;
  let recipe: Recipe, outcome: Outcome | Promise<Outcome>;
  try {
    recipe = await prepare();
    const key = await cacheKey({ ...recipe, translation: recipe.translation.inputs });
    outcome = await readCache(key) ?? building.getOrInsertComputed(key, () => enqueue(key, recipe));
  } finally {
    if (--preparing === 0 && waiting.length > 0) flush();
  }
  return [recipe, await outcome];
}
