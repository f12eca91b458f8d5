// Flattens a node tree at one moment into what a renderer needs.
import { mat4 } from "wgpu-matrix";
import { InputError, LIMITS, plural, quote, suggest } from "../../base/mod.ts";
import { Animated } from "./animation.ts";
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
  to32Bits,
  withoutScale,
} from "./transform.ts";
import type { Camera, Light, Mat4, Matrices, Model, Node, Primitive, Selection, Skin } from "./tree.ts";

/** Where a node stands. Parents lead through grafts up to a root. */
export interface Place {
  node: Node<unknown>;
  world: Matrices;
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
  /** The point that becomes the origin. With it, transforms are multiplied in 64 bits. */
  origin?: Vec3;
}

/** Where a model goes in the whole. */
interface Mount<M> {
  parent?: Place;
  /** From the model's space to the world. */
  world: Matrices;
  /** The same for each copy of the model. */
  copies: Matrices;
  material?: M;
  /** Seconds of the model's time in one of the whole's. */
  speed: number;
}

interface Visit<M> {
  /** As the animation has it. */
  node: Node<M>;
  place: Place;
  /** From the node's space to its model's. */
  matrix: Matrices;
  visible: boolean;
}

/** The joints of a skin in one pose. */
interface Skeleton {
  /** From each joint's bind pose to the skeleton's space. */
  joints: Matrices;
  /** From that space to the model's. */
  matrix: Matrices;
}

const turn = ([x, y, z]: Vec3[]): Mat4 => Float32Array.of(...x, 0, ...y, 0, ...z, 0, 0, 0, 0, 1);

/** The turns that bring an axis to +Y. With Z up, the front is -Y, as in Blender and most CAD programs. */
const TO_Y_UP: Record<NonNullable<Selection["up"]>, Mat4> = {
  "x": turn([[0, 1, 0], [-1, 0, 0], [0, 0, 1]]),
  "y": IDENTITY,
  "z": turn([[1, 0, 0], [0, 0, -1], [0, 1, 0]]),
  "-x": turn([[0, -1, 0], [1, 0, 0], [0, 0, 1]]),
  "-y": turn([[1, 0, 0], [0, -1, 0], [0, 0, -1]]),
  "-z": turn([[1, 0, 0], [0, 0, 1], [0, -1, 0]]),
};

