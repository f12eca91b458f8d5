/** A script's acceleration structures and ray-tracing pipelines, in the terms of the GPU layer. @module */
import { InputError } from "../../base/mod.ts";
import type { AccelerationStructure, Device, RayTracingLibrary, Stage } from "../../gpu/mod.ts";
import type { BottomLevel, Pipeline, ScriptStage, TopLevel } from "../script.ts";

/** The stages of a pipeline and of the libraries below it. */
export const linkedStagesOf = ({ stages, rays }: Pipeline): ScriptStage[] => [
  ...stages,
  ...rays?.libraries.flatMap(linkedStagesOf) ?? [],
];

/** The groups of a pipeline, and its libraries with theirs. */
export function groupsOf({ name, stages, rays }: Pipeline, stageOf: (stage: ScriptStage) => Stage): RayTracingLibrary {
  const groups = [...rays!.groups].map(([group, sources]) => {
    return [group, stages.filter(({ source }) => sources.includes(source)).map(stageOf)];
  });
  return {
    name,
    groups: Object.fromEntries(groups),
    libraries: rays!.libraries.map((each) => groupsOf(each, stageOf)),
  };
}

/** Builds each structure when it is first bound. */
export class Structures implements Disposable {
  readonly #built = new Map<TopLevel | BottomLevel, AccelerationStructure>();

  constructor(readonly device: Device) {}

  async of(topLevel: TopLevel): Promise<AccelerationStructure> {
    const rays = await this.device.rayTracing();
    return this.#once(topLevel, () => {
      const instances = topLevel.instances.map(({ structure, ...instance }) => {
        return { ...instance, structure: this.#once(structure, () => rays.createBottomLevel(structure)) };
      });
      return rays.createTopLevel({ name: topLevel.name, instances });
    });
  }

  [Symbol.dispose](): void {
    for (const structure of this.#built.values()) structure[Symbol.dispose]();
  }

  /** An error in the structure points at its declaration, not at the command that first used it. */
  #once(declared: TopLevel | BottomLevel, build: () => AccelerationStructure): AccelerationStructure {
    try {
      return this.#built.getOrInsertComputed(declared, build);
    } catch (error) {
      throw error instanceof InputError && !error.at ? new InputError(error.message, { at: declared.at }) : error;
    }
  }
}
