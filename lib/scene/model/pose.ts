// Flattens a node tree at one moment into what a renderer needs.
import { mat4 } from "wgpu-matrix";
import { InputError, LIMITS, plural, quote, suggest } from "../../base/mod.ts";
import { type Motion, sampleAnimation } from "./animation.ts";
import { morph, skin } from "./deform.ts";
import { cornerCount, gather, type Geometry, vertexCount } from "./geometry.ts";
import { MODEL_LIMITS } from "./limits.ts";
import type { Material, Vec3 } from "./material.ts";
import { select } from "./select.ts";
import {
  compose,
  directionOf,
  IDENTITY,
  matrixAt,
  mirrors,
  multiplyAll,
  positionOf,
  withoutScale,
} from "./transform.ts";
import type { Camera, Light, Mat4, Model, Node, Selection, Skin } from "./tree.ts";

/** Where a node stands. Parents lead through grafts up to a root. */
export interface Place {
  node: Node<unknown>;
  world: Mat4;
  parent?: Place;
}

export interface Draw<M = Material> {
  /** Morphed and skinned already. */
  geometry: Geometry;
  material: M;
  /** A world matrix for each instance; at least one. */
  matrices: Float32Array;
  /** Front faces wind clockwise. */
  mirrored: boolean;
  place: Place;
}

export interface PlacedLight {
  light: Light;
  place: Place;
  position: Vec3;
  /** The way that it shines, at unit length. */
  direction: Vec3;
}

export interface PlacedCamera {
  camera: Camera;
  /** The camera's name, or else its node's. */
  name: string;
  /** Without scale. */
  world: Mat4;
  place?: Place;
}

export interface Pose<M = Material> {
  draws: Draw<M | Material>[];
  lights: PlacedLight[];
  cameras: PlacedCamera[];
  /** The seconds that the longest of its animations takes; 0 if it is still. */
  duration: number;
}

export interface PoseOptions extends Selection {
  /** Seconds into the animation, and into those of grafts. */
  time?: number;
}

/** Where a model goes in the whole. */
interface Mount<M> {
  parent?: Place;
  /** From the model's space to the world, for each copy of the model. */
  copies: Float32Array;
  material?: M;
  /** Seconds of the model's time in one of the whole's. */
  speed: number;
}

interface Visit<M> {
  node: Node<M>;
  place: Place;
  /** From the node's space to its model's. */
  matrix: Mat4;
}

function localMatrix(node: Node<unknown>, motion: Motion = {}): Mat4 {
  if (node.matrix && !(motion.translation || motion.rotation || motion.scale)) return node.matrix;
  const { translation = node.translation, rotation = node.rotation, scale = node.scale } = motion;
  return translation || rotation || scale ? compose(translation, rotation, scale) : IDENTITY;
}

/** Splits instances into those that keep their winding and those that reverse it. */
function byWinding(matrices: Float32Array): { matrices: Float32Array; mirrored: boolean }[] {
  const groups: number[][] = [[], []];
  for (let at = 0; at < matrices.length; at += 16) groups[Number(mirrors(matrices, at))].push(at / 16);
  const isMixed = groups.every((group) => group.length > 0);
  return groups.flatMap((group, index) =>
    group.length > 0 ? { matrices: isMixed ? gather(matrices, 16, group) : matrices, mirrored: index === 1 } : []
  );
}

const COUNTED = {
  node: [LIMITS.nodes, "nodes"],
  instance: [LIMITS.nodes, "primitives, instances included"],
  deformed: [MODEL_LIMITS.deformedVertices, "morphed or skinned vertices"],
  drawn: [MODEL_LIMITS.drawnVertices, "vertices to draw, instances included"],
} as const;

class Poser<M> {
  readonly pose: Pose<M> = { draws: [], lights: [], cameras: [], duration: 0 };
  readonly #counts = { node: 0, instance: 0, deformed: 0, drawn: 0 };

  constructor(private readonly file: string) {}

  add(model: Model<M | Material>, { scene, animation, variant, time = 0 }: PoseOptions, mount: Mount<M>): void {
    if (variant !== undefined && !model.variants.includes(variant)) {
      const remedy = suggest(variant, model.variants);
      throw new InputError(`there is no variant ${quote(variant)}`, { at: model.file, remedy });
    }
    const { roots } = select(model.scenes, scene ?? model.defaultScene, "scene", model.file);
    const playing = animation === undefined ? undefined : select(model.animations, animation, "animation", model.file);
    if (playing && mount.speed) this.pose.duration = Math.max(this.pose.duration, playing.duration / mount.speed);
    const motions = playing ? sampleAnimation(playing, time) : new Map<Node<unknown>, Motion>();

    const visits = this.#walk(roots, motions, mount.parent);
    const jointMatricesOf = jointFinder(visits, motions);
    for (const visit of visits) {
      const { node, place } = visit;
      this.#addLightAndCamera(place);
      if (node.primitives) {
        const weights = motions.get(node)?.weights ?? node.weights ?? [];
        this.#addDraws(visit, mount, variant, weights, node.skin && jointMatricesOf(node.skin));
      }
      if (node.graft) {
        const { model, material = mount.material, offset = 0, speed = 1, ...selection } = node.graft;
        const copies = this.#instancesOf(visit, mount);
        const inner = { parent: place, copies, material: material as M, speed: mount.speed * Math.abs(speed) };
        this.add(model, { ...selection, time: offset + speed * time }, inner);
      }
    }
  }

