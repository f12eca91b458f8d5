/** What shaders are given: the library's own descriptors and constants, and the inputs that a scene names. @module */
import { mat4 } from "wgpu-matrix";
import { quote } from "../../base/mod.ts";
import {
  type Bindable,
  type Bindings,
  type BufferRange,
  placeOf,
  type SampledTexture,
  type Texture,
} from "../../gpu/mod.ts";
import { type ImageSource, positionOf, radians, type ResourceSpec, type Sampler, samplerOf } from "../../scene/mod.ts";
import { type Binding, packValue, type ShaderValue } from "../../shader/mod.ts";
import { describeShadowMap } from "../plan/lights.ts";
import { describeMaterial, texturesOf } from "../plan/materials.ts";
import type { Plan, Program, Viewport } from "../plan/plan.ts";
import { shadowAtlas, type Target } from "../resources/targets.ts";
import { CLAMPED, placeholder, samplerFor, textureOf } from "../resources/textures.ts";
import { BACKDROP, cubeMapKey, FILTERED, type RenderContext } from "./context.ts";
import { comparing, hasShadows, shadowSampler, type Specialized, specializeProgram } from "./specialize.ts";

interface Bound extends Pick<Specialized, "shaders" | "constants" | "layout"> {
  bindings: Bindings;
  push?: Uint8Array;
}

/**
 * The contents of the uniform block VgFrame. If a cube target lights the material, the environment's intensity and
 * rotation are already in that target, and are left out here.
 */
function describeFrame(plan: Plan, { view, size, depthRange }: Viewport, litByTarget: boolean): ShaderValue {
  const { spec, content, lighting } = plan;
  const { intensity, rotation } = litByTarget ? { intensity: 1, rotation: 0 } : spec.environment;
  const color = (!litByTarget && content.environment.color?.slice(0, 3)) || [1, 1, 1];
  const isOrthographic = view.projection[11] === 0;
  const viewProjection = mat4.multiply(view.projection, view.view);
  return {
    view: view.view,
    projection: view.projection,
    viewProjection,
    inverseViewProjection: mat4.inverse(viewProjection),
    cameraPosition: positionOf(view.world),
    time: spec.time,
    resolution: size,
    exposure: spec.exposure,
    lightCount: lighting.lights.length,
    environmentColor: color.map((channel) => channel * intensity),
    environmentBlur: spec.environment.blur,
    environmentTurn: [Math.cos(radians(rotation)), Math.sin(radians(rotation))],
    depthRange: depthRange ?? [0, 0],
    eye: isOrthographic ? view.world.subarray(8, 12) : view.world.subarray(12),
  };
}

/**
 * Supplies the descriptors of the programs of one pass. Binding may record uploads, clears and the making of mipmaps,
 * so it must happen before the render pass begins.
 */
export class Binder {
  readonly #uploads = new Map<string, BufferRange>();

  constructor(readonly context: RenderContext, readonly viewport: Viewport) {}

  /** `source` is for the built-in shaders that turn one image into another. */
  bind(program: Program, source?: SampledTexture): Bound {
    const { recorder, topLevel } = this.context;
    const { shaders, constants, layout, ours, inputs } = specializeProgram(this.context, this.viewport, program);
    const bindings: Bindings = {};
    for (const binding of ours) {
      const isSource = binding.name === "vgSource" && source;
      bindings[placeOf(binding)] = isSource ? source : this.#libraryDescriptor(binding, program);
    }
    for (const [binding, bytes] of inputs.blocks) bindings[placeOf(binding)] = recorder.upload(bytes);
    for (const [binding, resource] of inputs.resources) {
      const bound = this.#resource(binding, resource);
      bindings[placeOf(binding)] = bound;
      if (binding.image?.depth) layout[placeOf(binding)] = comparing((bound as SampledTexture).sampler);
    }
    for (const binding of inputs.structures) bindings[placeOf(binding)] = topLevel!();
    return { shaders, bindings, layout, constants, push: inputs.push };
  }

