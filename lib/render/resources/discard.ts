/** Frees a scene that has been uploaded for the last time. The collector would leave its buffers for seconds. @module */
import type { Plan } from "../plan/plan.ts";
import type { Cache } from "./cache.ts";
import type { Resources } from "./recorder.ts";

/** Smaller buffers may be shared, as Node's pool is, and are not worth it. */
const LEAST_BYTES = 2 ** 18;

function free({ buffer }: ArrayBufferView): void {
  try {
    if (buffer.byteLength >= LEAST_BYTES) (buffer as ArrayBuffer).transfer(0);
  } catch {
    // The memory is a decoder's own.
  }
}

/** The GPU's copies go when the commands that were submitted have run. An environment may serve the next scene too. */
export function discardAssets({ content, passes }: Plan, images: Resources["images"], cache: Cache): void {
  for (const [source, { data }] of images) {
    if (content.environment.images?.includes(source)) continue;
    cache.drop(source);
    free(data);
  }
  const runs = new Set(passes.flatMap((pass) => pass.type === "scene" ? pass.runs : []));
  for (const geometry of new Set([...runs].flat().map(({ geometry }) => geometry))) {
    for (const array of Object.values(geometry).flat().filter(ArrayBuffer.isView)) {
      cache.drop(array);
      free(array);
    }
  }
}
