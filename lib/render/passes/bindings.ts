/** What shaders are given: the library's own descriptors and constants, and the inputs that a scene names. @module */
import { mat4 } from "wgpu-matrix";
import { quote } from "../../base/mod.ts";
import type { Bindable, Bindings, BufferRange, Constants, SampledTexture } from "../../gpu/mod.ts";
import {
  type Picture,
  positionOf,
  radians,
  type ResourceSpec,
  type Sampler,
  samplerOf,
  SCREEN,
} from "../../scene/mod.ts";
import { type Binding, packValue, type Shader, type ShaderValue } from "../../shader/mod.ts";
import { cubeOf, filteredEnvironment } from "../resources/cube_maps.ts";
import { ENVIRONMENT_KINDS } from "../load/environment.ts";
import { gatherInputs, type InputOwner, isOurs } from "../load/inputs.ts";
import type { Job } from "../job.ts";
import { describeShadowMap, extentOf } from "../plan/lights.ts";
import { shadowAtlas } from "./shadows.ts";
import type { Target } from "../resources/targets.ts";
import { CLAMPED, placeholder, samplerFor, textureOf } from "../resources/textures.ts";
import { isOrthographic, type View } from "../plan/view.ts";

/** In the order of the shaders' VG_TONEMAP. */
const TONEMAPS = ["none", "neutral", "aces"];

/** Where, and through what, a pass draws one layer. */
export interface Setting {
  /** For messages. */
  pass: object;
  view: View;
  size: [number, number];
  /** The names of all that it draws on. */
  drawsOn: string[];
  arrayLayer: number;
  iteration?: number;
}

/** The shaders of one pipeline, and what they take besides that which every shader can. */
export interface Program {
  /** A user's shader comes with the material or pass that has its inputs. */
  shaders: [Shader, InputOwner?][];
  constants?: Constants;
  /** The library's descriptors, by the name of their block or variable. */
  descriptors?: Record<string, (binding: Binding) => Bindings[string]>;
  /** A cube target in place of the scene's environment. */
  environment?: string;
}

interface Bound {
  /** Those of the program, with the constants of the scene. */
  shaders: Shader[];
  /** The library's own. */
  constants: Constants;
  bindings: Bindings;
  push?: Uint8Array;
}

/** Binds programs in one setting. It may record commands, so it has to be asked before the render pass begins. */
export class Binder {
  readonly #uploads = new Map<string, BufferRange>();

  constructor(readonly job: Job, readonly setting: Setting) {}

  /** Only the screen shows a debug view. */
  get debug(): Job["debug"] {
    return String(this.setting.drawsOn) === SCREEN ? this.job.debug : undefined;
  }

  bind(program: Program): Bound {
    const { job, setting: { size: resolution, iteration, arrayLayer, drawsOn } } = this;
    const uses = program.shaders.filter((use): use is [Shader, InputOwner] => use[1] !== undefined);
    const onScreen = drawsOn[0] === SCREEN;
    const inputs = gatherInputs(job.content, job.spec, uses, { resolution, iteration, arrayLayer, onScreen });
    const shaders = program.shaders.map(([shader]) => inputs.shaders.get(shader) ?? shader);
    const interfaces = shaders.map((shader) => shader.interface);
    const descriptors = { ...this.#descriptors(program), ...program.descriptors };

    const bindings: Bindings = {};
    const placeOf = ({ set, binding }: Binding): string => `${set}.${binding}`;
    for (const binding of interfaces.flatMap(({ bindings }) => bindings).filter((each) => each.used && isOurs(each))) {
      const descriptor = descriptors[binding.block?.name ?? binding.name];
      if (!descriptor) {
        throw this.#error(`only the shaders of a material or a scene pass can use ${quote(binding.name)}`);
      }
      bindings[placeOf(binding)] ??= descriptor(binding);
    }
    for (const [binding, bytes] of inputs.blocks) bindings[placeOf(binding)] = job.recorder.upload(bytes);
    for (const [binding, resource] of inputs.resources) bindings[placeOf(binding)] = this.#resource(binding, resource);

    const constants: Constants = {
      VG_TONEMAP: TONEMAPS.indexOf(job.spec.tonemap),
      VG_ON_SCREEN: onScreen,
      VG_ENVIRONMENT: ENVIRONMENT_KINDS.indexOf(program.environment ? "map" : job.content.environment.kind),
      VG_SHADOWS: job.lighting.maps.length > 0,
      ...program.constants,
    };
    const declared = interfaces.flatMap(({ constants }) => constants).filter(({ name }) =>
      Object.hasOwn(constants, name)
    );
    return {
      shaders,
      bindings,
      push: inputs.push,
      constants: Object.fromEntries(declared.map(({ name }) => [name, constants[name]])),
    };
  }

  /** A picture or a flat target, with its sampler. */
  sampled(source: Picture | string, srgb: boolean, sampling: Sampler, compare: boolean = false): SampledTexture {
    const { job } = this;
    if (typeof source !== "string") {
      return { texture: textureOf(job, source, srgb, sampling), sampler: samplerFor(job, sampling) };
    }
    const target = this.#target(source);
    if (!target.canFilter) sampling = { ...sampling, magFilter: "nearest", minFilter: "nearest", mipFilter: "nearest" };
    return { texture: target.forReading(), sampler: samplerFor(job, sampling, compare) };
  }

  #error(problem: string, remedy?: string): Error {
    return this.job.content.document.error(this.setting.pass, [], problem, remedy);
  }

