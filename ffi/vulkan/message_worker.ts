/** The thread that takes messages from Vulkan. See message_log.ts. @module */
import { workerData } from "node:worker_threads";
import type { DebugMessage, ListenerData } from "./message_log.ts";

const { port, posted, offsets, errorSeverity } = workerData as ListenerData;

function post(value: unknown): void {
  port.postMessage(value);
  Atomics.add(posted, 0, 1);
  Atomics.notify(posted, 0);
}

function textAt(data: Deno.PointerObject, member: string): string {
  const pointer = new Deno.UnsafePointerView(data).getPointer(offsets[member]);
  return pointer ? Deno.UnsafePointerView.getCString(pointer) : "";
}

const callback = Deno.UnsafeCallback.threadSafe(
  { parameters: ["u32", "u32", "pointer", "u64"], result: "u32" } as const,
  (severity, types, data, log) => {
    const message: DebugMessage = {
      severity,
      types,
      id: textAt(data!, "messageIdName"),
      text: textAt(data!, "message"),
    };
    post([BigInt(log), message]);
    return Number(severity === errorSeverity && BigInt(log) % 2n === 1n);
  },
);
post(Deno.UnsafePointer.value(callback.pointer));
