/** The program of a decoding thread. @module */
import { decodeImage } from "./decode.ts";
import type { Job } from "./workers.ts";

const port = self as unknown as MessagePort;

port.onmessage = async ({ data: { bytes, still } }: MessageEvent<Job>) => {
  const image = await decodeImage(bytes, "", { still }).catch(() => undefined);
  port.postMessage(image, image ? [image.data.buffer as ArrayBuffer] : []);
};
