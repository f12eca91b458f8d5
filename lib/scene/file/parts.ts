/** The parts of a scene, wherever in it they stand. @module */
import type { InputSpecs, MaterialSpec, ResourceSpec, SamplingSpec } from "./material_schema.ts";
import type { NodeSpec } from "./node_schema.ts";
import { type PassSpec, SCREEN, type TargetSpec } from "./pass_schema.ts";
import type { SceneSpec } from "./scene_schema.ts";

export function allNodes(nodes: NodeSpec[]): NodeSpec[] {
  return nodes.flatMap((node) => node.children ? [node, ...allNodes(node.children)] : node);
}

export function allPasses(passes: PassSpec[]): PassSpec[] {
  return passes.flatMap((pass) => pass.type === "repeat" ? [pass, ...allPasses(pass.passes)] : pass);
}

export function allMaterials({ materials, nodes }: SceneSpec): MaterialSpec[] {
  return [
    ...materials.values(),
    ...allNodes(nodes).flatMap(({ material }) => typeof material === "object" ? material : []),
  ];
}

export function isResource(input: InputSpecs[string] | undefined): input is ResourceSpec {
  return typeof input === "object" && "source" in input;
}

/** Whether an input is for a sampler that is apart from its texture. */
export function isSampling(input: InputSpecs[string] | undefined): input is SamplingSpec {
  return typeof input === "object" && Object.hasOwn(input, "filter") && !("source" in input);
}

const SCREEN_SPEC: TargetSpec = { format: "rgba8", cube: false, mipmaps: false };

export function findTarget({ targets }: SceneSpec, name: string): TargetSpec | undefined {
  return name === SCREEN ? SCREEN_SPEC : targets.get(name);
}

export function layerCount({ cube, arrayLayers = 1 }: TargetSpec): number {
  return cube ? 6 : arrayLayers;
}

/** Whether a `source` is the name of a target or a buffer, and not a file. */
export function isNamed(spec: SceneSpec, source: string | string[]): source is string {
  return typeof source === "string" && (findTarget(spec, source) !== undefined || spec.buffers.has(source));
}
