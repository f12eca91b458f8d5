/** What the harness and its workers say to each other, as lines on a worker's standard input and output. @module */
import type { CasePlan, Outcome } from "../kinds/kind.ts";
import type { DeviceRecord } from "../project/drivers.ts";
import type { Fault } from "../results/result.ts";

/** Sets our lines apart from whatever a driver or layer prints. */
export const MARK = "vkgold-message ";

/**
 * Whether a line is ordinary output. An unfinished last line is kept only then, since half a message cannot be decoded.
 */
export const isPrinted = (line: string): boolean => !line.startsWith(MARK);

export interface DeviceChoice {
  device?: string | number;
  validation?: boolean;
}

/** What a worker does on request. */
export interface Service {
  /** Loads these kinds of case. If one needs a device it opens the adapter, with so many threads if that is lavapipe. */
  open(request: DeviceChoice & { kinds: string[]; threads: number }): { device?: DeviceRecord; validation: boolean };
  precompile(plans: CasePlan[]): null;
  run(plan: CasePlan): Outcome;
}

export interface Request {
  method: keyof Service;
  argument: unknown;
}

export interface Reply<Value = unknown> {
  value?: Value;
  /** Why there is no value. */
  failure?: Fault;
  /** The worker's resident bytes. */
  memory?: number;
}

export function encodeMessage(message: Request | Reply): Uint8Array {
  const replace = (_: string, value: unknown): unknown =>
    value instanceof Uint8Array ? { base64: value.toBase64() } : value;
  return new TextEncoder().encode(`\n${MARK}${JSON.stringify(message, replace)}\n`);
}

export function decodeMessage<Message extends Request | Reply>(line: string): Message {
  const revive = (_: string, value?: { base64?: string }): unknown =>
    value?.base64 === undefined ? value : Uint8Array.fromBase64(value.base64);
  return JSON.parse(line.slice(MARK.length), revive);
}
