import { Device, type DeviceOptions, SHADER_FEATURES } from "../gpu/mod.ts";
import type { Image } from "../image/mod.ts";
import {
  allPasses,
  findTarget,
  isResource,
  type PassSpec,
  type Picture,
  type SceneSpec,
  SCREEN,
  type Stage,
  type TargetSpec,
} from "../scene/mod.ts";
import { Cache } from "./resources/cache.ts";
import { mainShot } from "./plan/camera.ts";
import type { SceneContent } from "./load/content.ts";
import type { Job } from "./job.ts";
import { lightsOf, planLighting } from "./plan/lights.ts";
import type { LoadOptions, RenderOptions } from "./options.ts";
import { type Output, outputTargets, readOutputs } from "./outputs.ts";
import { stepsOf } from "./passes/passes.ts";
import { Recorder } from "./resources/recorder.ts";
import { contentOf, loadScene, type Scene } from "./load/scene.ts";
import { Target } from "./resources/targets.ts";

/** A long simulation is submitted in parts of this many steps, so that its commands never fill the memory. */
const STEPS_AT_ONCE = 1024;

/** It comes after the scene's own passes, whose buffers and targets materials may need. */
const DEBUG_PASS: PassSpec = { type: "scene", target: [SCREEN], clear: true, skybox: false, inputs: {} };

/** What materials and users' shaders can use, where a device has it. */
const WELCOME_FEATURES = [
  "largePoints",
  "fragmentStoresAndAtomics",
  "vertexPipelineStoresAndAtomics",
  "shaderStorageImageExtendedFormats",
  ...SHADER_FEATURES,
];

/** What to open a device with, so that it can draw `scene`, or any scene that requires nothing. */
export function deviceOptionsFor(scene?: Scene): Pick<DeviceOptions, "features" | "extensions" | "optionalFeatures"> {
  return { ...scene?.test.requires, optionalFeatures: WELCOME_FEATURES };
}

function picturesOf({ assets, environment }: SceneContent, { objects }: Stage): Set<Picture> {
  const materials = new Set(objects.map(({ material }) => material));
  const images = [...materials].flatMap(({ textures }) => Object.values(textures).map((texture) => texture?.image));
  return new Set([
    ...images.filter((image) => typeof image === "object"),
    ...assets.pictures.values(),
    ...environment.pictures ?? [],
  ]);
}

/** Whether the last pass on a transparent screen blends, which leaves colours multiplied by their alpha. */
function endsPremultiplied({ background }: SceneSpec, passes: PassSpec[]): boolean {
  const last = allPasses(passes).findLast((pass) =>
    pass.type === "compute"
      ? Object.values(pass.inputs).some((input) => isResource(input) && input.source === SCREEN)
      : "target" in pass && pass.target.includes(SCREEN)
  );
  const blends = last?.type === "scene" || (last?.type === "fullscreen" && last.alphaMode !== "opaque");
  return background === "transparent" && blends;
}

function screenOf(spec: SceneSpec, passes: PassSpec[], premultiplied: boolean): TargetSpec {
  const levels = spec.background.startsWith("#") ? [...Uint8Array.fromHex(spec.background.slice(1)), 255] : [0];
  // Dividing by a small alpha needs more than 8 bits. But a compute shader counts on the format.
  const format = premultiplied && !allPasses(passes).some(({ type }) => type === "compute") ? "rgba16f" : "rgba8";
  return { ...findTarget(spec, SCREEN)!, format, clear: levels.map((level) => level / 255) };
}

/**
 * Draws scenes on a device. It keeps on the GPU what its last picture needed, so the frames of one scene upload
 * nothing twice, and a scene that is no longer drawn leaves nothing behind. No picture depends on an earlier one.
 */
export class Renderer implements Disposable {
  readonly #device: Device;
  readonly #cache = new Cache();

  /** The device, opened with {@link deviceOptionsFor}, has to outlive it. */
  constructor(device: Device) {
    this.#device = device;
  }

  /** The main picture, named "", and then the scene's other outputs. Calls may overlap. */
  async render(scene: Scene, options: RenderOptions = {}): Promise<Output[]> {
    const content = contentOf(scene);
    const spec = content.specFor(options);
    const stage = content.stageFor(spec, options);
    const decoding = [...picturesOf(content, stage)].map(async (picture) => [picture, await picture.decode()] as const);
    const images = new Map(await Promise.all(decoding));
    const shot = mainShot(scene, spec, stage, options);
    const lighting = planLighting(
      lightsOf(spec, stage, content.environment, shot.world),
      stage.objects,
      options.shadows,
    );
    const { debug } = options;
    const parts = { device: this.#device, cache: this.#cache, content, spec, stage, debug, shot, lighting, images };
    const [, ...outputs] = await Promise.all(this.#submit({ ...parts, targets: new Map(), buffers: new Map() } as Job));
    return outputs as Output[];
  }

  /** Frees what the last picture needed. The renderer can still be used. */
  release(): void {
    this.#cache[Symbol.dispose]();
  }

  /** Frees all that it holds. */
  [Symbol.dispose](): void {
    this.release();
  }

  /** Nothing in here waits for a promise, so overlapping calls reach the queue one after the other. */
  #submit(job: Job): Promise<Output | void>[] {
    const { device, spec, content } = job;
    const passes = job.debug ? [...spec.passes, DEBUG_PASS] : spec.passes;
    const premultiplied = endsPremultiplied(spec, passes);
    using owned = new DisposableStack();
    for (const [name, target] of [[SCREEN, screenOf(spec, passes, premultiplied)] as const, ...spec.targets]) {
      job.targets.set(name, new Target(job, name, target));
    }
    for (const [name, { data }] of content.assets.buffers) {
      const most = device.adapter.limits.maxStorageBufferRange;
      if (data.byteLength > most) {
        throw content.document.error(spec, ["buffers", name], `this device binds at most ${most} bytes of a buffer`);
      }
      job.buffers.set(name, owned.use(device.createBuffer({ name, data })));
    }

    const submit = (steps: (() => void)[], block?: boolean): Promise<void> =>
      Recorder.submit(device, (recorder) => {
        job.recorder = recorder;
        for (const step of steps) step();
      }, block);
    try {
      const steps = [];
      for (const step of stepsOf(job, passes)) if (steps.push(step) === STEPS_AT_ONCE) submit(steps.splice(0), true);
      steps.push(() => outputTargets(job).forEach((name) => job.targets.get(name)!.forReading()));
      const results = [submit(steps), ...readOutputs(job, premultiplied)];
      this.#cache.sweep();
      return results;
    } catch (error) {
      // The commands that would have filled what is new in the cache were never submitted.
      this.release();
      throw error;
    }
  }
}

/**
 * Renders a scene file, a model or a shader on a device of its own, and returns the main picture.
 *
 * @example
 * ```ts
 * import { render } from "@vkgold/vkgold";
 *
 * const { width, height, data } = await render("scenes/assets/vase.glb", { size: [64, 64] });
 * ```
 */
export async function render(
  file: string,
  options: LoadOptions & RenderOptions & Pick<DeviceOptions, "device" | "validation"> = {},
): Promise<Image> {
  const scene = await loadScene(file, options);
  using device = Device.open({ ...deviceOptionsFor(scene), device: options.device, validation: options.validation });
  using renderer = new Renderer(device);
  const [{ value }] = await renderer.render(scene, options);
  return value as Image;
}
