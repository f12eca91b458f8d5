/** Threads that decode PNGs. They end when there is no more work, since a live one would keep the process alive. @module */
import { Limiter } from "../../base/mod.ts";
import type { Source } from "../formats/codec.ts";
import type { Image } from "../image.ts";

const limiter = new Limiter(Math.min(navigator.hardwareConcurrency, 4));
const idle: Worker[] = [];
let users = 0;

async function ask({ bytes, still }: Source): Promise<Image | undefined> {
  const worker = idle.pop() ?? new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const { promise, resolve } = Promise.withResolvers<Image | undefined>();
  worker.onmessage = ({ data }) => resolve(data);
  worker.onerror = (event) => {
    event.preventDefault();
    resolve(undefined);
  };
  // Sending the view itself would copy all of the buffer behind it, such as a whole model.
  const copy = new Uint8Array(bytes);
  worker.postMessage({ bytes: copy, still }, [copy.buffer]);
  if (await promise) idle.push(worker);
  else worker.terminate();
  return promise;
}

/** Keeps idle threads for later work, until the result is disposed of. */
export function keepWorkers(): Disposable {
  users++;
  return {
    [Symbol.dispose](): void {
      if (--users > 0) return;
      for (const worker of idle.splice(0)) worker.terminate();
    },
  };
}

/** The image, or undefined if anything went wrong. */
export async function decodeOnWorker(source: Source): Promise<Image | undefined> {
  using _workers = keepWorkers();
  return await limiter.run(() => ask(source));
}