  #target(name: string): Target {
    if (!this.setting.drawsOn.includes(name)) return this.job.targets.get(name)!;
    const remedy = 'draw on another target, or leave out the nodes that read it with "excludeTags"';
    throw this.#error(`the pass reads ${quote(name)} while it draws on it`, remedy);
  }

  #resource({ kind, image, access }: Binding, resource: ResourceSpec): Bindable {
    const { job, job: { content: { assets } } } = this;
    const { source, srgb } = resource;
    if (!image) return job.buffers.get(source as string)!;
    if (kind === "storage-image") {
      const target = this.#target(source as string);
      return (access === "read" ? target.forReading() : target.forWriting()).view({ mipLevels: 1 });
    }
    if (typeof source === "string" && job.targets.has(source)) {
      return this.sampled(source, false, samplerOf(resource, true), image.depth);
    }
    const pictures = [source].flat().map((file) => assets.pictures.get(file)!);
    const sampling = samplerOf(resource, false);
    if (image.dimension === "cube") return { texture: cubeOf(job, pictures, srgb), sampler: samplerFor(job, sampling) };
    return this.sampled(pictures[0], srgb, sampling);
  }

  #descriptors({ environment }: Program): NonNullable<Program["descriptors"]> {
    const { job, job: { lighting: { lights, maps, atlasSize } } } = this;
    const { pictures } = job.content.environment;
    const block = (variant: string, value: () => ShaderValue) => ({ block }: Binding): BufferRange =>
      this.#uploads.getOrInsertComputed(
        block!.name + variant,
        () => job.recorder.upload(packValue(block!, value(), { partial: true })),
      );
    return {
      VgFrame: block(environment ? " probe" : "", () => this.#frame(environment !== undefined)),
      // A buffer cannot be empty.
      VgLights: block("", () => ({ vgLights: [...lights, {}] })),
      VgShadowMaps: block("", () => ({ vgShadowMaps: [...maps.map((map) => describeShadowMap(map, atlasSize)), {}] })),
      vgShadowAtlas: () => ({
        texture: maps.length > 0 ? shadowAtlas(job) : placeholder(job, "depth"),
        sampler: samplerFor(job, { ...CLAMPED, mipFilter: "none" }, true),
      }),
      vgEnvironment: () => ({
        texture: environment
          ? this.#target(environment).filtered()
          : pictures
          ? filteredEnvironment(job, pictures)
          : placeholder(job, "cube"),
        sampler: samplerFor(job, CLAMPED),
      }),
    };
  }

  /** A cube that the scene was drawn into holds its light as it is, already scaled and turned. */
  #frame(litByTarget: boolean): ShaderValue {
    const { job: { spec, stage, content, lighting }, debug, setting: { view, size } } = this;
    const { intensity, rotation } = litByTarget ? { intensity: 1, rotation: 0 } : spec.environment;
    const color = (!litByTarget && content.environment.color?.slice(0, 3)) || [1, 1, 1];
    const viewProjection = mat4.multiply(view.projection, view.view);
    const depths = debug === "depth" ? extentOf(stage.objects, view.view) : undefined;
    const front = Math.max(-(depths?.max[2] ?? 0), 0);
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
      depthRange: [front, Math.max(-(depths?.min[2] ?? 0), front * 1.001)],
      eye: isOrthographic(view) ? view.world.subarray(8, 12) : view.world.subarray(12),
    };
  }
}
