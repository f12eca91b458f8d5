/** Scenes, models and shaders: rendered, and held against goldens. @module */
import { hasExtension, readText } from "../../base/mod.ts";
import { type Adapter, Device } from "../../gpu/mod.ts";
import { deviceOptionsFor, loadScene, Renderer, type Scene } from "../../render/mod.ts";
import { judge, type Judgement } from "../goldens/compare.ts";
import { outputStem } from "../goldens/names.ts";
import type { Job } from "../workers/protocol.ts";
import type { DeviceRecord } from "../reports/report.ts";
import { mergeLimits, mergeRequirements } from "../project/rules.ts";
import { type Kind, skipIfLacking } from "./kind.ts";

/** Loading a scene compiles its shaders. With a model in it, loading twice would cost more than batching saves. */
async function isMostlyShaders(file: string): Promise<boolean> {
  if (!hasExtension(file, ".json")) return hasExtension(file, ".frag");
  const text = await readText(file).catch(() => "");
  return /"(shader|vertex|fragment)"/.test(text) && !text.includes('"model"');
}

export default function sceneKind(adapter: Adapter, device: DeviceRecord): Kind {
  const usual = deviceOptionsFor();
  let shared: Renderer | undefined;

  async function judgeScene(renderer: Renderer, scene: Scene, job: Job): Promise<Judgement[]> {
    const outputs = await renderer.render(scene);
    const limits = mergeLimits(job.limits.below, scene.test.limits, ...job.limits.above);
    const standard = { ...job, limits, device };
    return await Promise.all(
      outputs.map(({ name, value }) => judge(name, value, outputStem(job.name, name), standard)),
    );
  }

  return {
    async prepare(jobs) {
      const worthIt = await Promise.all(jobs.map(({ file }) => isMostlyShaders(file)));
      await Promise.allSettled(jobs.filter((_, i) => worthIt[i]).map(({ file }) => loadScene(file)));
    },

    async run(job) {
      const scene = await loadScene(job.file);
      const { files, warnings } = scene;
      const requires = mergeRequirements(job.requires, scene.test.requires);
      const verdict = skipIfLacking(adapter, requires, job.file);
      if (verdict) return { verdict, files };
      if (requires.features.length + requires.extensions.length === 0) {
        shared ??= new Renderer(Device.open({ adapter, ...usual }));
        return { judgements: await judgeScene(shared, scene, job), files, warnings };
      }
      // A device of its own, so that no other case finds these features enabled.
      using own = Device.open({ adapter, ...usual, ...requires });
      using renderer = new Renderer(own);
      return { judgements: await judgeScene(renderer, scene, job), files, warnings };
    },
  };
}
