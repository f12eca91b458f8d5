/** What stands where at one moment of a scene. @module */
import { quat, vec3 } from "wgpu-matrix";
import type { Vec3, Vec4 } from "../model/material.ts";
import { type Draw, type Place, type PlacedCamera, pose } from "../model/pose.ts";
import { compose } from "../model/transform.ts";
import { type Light, type Matrices, type Node, type Selection, stillModel } from "../model/tree.ts";
import type { Assets } from "./assets.ts";
import type { SceneDocument } from "./document.ts";
import { materialOf, PLAIN_MATERIAL, radians, rgb, type SceneMaterial } from "./material.ts";
import type { MaterialSpec } from "./material_schema.ts";
import type { NodeSpec, TransformSpec } from "./node_schema.ts";
import type { SceneSpec } from "./scene_schema.ts";
import type { LightSpec } from "./view_schema.ts";

/** What a node's children inherit. */
export interface Traits {
  /** An index into the scene's layers. */
  layer: number;
  tags: string[];
  castShadow: boolean;
}

export interface SceneObject extends Draw<SceneMaterial>, Traits {}

export interface SceneLight extends Omit<Light, "name"> {
  position: Vec3;
  /** The way that it shines, at unit length. */
  direction: Vec3;
  shadow?: LightSpec["shadow"];
}

export interface Snapshot {
  objects: SceneObject[];
  lights: SceneLight[];
  /** Those of its models. */
  cameras: PlacedCamera[];
  /** The seconds that its models' animations take. */
  duration: number;
  /** The point of the scene that all these positions are counted from. */
  origin: Vec3;
}

function quaternionOf(degrees: Vec3 | undefined): Vec4 | undefined {
  // The library names the turns in the order of their product, so the first is applied last.
  return degrees && quat.fromEuler(...degrees.map(radians) as Vec3, "zyx", [0, 0, 0, 1]) as Vec4;
}

function transformsOf(instances: NonNullable<NodeSpec["instances"]>): TransformSpec[] {
  if (Array.isArray(instances)) return instances;
  if (typeof instances === "number") return Array(instances).fill({});
  const { grid, grid: [columns, rows, slices], spacing } = instances;
  return Array.from({ length: columns * rows * slices }, (_, i) => {
    const cell = [i % columns, Math.floor(i / columns) % rows, Math.floor(i / columns / rows)];
    return { position: cell.map((index, axis) => (index - (grid[axis] - 1) / 2) * spacing[axis]) as Vec3 };
  });
}

function matricesOf(instances: NonNullable<NodeSpec["instances"]>): Matrices {
  const transforms = transformsOf(instances);
  // Listed positions may be map coordinates.
  const matrices = new (Array.isArray(instances) ? Float64Array : Float32Array)(transforms.length * 16);
  transforms.forEach(({ position = [0, 0, 0], rotation, scale }, i) => {
    matrices.set(compose(position, quaternionOf(rotation), scale), i * 16);
    matrices.set(position, i * 16 + 12);
  });
  return matrices;
}

function lightOf(spec: LightSpec, document: SceneDocument, origin: Vec3): SceneLight {
  const defaults = { position: [0, 0, 0] as Vec3, direction: [0, -1, 0], range: Infinity };
  const all = { ...defaults, innerAngle: 0, outerAngle: 90, ...spec };
  if (vec3.length(all.direction) === 0) throw document.error(spec, ["direction"], "a direction cannot be [0, 0, 0]");
  if (all.innerAngle > all.outerAngle) {
    throw document.error(spec, ["innerAngle"], '"innerAngle" is wider than "outerAngle"');
  }
  return {
    ...all,
    position: vec3.subtract(all.position, origin, [0, 0, 0]) as Vec3,
    color: rgb(spec.color),
    direction: vec3.normalize(all.direction, [0, 0, 0]) as Vec3,
    innerCone: radians(all.innerAngle),
    outerCone: radians(all.outerAngle),
  };
}

/** A material that does not change has the same spec at every moment, so the snapshots of a scene share it. */
const MATERIALS = new WeakMap<Assets, WeakMap<MaterialSpec, SceneMaterial>>();

/** `selection` goes over what the scene says of each of its models. `origin` is for a scene far from its own. */
export function snapshotOf(
  document: SceneDocument,
  assets: Assets,
  spec: SceneSpec,
  selection: Selection = {},
  origin?: Vec3,
): Snapshot {
  const materials = MATERIALS.getOrInsertComputed(assets, () => new WeakMap());
  const traitsOf = new Map<Node<unknown>, Traits>();

  const build = (nodes: NodeSpec[], inherited: Traits): Node<SceneMaterial>[] =>
    nodes.filter(({ visible = true }) => visible).map((each) => {
      const traits = {
        layer: each.layer ? spec.layers.findIndex(({ name }) => name === each.layer) : inherited.layer,
        tags: each.tags ? [...inherited.tags, ...each.tags] : inherited.tags,
        castShadow: each.castShadow ?? inherited.castShadow,
      };
      const materialSpec = typeof each.material === "string" ? spec.materials.get(each.material) : each.material;
      const material = materialSpec &&
        materials.getOrInsertComputed(materialSpec, () => materialOf(materialSpec, assets));
      const node = {
        translation: each.position,
        rotation: quaternionOf(each.rotation),
        scale: each.scale,
        instances: each.instances ? matricesOf(each.instances) : undefined,
        primitives: each.mesh
          ? [{ geometry: assets.meshes.get(each.mesh)!, material: material ?? PLAIN_MATERIAL }]
          : undefined,
        graft: each.model && { ...each.model, ...selection, model: assets.models.get(each.model.source)!, material },
        children: each.children && build(each.children, traits),
      };
      traitsOf.set(node, traits);
      return node;
    });

  const tree = stillModel(document.file, build(spec.nodes, { layer: 0, tags: [], castShadow: true }));
  const { draws, lights, cameras, duration } = pose(tree, { time: spec.time, origin });
  const traitsAt = (place: Place): Traits => traitsOf.get(place.node) ?? traitsAt(place.parent!);
  return {
    objects: draws.map((draw) => ({ ...draw, ...traitsAt(draw.place) })),
    lights: [
      ...spec.lights?.map((light) => lightOf(light, document, origin ?? [0, 0, 0])) ?? [],
      ...lights.map(({ light, position, direction }) => ({ ...light, position, direction })),
    ],
    cameras,
    duration,
    origin: origin ?? [0, 0, 0],
  };
}
