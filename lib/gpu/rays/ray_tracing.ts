/** The way into this folder, which is loaded only when `Device.rayTracing` is called. @module */
import type * as vk from "../../../ffi/vulkan/mod.ts";
import { refuseMisspelt } from "../../base/mod.ts";
import type { Scheduler } from "../commands/scheduler.ts";
import { UnsupportedError } from "../errors.ts";
import type { PipelineCache } from "../pipelines/pipeline_cache.ts";
import { checkRange, type Named, type Resource } from "../resources/resource.ts";
import { AccelerationStructure, type Build } from "./acceleration_structure.ts";
import { type Boxes, geometryInputs, type Triangles } from "./geometry.ts";
import { type Instance, instancesInput } from "./instances.ts";
import type { RayTracingPipelineOptions } from "./linking.ts";
import { instancesOf, type PlacedMesh } from "./meshes.ts";
import { RayTracingPipeline } from "./ray_tracing_pipeline.ts";

/** Makes a resource that the device knows of. @internal */
export type Create = <Made extends Resource>(make: () => Made) => Made;

/** How to make a bottom-level acceleration structure. */
export interface BottomLevelOptions extends Named {
  /** Either all triangles or all boxes. Shaders count them as `gl_GeometryIndexEXT`. */
  geometries: readonly (Triangles | Boxes)[];
}

/** How to make a top-level acceleration structure. */
export interface TopLevelOptions extends Named {
  /** Shaders count them as `gl_InstanceID`. */
  instances: readonly Instance[];
}

/** How to make both levels at once. */
export interface MeshesOptions extends Named {
  /** Shaders count them as `gl_InstanceCustomIndexEXT`. */
  meshes: readonly PlacedMesh[];
  /** Gives the bottom level of a geometry, for callers that keep them. By default they are made. @internal */
  bottomLevelOf?(geometry: Triangles): AccelerationStructure;
}

/**
 * Makes the acceleration structures and ray-tracing pipelines of a device. It holds nothing, so there is nothing to
 * dispose of but what it makes.
 */
export class RayTracing {
  readonly #scheduler: Scheduler;
  readonly #pipelines: PipelineCache;
  readonly #create: Create;
  readonly #limits: vk.Filled<vk.PhysicalDeviceAccelerationStructurePropertiesKHR>;

  /**
   * Use `Device.rayTracing`.
   * @internal
   */
  constructor(scheduler: Scheduler, pipelines: PipelineCache, create: Create) {
    this.#scheduler = scheduler;
    this.#pipelines = pipelines;
    this.#create = create;
    this.#require("accelerationStructure");
    const struct = "PhysicalDeviceAccelerationStructurePropertiesKHR";
    this.#limits = scheduler.context.adapter.raw.getProperties2([struct]).next[struct];
  }

  /** Makes a bottom level, of triangles or of boxes. */
  createBottomLevel(options: BottomLevelOptions): AccelerationStructure {
    refuseMisspelt(options, ["name", "geometries"]);
    const { name, geometries } = options;
    for (const geometry of geometries) refuseMisspelt(geometry, ["positions", "indices", "boxes", "flags"]);
    const inputs = geometryInputs(geometries);
    const primitives = inputs.reduce((sum, { count }) => sum + count, 0);
    checkRange("the geometries of a bottom level", inputs.length, 0, Number(this.#limits.maxGeometryCount));
    checkRange("the primitives of a bottom level", primitives, 0, Number(this.#limits.maxPrimitiveCount));
    return this.#build({ name, level: "bottom", inputs });
  }

  /** Makes a top level, which is bound by name like any resource. */
  createTopLevel(options: TopLevelOptions): AccelerationStructure {
    refuseMisspelt(options, ["name", "instances"]);
    const { name, instances } = options;
    for (const instance of instances) {
      refuseMisspelt(instance, ["structure", "transform", "customIndex", "mask", "hitOffset", "flags"]);
    }
    checkRange("the instances of a top level", instances.length, 0, Number(this.#limits.maxInstanceCount));
    const inputs = [instancesInput(this.#scheduler.context, instances)];
    const children = [...new Set(instances.map(({ structure }) => structure))];
    const lastHitOffset = instances.reduce((last, { hitOffset = 0 }) => Math.max(last, hitOffset), 0);
    return this.#build({ name, level: "top", inputs, children, lastHitOffset });
  }

  /** Makes a top level of meshes, together with their bottom levels. */
  createFromMeshes(options: MeshesOptions): AccelerationStructure {
    refuseMisspelt(options, ["name", "meshes", "bottomLevelOf"]);
    const { name, meshes } = options;
    using owned = new DisposableStack();
    const made = new Map<Triangles, AccelerationStructure>();
    const build = (geometry: Triangles): AccelerationStructure =>
      made.getOrInsertComputed(geometry, () => owned.use(this.createBottomLevel({ name, geometries: [geometry] })));
    return this.createTopLevel({ name, instances: instancesOf(meshes, options.bottomLevelOf ?? build) });
  }

  /** Makes a pipeline, or shares a recent one of the same shaders and options. It needs `rayTracingPipeline`. */
  createPipeline(options: RayTracingPipelineOptions): RayTracingPipeline {
    refuseMisspelt(options, [
      ...["name", "constants", "layout", "beforeCompile", "groups"],
      ...["libraries", "maxRecursionDepth", "maxPayloadSize", "maxHitAttributeSize", "flags"],
    ]);
    this.#require("rayTracingPipeline");
    if (options.libraries?.length) this.#require("VK_KHR_pipeline_library");
    const struct = "PhysicalDeviceRayTracingPipelinePropertiesKHR";
    const limits = this.#scheduler.context.adapter.raw.getProperties2([struct]).next[struct];
    return this.#create(() => new RayTracingPipeline(this.#scheduler, this.#pipelines, limits, options));
  }

  #require(name: string): void {
    const { context } = this.#scheduler;
    if (!context.has(name)) throw new UnsupportedError(context.adapter.info.name, [name]);
  }

  #build(build: Omit<Build, "scratchAlignment">): AccelerationStructure {
    const scratchAlignment = this.#limits.minAccelerationStructureScratchOffsetAlignment;
    return this.#create(() => new AccelerationStructure(this.#scheduler, { ...build, scratchAlignment }));
  }
}
