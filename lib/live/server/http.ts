/** Refusals, and the reading of what clients send. @module */
import * as v from "valibot";

/** Bytes of a request's body or of a WebSocket message. */
export const LONGEST_MESSAGE = 16 * 1024;

/** A request that is answered with `status` and this message as plain text. */
export class Refusal extends Error {
  constructor(readonly status: number, message: string, readonly headers: Record<string, string> = {}) {
    super(message);
  }
}

export function parseMessage<Schema extends v.GenericSchema>(schema: Schema, text: string): v.InferOutput<Schema> {
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), text);
  if (result.success) return result.output;
  throw new Refusal(400, `the message is not understood at ${v.getDotPath(result.issues[0]) ?? "its start"}`);
}

export async function readMessage<Schema extends v.GenericSchema>(
  schema: Schema,
  request: Request,
): Promise<v.InferOutput<Schema>> {
  // No HTML form can send this type.
  if (request.headers.get("content-type")?.split(";")[0] !== "application/json") {
    throw new Refusal(415, "send application/json");
  }
  const length = request.headers.get("content-length");
  if (length === null) throw new Refusal(411, "send a Content-Length");
  if (!(Number(length) <= LONGEST_MESSAGE)) throw new Refusal(413, `send at most ${LONGEST_MESSAGE} bytes`);
  return parseMessage(schema, await request.text().catch(() => ""));
}
