/** Scenes, models and shaders: rendered, and compared with goldens. @module */
import { hasExtension, readText } from "../../base/mod.ts";
import { mergeLimits } from "../../compare/mod.ts";
import { type Adapter, DevicePool } from "../../gpu/mod.ts";
import { deviceOptionsFor, loadScene, Renderer } from "../../render/mod.ts";
import { namesShaders } from "../../scene/mod.ts";
import { FRAGMENT_EXTENSIONS } from "../../shader/mod.ts";
import { findBlindSpots } from "../goldens/blind_spots.ts";
import { checkOutputs } from "../goldens/compare.ts";
import type { Runner } from "./kind.ts";
import { mergeRequirements, skipIfUnsupported } from "./requirements.ts";

/** Loading a scene compiles its shaders. With a model in it, loading twice would cost more than batching saves. */
async function isMostlyShaders(file: string): Promise<boolean> {
  if (!hasExtension(file, ".json")) return hasExtension(file, ...FRAGMENT_EXTENSIONS);
  const text = await readText(file).catch(() => "");
  return namesShaders(text) && !text.includes('"model"');
}

export function createRunner(adapter: Adapter): Runner {
  const devices = new DevicePool({ adapter, capacity: 2, createState: (device) => new Renderer(device) });
  return {
    async precompile(plans) {
      const loading = plans.map(async ({ file, language }) =>
        await isMostlyShaders(file) && loadScene(file, { language })
      );
      await Promise.allSettled(loading);
    },

    async run(plan) {
      const scene = await loadScene(plan.file, { language: plan.language });
      const { files, warnings } = scene;
      const requires = mergeRequirements(...plan.requires, scene.test.requires);
      const verdict = skipIfUnsupported(adapter, requires, plan.file);
      if (verdict) return { verdict, files };
      using lease = devices.acquire({ ...deviceOptionsFor(scene), ...requires });
      const rendered = await lease.state.renderLast(scene);
      const { maxDelta = 2 } = mergeLimits(plan.limits.below, scene.test.limits, ...plan.limits.above);
      const blind = findBlindSpots(rendered, maxDelta);
      const outputs = await checkOutputs(plan.name, rendered, plan, scene.test.limits);
      const ofImage = rendered.flatMap(({ warning }) => warning ?? []);
      return { verdict: blind.verdict, outputs, files, warnings: [...warnings, ...ofImage, ...blind.warnings] };
    },
  };
}
