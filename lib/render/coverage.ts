/** Notices an image that shows nothing of its scene, which as a golden would pass for ever. @module */
import { plural } from "../base/mod.ts";
import type { Image } from "../image/mod.ts";
import { SCREEN } from "../scene/mod.ts";
import type { Plan } from "./plan/plan.ts";

/** Past this many render passes of objects, a scene is taken to draw something. */
const MOST_QUERIES = 64;

const runsOf = ({ passes }: Plan) => passes.flatMap((pass) => pass.type === "scene" ? pass.runs : []);

/** Whether the image alone cannot tell, since a skybox or another pass draws too. Then occlusion queries have to. */
export function needsQueries(plan: Plan): boolean {
  const { spec, passes, targets } = plan;
  const drawsMore = targets.size > 1 || spec.buffers.size > 0 ||
    passes.some((pass) => pass.type === "scene" ? pass.skybox : pass.type === "fullscreen" || pass.type === "compute");
  const runs = runsOf(plan).length;
  return drawsMore && spec.nodes.length > 0 && runs > 0 && runs <= MOST_QUERIES;
}

function isAllBackground({ targets }: Plan, { data }: Image): boolean {
  const [red, green, blue, alpha = 0] = targets.get(SCREEN)!.clear!.map((level) => Math.round(level * 255));
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] !== alpha) return false;
    if (alpha > 0 && (data[at] !== red || data[at + 1] !== green || data[at + 2] !== blue)) return false;
  }
  return true;
}

function remedyFor(plan: Plan): string {
  if (plan.passes.some(({ type }) => type === "scene") === false) return `check that a pass draws on "${SCREEN}"`;
  if (runsOf(plan).some((draws) => draws.length > 0)) {
    return "check where the camera looks, which way the faces point, and their size, colour and opacity";
  }
  const scenes = Math.max(0, ...plan.content.assets.models.values().map(({ scenes }) => scenes.length));
  return scenes > 1
    ? `no mesh is shown, so pick another of the model's ${plural(scenes, "scene")}`
    : "no mesh is shown";
}

/**
 * A warning, if the scene covers no pixel. `image` is the main image, unless the scene has other outputs and may leave
 * it blank on purpose. `passed` is what the occlusion queries said, if there were any.
 */
export function coverageWarning(plan: Plan, image: Image | undefined, passed: boolean | undefined): string | undefined {
  // Queries count the samples of what blends with an alpha of 0 too.
  const isClear = passed &&
    runsOf(plan).flat().every(({ material: { alphaMode, baseColor, spec }, program }) =>
      alphaMode === "blend" && baseColor[3] === 0 && !spec?.fragment && program.shaders.every(([, owner]) => !owner)
    );
  const isEmpty = passed === false || isClear || (image && isAllBackground(plan, image));
  return isEmpty ? `${plan.content.document.file}: the scene covers no pixel; ${remedyFor(plan)}` : undefined;
}
