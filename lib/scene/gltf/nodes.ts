// The node tree, with its cameras, lights, skins and instances.
import { LIMITS, plural } from "../../base/mod.ts";
import type { JsonPath } from "../../json/mod.ts";
import { compose, IDENTITY } from "../model/transform.ts";
import { type Camera, canProject, type Light, type Node, type Skin } from "../model/tree.ts";
import { type Accessors, SIZES } from "./accessors.ts";
import type { Mesh } from "./meshes.ts";
import type { GltfJson } from "./schema.ts";
import type { Source } from "./source.ts";

const INSTANCE_ATTRIBUTES = [["TRANSLATION", "VEC3"], ["ROTATION", "VEC4"], ["SCALE", "VEC3"]] as const;

function toCamera(json: GltfJson["cameras"][number]): Camera {
  const { type, name } = json;
  if (type === "orthographic") {
    const { xmag, ymag, znear: near, zfar: far } = json.orthographic;
    return { type, name, xmag, ymag, near, far };
  }
  const { yfov, aspectRatio = 0, znear: near, zfar: far = Infinity } = json.perspective;
  return { type, name, yfov, aspect: aspectRatio > 0 ? aspectRatio : undefined, near, far };
}

function readLights({ json }: Source): Light[] {
  return json.extensions.KHR_lights_punctual.lights.map(({ spot, range, ...rest }) => ({
    ...rest,
    range: range > 0 ? range : Infinity,
    innerCone: spot.innerConeAngle,
    outerCone: spot.outerConeAngle,
  }));
}

function readSkins(source: Source, accessors: Accessors, nodes: Node[]): Skin[] {
  return source.json.skins.map((json, index) => {
    const joints = json.joints.map((joint, i) => source.item(nodes, joint, ["skins", index, "joints", i]));
    const path = ["skins", index, "inverseBindMatrices"];
    const matrices = json.inverseBindMatrices === undefined
      ? new Float32Array(joints.length * 16).map((_, i) => IDENTITY[i % 16])
      : accessors.floats(json.inverseBindMatrices, { path, types: ["MAT4"] });
    if (matrices.length >= joints.length * 16) return { joints, inverseBindMatrices: matrices };
    const has = plural(matrices.length / 16, "matrix", "matrices");
    throw source.error(path, `has ${has} for ${plural(joints.length, "joint")}`);
  });
}

function readInstances(
  source: Source,
  accessors: Accessors,
  path: JsonPath,
): Float32Array {
  const attributes = source.at(path) as Record<string, number>;
  const counts = new Set(
    Object.entries(attributes).map(([name, index]) => source.item(source.json.accessors, index, [...path, name]).count),
  );
  const [count] = counts;
  if (counts.size !== 1) throw source.error(path, "needs accessors that all have the same count");
  if (count > LIMITS.nodes) throw source.error(path, `is past the limit of ${plural(LIMITS.nodes, "instance")}`);
  const [translation, rotation, scale] = INSTANCE_ATTRIBUTES.map(([name, type]) => {
    if (attributes[name] === undefined) return undefined;
    const values = accessors.floats(attributes[name], { path: [...path, name], types: [type] });
    return (i: number) => values.subarray(i * SIZES[type], (i + 1) * SIZES[type]);
  });
  source.reserve(count * 64, path);
  const matrices = new Float32Array(count * 16);
  for (let i = 0; i < count; i++) matrices.set(compose(translation?.(i), rotation?.(i), scale?.(i)), i * 16);
  return matrices;
}

/** Links children to parents, makes sure that they form trees, and returns the roots. */
function linkNodes(source: Source, nodes: Node[]): Node[] {
  const parents = new Int32Array(nodes.length).fill(-1);
  source.json.nodes.forEach(({ children }, parent) => {
    nodes[parent].children = children.map((child, i) => {
      const path = ["nodes", parent, "children", i];
      const node = source.item(nodes, child, path);
      if (parents[child] >= 0) {
        throw source.error(path, `is node ${child}, which is a child of node ${parents[child]} already`);
      }
      parents[child] = parent;
      return node;
    });
  });
  for (let node = 0; node < nodes.length; node++) {
    for (let above = parents[node], depth = 2; above >= 0; above = parents[above], depth++) {
      if (depth <= LIMITS.nesting) continue;
      // As many steps as there are nodes either reach a root or end inside a cycle.
      for (let steps = nodes.length; steps > 0 && above >= 0; steps--) above = parents[above];
      if (above >= 0) throw source.error(["nodes", above], "is its own ancestor", "break the cycle of children");
      throw source.error(["nodes", node], `is nested deeper than the limit of ${LIMITS.nesting}`);
    }
  }
  return nodes.filter((_, index) => parents[index] < 0);
}

interface Nodes {
  nodes: Node[];
  roots: Node[];
  /** Undefined for one that makes no projection. */
  cameras: (Camera | undefined)[];
  lights: Light[];
}

export function readNodes(source: Source, accessors: Accessors, meshes: Mesh[]): Nodes {
  const nodes = source.json.nodes.map(({ name, translation, rotation, scale, matrix }): Node => (
    { name, translation, rotation, scale, matrix: matrix && Float64Array.from(matrix) }
  ));
  const roots = linkNodes(source, nodes);
  const cameras = source.json.cameras.map(toCamera).map((camera) => canProject(camera) ? camera : undefined);
  const lights = readLights(source);
  const skins = readSkins(source, accessors, nodes);

  source.json.nodes.forEach((json, index) => {
    const node = nodes[index];
    const follow = <T>(items: T[], reference: number | undefined, ...keys: string[]): T | undefined =>
      reference === undefined ? undefined : source.item(items, reference, ["nodes", index, ...keys]);
    const { KHR_lights_punctual: lit, EXT_mesh_gpu_instancing: instancing } = json.extensions ?? {};
    const mesh = follow(meshes, json.mesh, "mesh");
    node.visible = json.extensions?.KHR_node_visibility?.visible;
    node.primitives = mesh?.primitives;
    node.weights = json.weights ?? mesh?.weights;
    node.skin = follow(skins, json.skin, "skin");
    node.light = follow(lights, lit?.light, "extensions", "KHR_lights_punctual", "light");
    node.camera = follow(cameras, json.camera, "camera");
    if (json.camera !== undefined && !node.camera) {
      source.warn(["cameras", json.camera], "has an empty field of view or depth range, and is left out");
    }
    if (mesh && node.skin && mesh.jointCount > node.skin.joints.length) {
      const uses = `meshes[${json.mesh}] uses joint ${mesh.jointCount - 1}`;
      throw source.error(["nodes", index, "skin"], `has ${plural(node.skin.joints.length, "joint")}, but ${uses}`);
    }
    if (mesh && instancing) {
      const path = ["nodes", index, "extensions", "EXT_mesh_gpu_instancing", "attributes"];
      node.instances = readInstances(source, accessors, path);
    }
  });
  return { nodes, roots, cameras, lights };
}
