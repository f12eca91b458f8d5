/** The program that runs cases, in a process of its own so that a hang or a crash costs one case. @module */
import { EnvironmentError, InputError, messageOf, VkgoldError } from "../base/mod.ts";
import { Adapter, DeviceLostError, UnsupportedError, ValidationError } from "../gpu/mod.ts";
import type { KindName } from "./cases.ts";
import type { Kind, KindFactory } from "./kinds/kind.ts";
import { decodeMessage, encodeMessage, linesOf, type Reply, type Request, type Service } from "./protocol.ts";
import type { DeviceRecord, Verdict } from "./report.ts";

const KINDS: Record<KindName, () => Promise<{ default: KindFactory }>> = {
  scene: () => import("./kinds/scene.ts"),
  script: () => import("./kinds/script.ts"),
};

let adapter: Adapter;
let device: DeviceRecord;
const kinds: Partial<Record<KindName, Kind>> = {};

async function kindOf(name: KindName): Promise<Kind> {
  return kinds[name] ??= (await KINDS[name]()).default(adapter, device);
}

const service: { [M in keyof Service]: (...given: Parameters<Service[M]>) => Promise<ReturnType<Service[M]>> } = {
  async open({ kinds, validation = "auto", ...choice }) {
    adapter = Adapter.open({ ...choice, validation });
    const { name, driver, driverVersion } = adapter.info;
    device = { name, driver, version: driverVersion };
    await Promise.all(kinds.map((name) => KINDS[name]()));
    return { device, validation: adapter.validation };
  },

  async prepare(jobs) {
    const groups = [...Map.groupBy(jobs, ({ kind }) => kind)];
    await Promise.all(groups.map(async ([name, group]) => (await kindOf(name)).prepare(group)));
    return null;
  },

  async run(job) {
    adapter.require(job.requires);
    return await (await kindOf(job.kind)).run(job);
  },
};

function verdictOn(error: unknown): Verdict {
  // `using` wraps an error if disposal fails too; the first one is the cause.
  while (error instanceof SuppressedError) error = error.suppressed;
  if (!(error instanceof VkgoldError)) {
    const stack = Deno.env.get("VKGOLD_DEBUG") && error instanceof Error ? `\n${error.stack}` : "";
    const message = `${messageOf(error)}; this is a bug in vkgold, and VKGOLD_DEBUG=1 shows where${stack}`;
    return { status: "error", cause: "crash", message };
  }
  const { message, at } = error;
  if (error instanceof UnsupportedError) return { status: "skipped", cause: "unsupported", message };
  if (error instanceof ValidationError) return { status: "failed", cause: "validation", message };
  if (error instanceof InputError) return { status: "error", cause: "input", message, at };
  const isMachine = error instanceof EnvironmentError && !(error instanceof DeviceLostError);
  return { status: "error", cause: isMachine ? "environment" : "crash", message };
}

/** A thread of its own notices that the parent is gone even while this one is stuck in the driver. */
function dieWithParent(): void {
  const code = `setInterval(() => Deno.ppid !== ${Deno.ppid} && Deno.kill(-Deno.pid, "SIGKILL"), 100);`;
  new Worker(`data:text/javascript,${encodeURIComponent(code)}`, { type: "module" });
}

function send(reply: Reply): void {
  const bytes = encodeMessage(reply);
  for (let done = 0; done < bytes.length;) done += Deno.stdout.writeSync(bytes.subarray(done));
}

async function serve(line: string): Promise<void> {
  const { method, argument } = decodeMessage<Request>(line);
  const answer = await service[method](argument as never)
    .then((value) => ({ value }), (error) => ({ fault: verdictOn(error) }));
  send({ ...answer, memory: Deno.memoryUsage().rss });
}

dieWithParent();
// Requests come one at a time. Reading goes on meanwhile, because the end of input means that the parent is gone.
for await (const line of linesOf(Deno.stdin.readable)) serve(line);
Deno.kill(Deno.build.os === "windows" ? Deno.pid : -Deno.pid, "SIGKILL");
