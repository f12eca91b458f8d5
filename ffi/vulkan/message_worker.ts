import type { MessagePort } from "node:worker_threads";
import type * as vk from "./generated/types/namespace.ts";

/** One message of `VK_EXT_debug_utils`. */
export interface DebugMessage {
  /** Error, warning, info or verbose. */
  severity: vk.DebugUtilsMessageSeverityEXT;
  /** General, validation or performance. */
  types: vk.DebugUtilsMessageTypeEXT;
  /** The name of the rule that was broken, such as a VUID. May be empty. */
  id: string;
  /** The message itself. */
  text: string;
}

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
    // The layer gives some of its advice as errors, on commands that are valid.
    return Number(severity === errorSeverity && !id.includes("BestPractices") && BigInt(log) % 2n === 1n);
  });
  post(Deno.UnsafePointer.value(callback.pointer));
}
