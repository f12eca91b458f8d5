/** AmberScript and VkScript: they hold their own expectations, and need no golden. @module */
import { type Failure, loadScript, precompileScripts, ScriptRunner, warningsOf } from "../../amber/mod.ts";
import type { Adapter } from "../../gpu/mod.ts";
import { encodePng } from "../../image/mod.ts";
import type { Judgement } from "../goldens/compare.ts";
import { outputStem } from "../goldens/names.ts";
import type { Job } from "../workers/protocol.ts";
import { mergeRequirements } from "../project/rules.ts";
import type { Kind } from "./kind.ts";

async function judgementOf(job: Job, { line, message, image }: Failure): Promise<Judgement> {
  const name = `line ${line}`;
  return {
    check: { name, status: "different", line, message: `${job.file}:${line}: ${message}` },
    stem: outputStem(job.name, name),
    files: image ? { actual: await encodePng(image) } : {},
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
      const requires = { ...script.requires, ...mergeRequirements(script.requires, job.requires) };
      const { skipped, failures } = await runner.run({ ...script, requires });
      if (skipped) return { verdict: { status: "skipped", cause: "unsupported", message: skipped }, files };
      const judgements = await Promise.all(failures.map((failure) => judgementOf(job, failure)));
      return { judgements, files, warnings: warningsOf(script) };
    },
  };
}
