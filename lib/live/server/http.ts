/** HTTP errors, and the parsing of what clients send. @module */
import * as v from "valibot";

/** Bytes of a request's body or of a WebSocket message. */
export const MAX_MESSAGE_BYTES = 16 * 1024;

/** A request that is answered with `status` and this message as plain text. */
export class HttpError extends Error {
  constructor(readonly status: number, message: string, readonly headers: Record<string, string> = {}) {
    super(message);
  }
}

export function parseMessage<Message>(schema: v.GenericSchema<Message>, text: string): Message {
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), text);
  if (result.success) return result.output;
  throw new HttpError(400, `the message is not understood at ${v.getDotPath(result.issues[0]) ?? "its start"}`);
}

export async function readMessage<Message>(
  schema: v.GenericSchema<Message>,
  request: Request,
  maxBytes: number = MAX_MESSAGE_BYTES,
): Promise<Message> {
  // No HTML form can send this type.
  if (request.headers.get("content-type")?.split(";")[0] !== "application/json") {
    throw new HttpError(415, "send application/json");
  }
  const length = request.headers.get("content-length");
  if (length === null) throw new HttpError(411, "send a Content-Length");
  if (!(Number(length) <= maxBytes)) throw new HttpError(413, `send at most ${maxBytes} bytes`);
  return parseMessage(schema, await request.text().catch(() => ""));
}