const translation64 = (by: number[]): Matrices => mat4.translation(by, new Float64Array(16));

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

  constructor(private readonly file: string, private readonly isWide: boolean) {}

  add(model: Model<M | Material>, options: PoseOptions, mount: Mount<M>): void {
    const { scene, animation, variant, up = "y", lights = true, lastPose = false, time = 0 } = options;
    if (variant !== undefined && !model.variants.includes(variant)) {
      const remedy = suggest(variant, model.variants);
      throw new InputError(`there is no variant ${quote(variant)}`, { at: model.file, remedy });
    }
    const { roots } = select(model.scenes, scene ?? model.defaultScene, "scene", model.file);
    // The last pose is the first animation's, unless another is chosen.
    const first = lastPose ? model.animations[0] : undefined;
    const playing = animation === undefined ? first : select(model.animations, animation, "animation", model.file);
    if (playing && mount.speed && !lastPose) {
      this.pose.duration = Math.max(this.pose.duration, playing.duration / mount.speed);
    }
    const animated = new Animated(playing, lastPose ? undefined : time);
    const materialOf = ({ material, variants }: Primitive<M | Material>): M | Material =>
      mount.material ?? animated.material((variants?.get(variant!) ?? material) as Material);

    const visits = this.#walk(roots, animated, TO_Y_UP[up], mount);
    const skeletonOf = this.#skeletonFinder(visits, animated, TO_Y_UP[up]);
    for (const visit of visits) {
      const { node, place, visible } = visit;
      if (node.camera) this.#addCamera(animated.camera(node.camera), place);
      if (node.light && lights) {
        // A light that an animation switches off is kept, or the default lights would come on in its place.
        if (visible) this.#addLight(animated.light(node.light), place);
        else if (animated.switchesNodes) this.#addLight({ ...node.light, intensity: 0 }, place);
      }
      if (!visible) continue;
      if (node.primitives) this.#addDraws(visit, mount, materialOf, node.skin && skeletonOf(node.skin));
      if (node.graft) {
        const { model, material = mount.material, offset = 0, speed = 1, ...selection } = node.graft;
        const placing = { parent: place, world: place.world, copies: this.#instancesOf(visit, mount) };
        const inner = { ...placing, material: material as M, speed: mount.speed * Math.abs(speed) };
        this.add(model, { ...selection, time: offset + speed * time }, inner);
      }
    }
  }

  #count(kind: keyof typeof COUNTED, more: number): void {
    const [limit, things] = COUNTED[kind];
    if ((this.#counts[kind] += more) <= limit) return;
    throw new InputError(`the scene is past the limit of ${plural(limit, things, things)}`, { at: this.file });
  }

  /** In the precision of this pose. */
  #rounded(matrices: Matrices): Matrices {
    return this.isWide ? matrices : to32Bits(matrices);
  }

  #localMatrix({ matrix, translation, rotation, scale }: Node<unknown>): Matrices {
    if (matrix) return this.#rounded(matrix);
    if (!translation && !rotation && !scale) return IDENTITY;
    return compose(translation, rotation, scale, this.isWide ? new Float64Array(16) : new Float32Array(16));
  }

  #walk(roots: Node<M | Material>[], animated: Animated, base: Mat4, mount: Mount<M>): Visit<M | Material>[] {
    const visits: Visit<M | Material>[] = [];
    const visit = (atRest: Node<M | Material>, above: Matrices, isShown: boolean, parent?: Place): void => {
      this.#count("node", 1);
      const node = animated.of(atRest);
      const matrix = multiplyAll(above, this.#localMatrix(node));
      const place = { node: atRest, world: multiplyAll(mount.world, matrix), parent };
      const visible = isShown && node.visible !== false;
      visits.push({ node, place, matrix, visible });
      for (const child of node.children ?? []) visit(child, matrix, visible, place);
    };
    for (const root of roots) visit(root, base, true, mount.parent);
    return visits;
  }

  #addLight(light: Light, place: Place): void {
    this.pose.lights.push({ light, place, position: positionOf(place.world), direction: directionOf(place.world) });
  }

  #addCamera(camera: Camera, place: Place): void {
    const name = camera.name || (place.node.name ?? "");
    this.pose.cameras.push({ camera, name, world: withoutScale(place.world), place });
  }

  /** The world matrix of each instance of a node, in each copy of its model. */
  #instancesOf({ node: { instances = IDENTITY }, matrix }: Visit<unknown>, { copies }: Mount<M>): Matrices {
    const count = (copies.length / 16) * (instances.length / 16);
    if (count > LIMITS.nodes) this.#count("instance", count);
    return multiplyAll(copies, multiplyAll(matrix, this.#rounded(instances)));
  }

  #addDraws(
    visit: Visit<M | Material>,
    mount: Mount<M>,
    materialOf: (primitive: Primitive<M | Material>) => M | Material,
    skeleton?: Skeleton,
  ): void {
    const { node, place, matrix } = visit;
    const rigidGroups = byWinding(to32Bits(this.#instancesOf(visit, mount)));
    for (const primitive of node.primitives ?? []) {
      const skinned = skeleton && primitive.geometry.influences;
      let geometry = morph(primitive.geometry, node.weights ?? []);
      if (skinned) geometry = skin(geometry, skeleton.joints, mirrors(matrix));
      if (geometry !== primitive.geometry) this.#count("deformed", vertexCount(geometry));

      // Joints put vertices in the model's space, so the node's own transform only decides the winding.
      const groups = skinned
        ? byWinding(to32Bits(multiplyAll(multiplyAll(mount.copies, node.instances ?? IDENTITY), skeleton.matrix)))
        : rigidGroups;
      for (const { matrices, mirrored } of groups) {
        this.#count("instance", matrices.length / 16);
        this.#count("drawn", matrices.length / 16 * cornerCount(geometry));
        const reversed = skinned ? mirrored !== mirrors(matrix) : mirrored;
        this.pose.draws.push({ geometry, material: materialOf(primitive), matrices, mirrored: reversed, place });
      }
    }
  }

  /** Poses each skin once. */
  #skeletonFinder(visits: Visit<unknown>[], animated: Animated, base: Mat4): (skin: Skin) => Skeleton {
    const known = new Map<Skin, Skeleton>();
    let placed: Map<Node<unknown>, Matrices> | undefined;
    return (skin) =>
      known.getOrInsertComputed(skin, ({ joints: nodes, inverseBindMatrices }) => {
        const matrixOf = placed ??= new Map(visits.map(({ place, matrix }) => [place.node, matrix]));
        const matrices = nodes.map((node) =>
          matrixOf.get(node) ?? multiplyAll(base, this.#localMatrix(animated.of(node)))
        );
        const joints = new (this.isWide ? Float64Array : Float32Array)(nodes.length * 16);
        matrices.forEach((matrix, i) => mat4.multiply(matrix, matrixAt(inverseBindMatrices, i), matrixAt(joints, i)));
        if (!this.isWide || nodes.length === 0) return { joints, matrix: IDENTITY };
        // Skinned vertices have 32 bits, so they are counted from the first joint.
        const anchor = positionOf(matrices[0]);
        const toAnchor = translation64(anchor.map((value) => -value));
        return { joints: multiplyAll(toAnchor, joints), matrix: translation64(anchor) };
      });
  }
}

/** The draws, lights and cameras of a model at one moment, in the order of its tree. */
export function pose<M>(model: Model<M>, options: PoseOptions = {}): Pose<M> {
  const world = options.origin ? translation64(options.origin.map((value) => -value)) : IDENTITY;
  const poser = new Poser<M>(model.file, options.origin !== undefined);
  poser.add(model, options, { world, copies: world, speed: 1 });
  return poser.pose;
}

/** The camera with that name, on the node with that name, or with that index. */
export function findCamera(
  { file }: { file: string },
  { cameras }: Pick<Pose, "cameras">,
  key: number | string,
): PlacedCamera {
  const onNode = cameras.find(({ place }) => place?.node.name === key);
  return cameras.find(({ name }) => name === key) ?? onNode ?? select(cameras, key, "camera", file);
}
