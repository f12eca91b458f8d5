/** The sizes and formats of what passes draw on. @module */
import { InputError, LIMITS, plural, quote } from "../../base/mod.ts";
import {
  allPasses,
  findTarget,
  isResource,
  layerCount,
  type PassSpec,
  type SceneSpec,
  SCREEN,
  type TargetSpec,
} from "../../scene/mod.ts";
import type { Plan, PlannedTarget } from "./plan.ts";

/** Whether the last pass on the screen blends. Over a transparent background, that leaves premultiplied colours. */
function endsBlended(passes: PassSpec[]): boolean {
  const last = passes.findLast((pass) =>
    pass.type === "compute"
      ? Object.values(pass.inputs).some((input) => isResource(input) && input.source === SCREEN)
      : "target" in pass && pass.target.includes(SCREEN)
  );
  return last?.type === "scene" || (last?.type === "fullscreen" && last.alphaMode !== "opaque");
}

function withExtent(spec: SceneSpec, name: string, target: TargetSpec): PlannedTarget {
  const [width, height] = target.size ?? spec.size.map((side) => Math.max(Math.round(side * (target.scale ?? 1)), 1));
  const layers = layerCount(target);
  if (width * height * layers <= LIMITS.imagePixels) return { ...target, size: [width, height], layers };
  const extent = `${width}x${height}${layers > 1 ? ` in ${layers} layers` : ""}`;
  const problem = `${quote(name)} at ${extent} is past the limit of ${plural(LIMITS.imagePixels, "pixel")}`;
  throw new InputError(problem, { remedy: "use a smaller size" });
}

export function planTargets(spec: SceneSpec, topPasses: PassSpec[]): Pick<Plan, "targets" | "premultiplied"> {
  const passes = allPasses(topPasses);
  const premultiplied = spec.background === "transparent" && endsBlended(passes);
  // Undoing the premultiplication needs more than 8 bits. A compute pass declares the screen as rgba8, so it keeps that
  // format.
  const format = premultiplied && !passes.some(({ type }) => type === "compute") ? "rgba16f" : "rgba8";
  const levels = spec.background.startsWith("#") ? [...Uint8Array.fromHex(spec.background.slice(1)), 255] : [0];
  const screen: TargetSpec = { ...findTarget(spec, SCREEN)!, format, clear: levels.map((level) => level / 255) };
  const all = [[SCREEN, screen] as const, ...spec.targets];
  return { premultiplied, targets: new Map(all.map(([name, target]) => [name, withExtent(spec, name, target)])) };
}
