/** What a worker does for each request, with the one adapter that it keeps. @module */
import { Bug, diagnose, EnvironmentError, InputError } from "../../base/mod.ts";
import { Adapter, DeviceLostError, TimeoutError, ValidationError } from "../../gpu/mod.ts";
import type { KindName } from "../project/cases.ts";
import { type Kind, type KindFactory, skipIfLacking } from "../kinds/kind.ts";
import type { Reply, Request, Service } from "./protocol.ts";
import { type DeviceRecord, recordOf, type Verdict } from "../reports/report.ts";

const KINDS: Record<KindName, () => Promise<{ default: KindFactory }>> = {
  scene: () => import("../kinds/scene.ts"),
  script: () => import("../kinds/script.ts"),
};

let adapter: Adapter;
let device: DeviceRecord;
const kinds: Partial<Record<KindName, Kind>> = {};

async function kindOf(name: KindName): Promise<Kind> {
  return kinds[name] ??= (await KINDS[name]()).default(adapter, device);
}

const service: { [M in keyof Service]: (...given: Parameters<Service[M]>) => Promise<ReturnType<Service[M]>> } = {
  async open({ kinds, threads, device: selector, validation }) {
    if (!Deno.env.has("LP_NUM_THREADS")) Deno.env.set("LP_NUM_THREADS", String(threads));
    await Promise.all(kinds.map((name) => KINDS[name]()));
    adapter = Adapter.open({ device: selector, validation: validation ?? "auto" });
    device = recordOf(adapter.info);
    return { device, validation: adapter.validating };
  },

  async prepare(jobs) {
    const groups = [...Map.groupBy(jobs, ({ kind }) => kind)];
    await Promise.all(groups.map(async ([name, group]) => (await kindOf(name)).prepare(group)));
    return null;
  },

  async run(job) {
    const verdict = skipIfLacking(adapter, job.requires, job.file);
    if (verdict) return { verdict };
    // However the case ends, the messages that it caused are its own and not the next one's.
    return await (await kindOf(job.kind)).run(job).finally(() => adapter.throwMessages());
  },
};

function verdictOn(thrown: unknown): Verdict {
  const error = diagnose(thrown);
  const { message, at } = error;
  if (error instanceof Bug) {
    return { status: "error", cause: "crash", message: Deno.env.get("VKGOLD_DEBUG") ? error.stack : message };
  }
  if (error instanceof ValidationError) return { status: "failed", cause: "validation", message };
  if (error instanceof TimeoutError) return { status: "error", cause: "timeout", message, at };
  if (error instanceof InputError) return { status: "error", cause: "input", message, at };
  const isMachine = error instanceof EnvironmentError && !(error instanceof DeviceLostError);
  return { status: "error", cause: isMachine ? "environment" : "crash", message };
}

export async function answer({ method, argument }: Request): Promise<Reply> {
  const result = await service[method](argument as never)
    .then((value) => ({ value }), (error) => ({ fault: verdictOn(error) }));
  return { ...result, memory: Deno.memoryUsage().rss };
}
