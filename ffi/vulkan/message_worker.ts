import type { MessagePort } from "node:worker_threads";
import type { DebugMessage } from "./message_log.ts";

/** What the worker starts with. */
export interface ListenerData {
  port: MessagePort;
  /** Counts what the worker has posted. The first post is the address of its callback. */
  posted: Int32Array;
  /** Of the members of `VkDebugUtilsMessengerCallbackDataEXT`. */
  offsets: Record<string, number>;
  errorSeverity: number;
}

/**
 * All that the thread which takes messages does. The thread gets this function's source, because it could not fetch a
 * module while the main thread waits for it. So the function must refer to nothing outside itself.
 */
export function listen({ port, posted, offsets, errorSeverity }: ListenerData): void {
  function post(value: unknown): void {
    port.postMessage(value);
    Atomics.add(posted, 0, 1);
    Atomics.notify(posted, 0);
  }

  function textAt(data: Deno.PointerObject, member: string): string {
    const pointer = new Deno.UnsafePointerView(data).getPointer(offsets[member]);
    return pointer ? Deno.UnsafePointerView.getCString(pointer) : "";
  }

  const signature = { parameters: ["u32", "u32", "pointer", "u64"], result: "u32" } as const;
  const callback = Deno.UnsafeCallback.threadSafe(signature, (severity, types, data, log) => {
    const [id, text] = [textAt(data!, "messageIdName"), textAt(data!, "message")];
    post([BigInt(log), { severity, types, id, text } satisfies DebugMessage]);
    return Number(severity === errorSeverity && BigInt(log) % 2n === 1n);
  });
  post(Deno.UnsafePointer.value(callback.pointer));
}
