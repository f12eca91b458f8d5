/** Notices an image that shows nothing of its scene. As a golden it would always pass, and test nothing. @module */
import { plural } from "../base/mod.ts";
import type { Device, OcclusionQuery } from "../gpu/mod.ts";
import type { Image } from "../image/mod.ts";
import { SCREEN } from "../scene/mod.ts";
import type { Output } from "./outputs.ts";
import type { Pass, Plan, PlannedDraw } from "./plan/plan.ts";
import { isBuiltIn } from "./plan/programs.ts";

/** A scene with more render passes than this gets no occlusion queries, and is assumed to draw something. */
const MOST_QUERIES = 64;

function drawsBesidesObjects(pass: Pass): boolean {
  if (pass.type === "scene") return pass.skybox !== undefined;
  return pass.type === "fullscreen" || pass.type === "compute";
}

function isAllBackground({ targets }: Plan, { data }: Image): boolean {
  const [red, green, blue, alpha = 0] = targets.get(SCREEN)!.clear!.map((level) => Math.round(level * 255));
  const isBackground = (step: number): boolean => {
    for (let at = 0; at < data.length; at += 4 * step) {
      if (data[at + 3] !== alpha) return false;
      if (alpha > 0 && (data[at] !== red || data[at + 1] !== green || data[at + 2] !== blue)) return false;
    }
    return true;
  };
  // Nearly every image has something in it, and checking every 499th pixel first finds that sooner.
  return isBackground(499) && isBackground(1);
}

/** Whether a draw is fully transparent. An occlusion query counts its samples although nothing shows. */
function isTransparent({ material: { alphaMode, baseColor }, program }: PlannedDraw): boolean {
  return alphaMode === "blend" && baseColor[3] === 0 && isBuiltIn(program);
}

/**
 * Finds out whether a scene's objects cover any pixel. Usually it is enough to compare the image with the background.
 * Where a skybox or another pass draws too, occlusion queries are needed.
 */
export class Coverage implements Disposable {
  /** Makes the occlusion query for one render pass. Undefined where comparing with the background is enough. */
  readonly newQuery?: () => OcclusionQuery;
  readonly #queries: OcclusionQuery[] = [];
  readonly #runs: PlannedDraw[][];

  constructor(device: Device, private readonly plan: Plan) {
    const { spec, passes } = plan;
    this.#runs = passes.flatMap((pass) => pass.type === "scene" ? pass.runs : []);
    const hasOwnResources = spec.targets.size + spec.buffers.size > 0;
    const drawsMore = hasOwnResources || passes.some(drawsBesidesObjects);
    // A scene without nodes is meant to show only its skybox or its passes, so it needs no query.
    if (!drawsMore || spec.nodes.length === 0 || this.#runs.length > MOST_QUERIES) return;
    this.newQuery = () => {
      const query = device.createOcclusionQuery();
      this.#queries.push(query);
      return query;
    };
  }

  /** The warning for a scene that covers no pixel. Call it after the commands have finished. */
  warning(outputs: Output[]): string | undefined {
    // Beside other outputs, the main image may be blank on purpose.
    const isBlank = outputs.length === 1 && outputs[0].name === "" &&
      isAllBackground(this.plan, outputs[0].value as Image);
    if (!this.#drewNothing() && !isBlank) return undefined;
    return `${this.plan.content.document.file}: the scene covers no pixel; ${this.#remedy()}`;
  }

  [Symbol.dispose](): void {
    for (const query of this.#queries) query[Symbol.dispose]();
  }

  /** False if no query was made. */
  #drewNothing(): boolean {
    if (this.#queries.length === 0) return false;
    const hasSamples = this.#queries.some((query) => query.passed());
    return !hasSamples || this.#runs.flat().every(isTransparent);
  }

  #remedy(): string {
    if (this.#runs.some((draws) => draws.length > 0)) {
      return "check where the camera looks, which way the faces point, and their size, colour and opacity";
    }
    const { content, passes } = this.plan;
    if (!passes.some(({ type }) => type === "scene")) return `check what its passes draw on "${SCREEN}"`;
    const scenes = [...content.assets.models.values()].reduce((most, { scenes }) => Math.max(most, scenes.length), 0);
    return scenes > 1
      ? `no mesh is shown, so pick another of the ${plural(scenes, "scene")} in the model`
      : "no mesh is shown";
  }
}
