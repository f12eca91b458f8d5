import { type Texture, vk } from "../../gpu/mod.ts";
import { Binder } from "./bindings.ts";
import type { Job } from "../job.ts";
import { drawsOf } from "./objects.ts";
import { scratchTexture } from "../resources/targets.ts";

/** Every light's shadow maps in one texture, which is drawn when first needed. */
export function shadowAtlas(job: Job): Texture {
  const { lighting, lighting: { maps, casters, atlasSize: size } } = job;
  if (lighting.atlas) return lighting.atlas;
  const usage = vk.ImageUsage.DepthStencilAttachment | vk.ImageUsage.Sampled;
  const target = lighting.atlas = scratchTexture(job, {
    name: "shadow maps",
    format: vk.Format.D32Sfloat,
    size,
    usage,
  });
  const draws = maps.map(({ view, size }) => {
    const binder = new Binder(job, { pass: job.spec, view, size: [size, size], drawsOn: [], arrayLayer: 0 });
    return drawsOf({ binder, colors: [], hasDepth: true, samples: 1 }, casters);
  });
  job.recorder.commands.renderPass({ depth: { target, clear: 1 } }, (pass) =>
    maps.forEach(({ x, y, size }, i) => {
      pass.setViewport({ x, y, width: size, height: size });
      pass.setScissor({ offset: { x, y }, extent: { width: size, height: size } });
      draws[i].forEach((draw) => pass.draw(draw));
    }));
  return target;
}
