/** The program of a decoding thread. @module */
import { decodeImage } from "../decode.ts";
import type { Source } from "../formats/codec.ts";

const port = self as unknown as MessagePort;

port.onmessage = async ({ data: { bytes, still } }: MessageEvent<Source>) => {
  const image = await decodeImage(bytes, "", { still }).catch(() => undefined);
  port.postMessage(image, image ? [image.data.buffer as ArrayBuffer] : []);
};
