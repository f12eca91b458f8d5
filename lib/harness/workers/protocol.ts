/** What the harness and its workers say to each other, as lines on a worker's standard input and output. @module */
import type { vk } from "../../gpu/mod.ts";
import type { TargetEnv } from "../../shader/mod.ts";
import type { Case, KindName } from "../project/cases.ts";
import type { Judgement } from "../goldens/compare.ts";
import type { DeviceRecord, Verdict } from "../reports/report.ts";
import type { Limits } from "../project/rules.ts";

/** Sets our lines apart from whatever a driver or layer prints. */
export const MARK = "vkgold-message ";

export interface DeviceChoice {
  device?: string;
  validation?: boolean;
}

export interface Job extends Case {
  goldenFolder: string;
  /** The limits that the scene's own override, and those that override the scene's. */
  limits: { below?: Limits; above: Limits[] };
  requires: vk.Needs;
  targetEnv?: TargetEnv;
  keepActual: boolean;
}

export interface Outcome {
  /** Absent if the judgements decide. */
  verdict?: Verdict;
  judgements?: Judgement[];
  warnings?: string[];
  /** The files that the case read, if it could be loaded. */
  files?: string[];
}

/** What a worker does on request. */
export interface Service {
  /** Loads the code for these kinds of case, and opens the device, with so many threads if it is lavapipe. */
  open(request: DeviceChoice & { kinds: KindName[]; threads: number }): { device: DeviceRecord; validation: boolean };
  /** Compiles the shaders of many cases at once, into the cache. */
  prepare(jobs: Job[]): null;
  run(job: Job): Outcome;
}

export interface Request {
  method: keyof Service;
  argument: unknown;
}

export interface Reply {
  value?: unknown;
  /** What the request threw. */
  fault?: Verdict;
  /** The worker's resident bytes. */
  memory: number;
}

export function encodeMessage(message: Request | Reply): Uint8Array {
  const json = JSON.stringify(
    message,
    (_, value) => value instanceof Uint8Array ? { base64: value.toBase64() } : value,
  );
  return new TextEncoder().encode(`\n${MARK}${json}\n`);
}

export function decodeMessage<Message extends Request | Reply>(line: string): Message {
  const revive = (_: string, value?: { base64?: string }): unknown =>
    value?.base64 === undefined ? value : Uint8Array.fromBase64(value.base64);
  return JSON.parse(line.slice(MARK.length), revive);
}

export async function* linesOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let rest = "";
  for await (const chunk of stream) {
    const lines = decoder.decode(chunk, { stream: true }).split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    yield* lines.filter(Boolean);
  }
  if (rest && !rest.startsWith(MARK)) yield rest;
}
