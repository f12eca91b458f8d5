/** Compiles a ray-tracing pipeline and the libraries below it. @module */
import * as vk from "../../../ffi/vulkan/mod.ts";
import { alignUp, InputError, quote } from "../../base/mod.ts";
import { UnsupportedError } from "../errors.ts";
import type { Compiled, PipelineOptions } from "../pipelines/pipeline.ts";
import type { PipelineCache } from "../pipelines/pipeline_cache.ts";
import { checkRange } from "../resources/resource.ts";
import type { PipelineLimits } from "./binding_table.ts";
import { type Group, groupInfo, groupsOf, type ShaderGroups } from "./groups.ts";

/**
 * Shader groups that are compiled on their own, as a `VK_KHR_pipeline_library`. A library has to have the layout of
 * the pipeline that links it, so it is compiled when it is first linked, and shared by pipelines of equal layouts.
 */
export interface RayTracingLibrary {
  /** What validation messages call it. */
  name?: string;
  /** Its own groups. */
  groups?: ShaderGroups;
  /** The libraries that it links. */
  libraries?: readonly RayTracingLibrary[];
}

/** How to make a ray-tracing pipeline. Its settings hold for its libraries too. */
export interface RayTracingPipelineOptions extends PipelineOptions, RayTracingLibrary {
  /** How deep calls of `traceRayEXT` nest; 1 by default. What a driver does with deeper ones is undefined. */
  maxRecursionDepth?: number;
  /** The bytes of a payload that libraries allow for, if more than the shaders declare. */
  maxPayloadSize?: number;
  /** The same for hit attributes. */
  maxHitAttributeSize?: number;
  /** Such as `RayTracingNoNullMissShadersKHR`. */
  flags?: vk.PipelineCreate;
}

/** A pipeline or library and all below it, in the order in which Vulkan numbers their groups. */
const partsOf = (part: RayTracingLibrary): RayTracingLibrary[] => [part, ...(part.libraries ?? []).flatMap(partsOf)];

/** What a pipeline and all its libraries have to agree in. */
function sharedSettings(
  groups: Group[],
  options: RayTracingPipelineOptions,
  limits: PipelineLimits,
  deviceName: string,
): Pick<vk.RayTracingPipelineCreateInfoKHR, "maxPipelineRayRecursionDepth" | "libraryInterface"> {
  const { maxRecursionDepth = 1, maxPayloadSize = 0, maxHitAttributeSize = 0, libraries = [] } = options;
  const interfaces = groups.flatMap(({ stages }) => stages).map(({ shader }) => shader.interface);
  const largest = (key: "rayPayloadBytes" | "hitAttributeBytes"): number =>
    Math.max(0, ...interfaces.map((each) => each[key] ?? 0));
  const libraryInterface = {
    // Rounded up, so that pipelines with much the same payloads share their libraries.
    maxPipelineRayPayloadSize: Math.max(maxPayloadSize, alignUp(largest("rayPayloadBytes"), 16)),
    // A triangle's barycentric coordinates take 8 bytes, whether or not a shader reads them.
    maxPipelineRayHitAttributeSize: Math.max(maxHitAttributeSize, largest("hitAttributeBytes"), 8),
  };
  checkRange("the recursion depth", maxRecursionDepth, 0, Infinity);
  const needs = {
    maxRayRecursionDepth: maxRecursionDepth,
    maxRayHitAttributeSize: libraryInterface.maxPipelineRayHitAttributeSize,
  };
  const missing = (Object.keys(needs) as (keyof typeof needs)[]).filter((limit) => needs[limit] > limits[limit])
    .map((limit) => `${limit} of ${needs[limit]} (it has ${limits[limit]})`);
  if (missing.length > 0) throw new UnsupportedError(deviceName, missing, "use less, or another device");
  return { maxPipelineRayRecursionDepth: maxRecursionDepth, ...libraries.length > 0 && { libraryInterface } };
}

/** The pipeline, and the groups of it and its libraries in the order of their handles. */
export function link(
  cache: PipelineCache,
  options: RayTracingPipelineOptions,
  limits: PipelineLimits,
): { compiled: Compiled; groups: Group[] } {
  const parts = partsOf(options);
  const groupsByPart = groupsOf(parts.map(({ groups = {} }) => groups), options.constants);
  const groups = groupsByPart.flat();
  if (!groups.some(({ kind }) => kind === "rayGeneration")) {
    throw new InputError(
      `${options.name ? quote(options.name) : "a ray-tracing pipeline"} has no ray-generation shader`,
    );
  }
  const settings = sharedSettings(groups, options, limits, cache.context.adapter.info.name);
  const layout = cache.layoutOf(groups.flatMap(({ stages }) => stages), options.layout);

  // Until the pipeline holds them, the cache could evict one library to make room for the next.
  using held = new DisposableStack();
  const compile = (part: RayTracingLibrary, ownFlags: vk.PipelineCreate): Compiled => {
    const own = groupsByPart[parts.indexOf(part)];
    const stages = own.flatMap(({ stages }) => stages);
    const libraries = (part.libraries ?? []).map((library) => compile(library, vk.PipelineCreate.LibraryKHR));
    const state = {
      ...settings,
      flags: (options.flags ?? 0) | ownFlags,
      groups: own.map((each) => groupInfo(each, stages)),
    };
    const libraryInfo = libraries.length > 0 ? { libraries: libraries.map(({ raw }) => raw) } : undefined;
    // The names of the other parts' bindings belong to the layout of the pipeline, so they are part of its key.
    const key = { name: part.name, state, places: part === options ? [...layout.places] : undefined };
    const compiled = cache.get(stages, key, (stages, layout, raw) => {
      const info = { ...state, stages, layout, libraryInfo };
      return cache.context.raw.createRayTracingPipelinesKHR(null, raw, [info]).pipelines[0];
    }, { layout, libraries });
    return held.adopt(compiled.hold(), () => compiled.release());
  };
  return { compiled: compile(options, 0), groups };
}
