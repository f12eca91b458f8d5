/** What shaders are given: the library's own descriptors and constants, and the inputs that a scene names. @module */
import { mat4 } from "wgpu-matrix";
import { quote } from "../../base/mod.ts";
import {
  type Bindable,
  type BindingOverride,
  type Bindings,
  type BufferRange,
  type Constants,
  type SampledTexture,
  type Texture,
  vk,
} from "../../gpu/mod.ts";
import {
  type ImageSource,
  positionOf,
  radians,
  type ResourceSpec,
  type Sampler,
  samplerOf,
  SCREEN,
} from "../../scene/mod.ts";
import { type Binding, packValue, type Shader, type ShaderValue } from "../../shader/mod.ts";
import { ENVIRONMENT_KINDS } from "../load/environment.ts";
import { gatherInputs, type InputOwner, isOurs } from "../load/inputs.ts";
import { describeShadowMap } from "../plan/lights.ts";
import { describeMaterial, texturesOf } from "../plan/materials.ts";
import type { Plan, Program, Viewport } from "../plan/plan.ts";
import { shadowAtlas, type Target } from "../resources/targets.ts";
import { CLAMPED, placeholder, samplerFor, textureOf } from "../resources/textures.ts";
import { BACKDROP, cubeMapKey, FILTERED, type RenderContext } from "./context.ts";

/** In the order of the shaders' VG_TONEMAP. */
const TONEMAPS = ["none", "neutral", "aces"];

interface Bound {
  /** Those of the program, with the constants of the scene. */
  shaders: Shader[];
  /** The library's own. */
  constants: Constants;
  layout: Record<string, BindingOverride>;
  bindings: Bindings;
  push?: Uint8Array;
}

/** As the shaders' VgFrame. A cube target that lights a material holds its light already scaled and turned. */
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

/** A sampler that compares depth is made immutable, since a portability driver may take no other. */
function comparing({ sampler }: SampledTexture): vk.SamplerCreateInfo {
  return { ...sampler.info, compareEnable: true, compareOp: vk.CompareOp.LessOrEqual };
}

/**
 * Binds programs to what earlier passes have made. It may record uploads, clears and the making of mipmaps, so it has
 * to be asked before the render pass begins.
 */
export class Binder {
  readonly #uploads = new Map<string, BufferRange>();

  constructor(readonly context: RenderContext, readonly viewport: Viewport) {}

  /** `source` is for the built-in shaders that turn one image into another. */
  bind(program: Program, source?: SampledTexture): Bound {
    const { recorder, topLevel, plan: { content, spec } } = this.context;
    const { size: resolution, iteration, arrayLayer, drawsOn } = this.viewport;
    const uses = program.shaders.filter((use): use is [Shader, InputOwner] => use[1] !== undefined);
    const onScreen = drawsOn[0] === SCREEN;
    const inputs = gatherInputs(content, spec, uses, { resolution, iteration, arrayLayer, onScreen });
    const shaders = program.shaders.map(([shader]) => inputs.shaders.get(shader) ?? shader);
    const interfaces = shaders.map((shader) => shader.interface);

    const bindings: Bindings = {};
    const layout: Bound["layout"] = {};
    const give = (binding: Binding, value: Bindings[string]): void => {
      const place = `${binding.set}.${binding.binding}`;
      bindings[place] = value;
      if (Array.isArray(value)) layout[place] = { count: value.length };
      else if (binding.image?.depth) layout[place] = { sampler: comparing(value as SampledTexture) };
    };
    const ours = interfaces.flatMap(({ bindings }) => bindings).filter((binding) => binding.used && isOurs(binding));
    // Stages share what they both declare.
    for (const binding of new Map(ours.map((each) => [each.block?.name ?? each.name, each])).values()) {
      give(binding, binding.name === "vgSource" && source ? source : this.#libraryDescriptor(binding, program));
    }
    for (const [binding, bytes] of inputs.blocks) give(binding, recorder.upload(bytes));
    for (const [binding, resource] of inputs.resources) give(binding, this.#resource(binding, resource));
    for (const binding of inputs.structures) give(binding, topLevel!());

    const offered: Constants = {
      VG_TONEMAP: TONEMAPS.indexOf(spec.tonemap),
      VG_ON_SCREEN: onScreen,
      VG_ENVIRONMENT: ENVIRONMENT_KINDS.indexOf(program.material?.environment ? "map" : content.environment.kind),
      VG_SHADOWS: this.#hasShadows,
      VG_TRANSPARENT: onScreen && spec.background === "transparent",
      VG_BEHIND_GLASS: this.viewport.backdrop === "draws",
      ...program.constants,
    };
    const declared = interfaces.flatMap(({ constants }) => constants).filter(({ name }) =>
      Object.hasOwn(offered, name)
    );
    const constants = Object.fromEntries(declared.map(({ name }) => [name, offered[name]]));
    return { shaders, bindings, layout, constants, push: inputs.push };
  }

  /** The atlas cannot be read while it is drawn. */
  get #hasShadows(): boolean {
    return this.context.plan.lighting.maps.length > 0 && !this.viewport.isShadowMap;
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
      // The last, empty elements are there because a buffer cannot be empty.
      case "VgLights":
        return upload(() => ({ vgLights: [...lights, {}] }));
      case "VgShadowMaps":
        return upload(() => ({ vgShadowMaps: [...maps.map((map) => describeShadowMap(map, atlasSize)), {}] }));
      case "vgShadowAtlas":
        return {
          texture: this.#hasShadows ? shadowAtlas(context, atlasSize) : placeholder(context, "depth"),
          sampler: samplerFor(context, { ...CLAMPED, mipFilter: "none" }),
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