  #count(kind: keyof typeof COUNTED, more: number): void {
    const [limit, things] = COUNTED[kind];
    if ((this.#counts[kind] += more) <= limit) return;
    throw new InputError(`the scene is past the limit of ${plural(limit, things, things)}`, { at: this.file });
  }

  #walk(roots: Node<M | Material>[], motions: Map<Node<unknown>, Motion>, base?: Place): Visit<M | Material>[] {
    const visits: Visit<M | Material>[] = [];
    const visit = (node: Node<M | Material>, above: Mat4, parent?: Place): void => {
      this.#count("node", 1);
      const matrix = multiplyAll(above, localMatrix(node, motions.get(node)));
      const place = { node, world: multiplyAll(base?.world ?? IDENTITY, matrix), parent };
      visits.push({ node, place, matrix });
      for (const child of node.children ?? []) visit(child, matrix, place);
    };
    for (const root of roots) visit(root, IDENTITY, base);
    return visits;
  }

  #addLightAndCamera(place: Place): void {
    const { node: { light, camera, name = "" }, world } = place;
    if (light) this.pose.lights.push({ light, place, position: positionOf(world), direction: directionOf(world) });
    if (camera) this.pose.cameras.push({ camera, name: camera.name || name, world: withoutScale(world), place });
  }

  /** The world matrix of each instance of a node, in each copy of its model. */
  #instancesOf({ node: { instances = IDENTITY }, matrix }: Visit<unknown>, { copies }: Mount<M>): Float32Array {
    const count = (copies.length / 16) * (instances.length / 16);
    if (count > LIMITS.nodes) this.#count("instance", count);
    return multiplyAll(copies, multiplyAll(matrix, instances));
  }

  #addDraws(
    visit: Visit<M | Material>,
    mount: Mount<M>,
    variant: string | undefined,
    weights: number[],
    joints?: Float32Array,
  ): void {
    const { node, place, matrix } = visit;
    const rigidGroups = byWinding(this.#instancesOf(visit, mount));
    for (const primitive of node.primitives ?? []) {
      const skinned = joints && primitive.geometry.influences;
      let geometry = morph(primitive.geometry, weights);
      if (skinned) geometry = skin(geometry, joints, mirrors(matrix));
      if (geometry !== primitive.geometry) this.#count("deformed", vertexCount(geometry));
      const material = mount.material ?? primitive.variants?.get(variant!) ?? primitive.material;

      // Joints put vertices in the model's space, so the node's own transform only decides the winding.
      const groups = skinned ? byWinding(multiplyAll(mount.copies, node.instances ?? IDENTITY)) : rigidGroups;
      for (const { matrices, mirrored } of groups) {
        this.#count("instance", matrices.length / 16);
        this.#count("drawn", matrices.length / 16 * cornerCount(geometry));
        const reversed = skinned ? mirrored !== mirrors(matrix) : mirrored;
        this.pose.draws.push({ geometry, material, matrices, mirrored: reversed, place });
      }
    }
  }
}

/** Gives, once for each skin, the matrices that take its vertices to the model's space. */
function jointFinder(visits: Visit<unknown>[], motions: Map<Node<unknown>, Motion>): (skin: Skin) => Float32Array {
  const known = new Map<Skin, Float32Array>();
  let placed: Map<Node<unknown>, Mat4> | undefined;
  return (skin) =>
    known.getOrInsertComputed(skin, ({ joints, inverseBindMatrices }) => {
      const matrixOf = placed ??= new Map(visits.map(({ node, matrix }) => [node, matrix]));
      const matrices = new Float32Array(joints.length * 16);
      joints.forEach((joint, i) => {
        const matrix = matrixOf.get(joint) ?? localMatrix(joint, motions.get(joint));
        mat4.multiply(matrix, matrixAt(inverseBindMatrices, i), matrixAt(matrices, i));
      });
      return matrices;
    });
}

/** The draws, lights and cameras of a model at one moment, in the order of its tree. */
export function pose<M>(model: Model<M>, options: PoseOptions = {}): Pose<M> {
  const poser = new Poser<M>(model.file);
  poser.add(model, options, { copies: IDENTITY, speed: 1 });
  return poser.pose;
}

/** The camera with that name, on the node with that name, or with that index. */
export function findCamera({ file }: { file: string }, { cameras }: Pose<unknown>, key: number | string): PlacedCamera {
  const onNode = cameras.find(({ place }) => place?.node.name === key);
  return cameras.find(({ name }) => name === key) ?? onNode ?? select(cameras, key, "camera", file);
}