  #error(problem: string, remedy?: string): Error {
    return this.context.plan.content.document.error(this.viewport.spec, [], problem, remedy);
  }

  #target(name: string): Target {
    if (!this.viewport.drawsOn.includes(name)) return this.context.targets.get(name)!;
    const remedy = 'draw on another target, or leave out the nodes that read it with "excludeTags"';
    throw this.#error(`the pass reads ${quote(name)} while it draws on it`, remedy);
  }

  /** An image, or the target of this name, with its sampler. */
  #sampled(source: ImageSource | string, srgb: boolean, sampling: Sampler): SampledTexture {
    const { context } = this;
    if (typeof source !== "string") {
      return { texture: textureOf(context, source, srgb, sampling), sampler: samplerFor(context, sampling) };
    }
    const target = this.#target(source);
    if (!target.canFilter) sampling = { ...sampling, magFilter: "nearest", minFilter: "nearest", mipFilter: "nearest" };
    return { texture: target.forReading(context.recorder), sampler: samplerFor(context, sampling) };
  }

  #resource({ kind, image, access }: Binding, resource: ResourceSpec): Bindable {
    const { context, context: { recorder } } = this;
    const { source, srgb } = resource;
    if (!image) return context.buffers.get(source as string)!;
    if (kind === "storage-image") {
      const target = this.#target(source as string);
      return (access === "read" ? target.forReading(recorder) : target.forWriting(recorder)).view({ mipLevels: 1 });
    }
    if (typeof source === "string" && context.targets.has(source)) {
      return this.#sampled(source, false, samplerOf(resource, true));
    }
    const images = [source].flat().map((file) => context.plan.content.assets.images.get(file)!);
    const sampling = samplerOf(resource, false);
    if (image.dimension !== "cube") return this.#sampled(images[0], srgb, sampling);
    return { texture: context.textures.get(cubeMapKey(images, srgb))!, sampler: samplerFor(context, sampling) };
  }

  #libraryDescriptor({ name, block }: Binding, { material, stretch }: Program): Bindings[string] {
    const { context, context: { plan, recorder } } = this;
    const { lights, maps, atlasSize } = plan.lighting;
    const { images } = plan.content.environment;
    const probe = material?.environment;
    const upload = (value: () => ShaderValue, variant: string = ""): BufferRange =>
      this.#uploads.getOrInsertComputed(
        block!.name + variant,
        () => recorder.upload(packValue(block!, value(), { partial: true })),
      );
    const clamped = (texture: Texture): SampledTexture => ({ texture, sampler: samplerFor(context, CLAMPED) });

    switch (block?.name ?? name) {
      case "VgFrame":
        return upload(() => describeFrame(plan, this.viewport, probe !== undefined), probe && " probe");
      // Both lists end in a dummy element, since a buffer cannot be empty.
      case "VgLights":
        return upload(() => ({ vgLights: [...lights, {}] }));
      case "VgShadowMaps":
        return upload(() => ({ vgShadowMaps: [...maps.map((map) => describeShadowMap(map, atlasSize)), {}] }));
      case "vgShadowAtlas":
        return {
          texture: hasShadows(plan, this.viewport) ? shadowAtlas(context, atlasSize) : placeholder(context, "depth"),
          sampler: shadowSampler(context),
        };
      case "vgEnvironment":
        if (probe) return clamped(this.#target(probe).filtered!);
        return clamped(images ? context.textures.get(FILTERED)! : placeholder(context, "cube"));
      case "vgBackdrop":
        return clamped(
          this.viewport.backdrop === "reads" ? context.textures.get(BACKDROP)! : placeholder(context, "2d"),
        );
      case "vgSharp":
        return clamped(images ? context.textures.get(cubeMapKey(images, true))! : placeholder(context, "cube"));
    }
    if (material && block?.name === "VgMaterial") {
      return recorder.upload(packValue(block, describeMaterial(material, block, stretch), { partial: true }));
    }
    if (material && name === "vgTextures") {
      const own = texturesOf(material).map(({ image, srgb, sampler }) => this.#sampled(image, srgb, sampler));
      return own.length > 0 ? own : [clamped(placeholder(context, "2d"))];
    }
    throw this.#error(`only the shaders of a material or a scene pass can use ${quote(name)}`);
  }
}
