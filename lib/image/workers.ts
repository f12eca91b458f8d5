/**
 * Threads that decode PNGs. They end when there is no more work, since a live one would keep the process alive.
 * @module
 */
import type { Image } from "./image.ts";

export interface Job {
  bytes: Uint8Array;
  still?: boolean;
}

const MAX_WORKERS = 4;

const queue: { job: Job; resolve: (image?: Image) => void }[] = [];
const idle: Worker[] = [];
let busy = 0;
let keepers = 0;

function ask(worker: Worker, { bytes, still }: Job): Promise<Image | undefined> {
  return new Promise((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(undefined);
    };
    // Sending the view itself would copy all of the buffer behind it, such as a whole model.
    const copy = new Uint8Array(bytes);
    worker.postMessage({ bytes: copy, still }, [copy.buffer]);
  });
}

function dispatch(): void {
  while (queue.length > 0 && busy < Math.min(navigator.hardwareConcurrency, MAX_WORKERS)) {
    const { job, resolve } = queue.shift()!;
    const worker = idle.pop() ?? new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    busy++;
    ask(worker, job).then((image) => {
      busy--;
      if (image) idle.push(worker);
      else worker.terminate();
      dispatch();
      resolve(image);
    });
  }
  if (keepers === 0) { for (const worker of idle.splice(0)) worker.terminate(); }
}

/** The picture, or undefined if anything went wrong. */
export function decodeOnWorker(job: Job): Promise<Image | undefined> {
  return new Promise((resolve) => {
    queue.push({ job, resolve });
    dispatch();
  });
}

/** Keeps idle threads for later work, until the result is disposed of. */
export function keepWorkers(): Disposable {
  keepers++;
  return {
    [Symbol.dispose](): void {
      keepers--;
      dispatch();
    },
  };
}
