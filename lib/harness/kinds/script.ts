/** AmberScript and VkScript: they hold their own expectations, and need no golden. @module */
import { loadScript, precompileScripts, ScriptRunner } from "../../amber/mod.ts";
import type { Adapter } from "../../gpu/mod.ts";
import { encodePng, type Image } from "../../image/mod.ts";
import type { Judgement } from "../judge.ts";
import { outputStem } from "../names.ts";
import type { Job } from "../protocol.ts";
import type { Kind } from "./kind.ts";

/** Later failures of a script mostly show the same picture again. */
const MOST_PICTURES = 8;

async function judgementOf(job: Job, line: number, message: string, picture?: Image): Promise<Judgement> {
  const name = `line ${line}`;
  return {
    check: { name, status: "different", line, message: `${job.file}:${line}: ${message}` },
    stem: outputStem(job.name, name),
    files: picture ? { actual: await encodePng(picture) } : {},
  };
}

export default function scriptKind(adapter: Adapter): Kind {
  const runner = new ScriptRunner(adapter);
  return {
    async prepare(jobs) {
      for (const [targetEnv, group] of Map.groupBy(jobs, (job) => job.targetEnv)) {
        await precompileScripts(group.map(({ file }) => file), { targetEnv });
      }
    },

    async run(job) {
      const script = await loadScript(job.file, { targetEnv: job.targetEnv });
      const { files } = script;
      const { skipped, failures } = await runner.run(script);
      if (skipped) return { verdict: { status: "skipped", cause: "unsupported", message: skipped }, files };
      // Within REPEAT, one line can fail many times.
      const firstByLine = [...Map.groupBy(failures, ({ line }) => line).values()].map(([first]) => first);
      const judgements = await Promise.all(
        firstByLine.map(({ line, message, picture }, i) =>
          judgementOf(job, line, message, i < MOST_PICTURES ? picture : undefined)
        ),
      );
      return { judgements, files };
    },
  };
}
