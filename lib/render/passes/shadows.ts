import type { ShadowPass } from "../plan/plan.ts";
import { shadowAtlas } from "../resources/targets.ts";
import { Binder } from "./bindings.ts";
import type { RenderContext } from "./context.ts";
import { prepareDraws } from "./draws.ts";

export function recordShadows(context: RenderContext, { maps }: ShadowPass): void {
  const target = shadowAtlas(context, context.plan.lighting.atlasSize);
  const draws = maps.map((map) =>
    prepareDraws({ binder: new Binder(context, map), colors: [], hasDepth: true, samples: 1 }, map.draws)
  );
  context.recorder.commands.renderPass(
    { depth: { target, clear: 1 } },
    (pass) =>
      maps.forEach(({ x, y, size: [width, height] }, i) => {
        pass.setViewport({ x, y, width, height });
        pass.setScissor({ offset: { x, y }, extent: { width, height } });
        for (const draw of draws[i]) pass.draw(draw);
      }),
  );
}
