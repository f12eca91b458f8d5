/** The rules that tie the parts of a scene together, which a schema cannot state. @module */
import { LIMITS, plural, quote, suggest } from "../../base/mod.ts";
import { CORNERS } from "../model/geometry.ts";
import { MODEL_LIMITS } from "../model/limits.ts";
import type { SceneDocument } from "./document.ts";
import type { MaterialSpec } from "./material_schema.ts";
import { type MeshSpec, type NodeSpec, SHAPES } from "./node_schema.ts";
import { allMaterials, allNodes, allPasses, findTarget, layerCount } from "./parts.ts";
import {
  type FullscreenPassSpec,
  type PassSpec,
  type RepeatSpec,
  type ScenePassSpec,
  SCREEN,
  type TargetSpec,
} from "./pass_schema.ts";
import type { SceneSpec } from "./scene_schema.ts";
import type { CameraSpec } from "./view_schema.ts";

type Keys = (string | number)[];
type Names = Map<string, unknown> | Set<string> | string[];

/** What shaders get by these names does not come from "parameters". */
export const RESERVED_PARAMETERS = ["time", "resolution", "iteration", "arrayLayer"];

/** What two targets share if they can be drawn on together. */
const extentOf = (target: TargetSpec): string => String([target.size ?? target.scale ?? 1, layerCount(target)]);

class Checker {
  readonly spec: SceneSpec;
  readonly nodes: NodeSpec[];
  readonly tags: Set<string>;
  readonly targetNames: string[];

  constructor(readonly document: SceneDocument) {
    this.spec = document.spec;
    this.nodes = allNodes(this.spec.nodes);
    this.tags = new Set(this.nodes.flatMap(({ tags = [] }) => tags));
    this.targetNames = [SCREEN, ...this.spec.targets.keys()];
  }

  fail(part: object, keys: Keys, problem: string, remedy?: string): never {
    throw this.document.error(part, keys, problem, remedy);
  }

  /** Where a key may hold either a thing or the name of one, only a name is checked. */
  name(part: object, keys: Keys, name: unknown, kind: string, known: Names): void {
    const names = Array.isArray(known) ? new Set(known) : known;
    if (typeof name !== "string" || names.has(name)) return;
    this.fail(part, keys, `there is no ${kind} ${quote(name)}`, suggest(name, names.keys()));
  }

  scene(): void {
    const { spec } = this;
    this.camera(spec, spec.camera);
    spec.cameras.forEach((camera) => this.camera(spec, camera));
    this.declarations();
    spec.targets.forEach((target) => this.target(target));
    spec.meshes.forEach((mesh) => this.mesh(mesh));
    allMaterials(spec).forEach((material) => this.material(material));
    const meshes = new Set([...spec.meshes.keys(), ...SHAPES]);
    this.nodes.forEach((node) => this.node(node, meshes));
    this.shapes();
    allPasses(spec.passes).forEach((pass) => this.pass(pass));
    if (!spec.image) this.withoutImage();
  }

  /** Nothing reads the screen back, so what is drawn there would go unchecked. */
  withoutImage(): void {
    const { spec } = this;
    if (![...spec.buffers.values(), ...spec.targets.values()].some(({ output }) => output)) {
      this.fail(spec, ["image"], "the scene has no output at all", 'give a buffer or a target an "output"');
    }
    if (allPasses(spec.passes).some((pass) => "target" in pass && pass.target.includes(SCREEN))) {
      this.fail(spec, ["image"], "a pass draws the image", 'give each pass that draws a "target", or remove this key');
    }
  }

  /** A few words can ask for millions of vertices. Equal shapes share theirs. */
  shapes(): void {
    const seen = new Set<string>();
    let cells = 0;
    for (const node of this.nodes) {
      const mesh = typeof node.mesh === "string" ? this.spec.meshes.get(node.mesh) : node.mesh;
      if (mesh?.type !== "sphere" && mesh?.type !== "plane" && mesh?.type !== "torus") continue;
      const key = JSON.stringify(mesh);
      if (!seen.has(key)) cells += (mesh.segments ?? 0) ** 2;
      seen.add(key);
      if (cells <= MODEL_LIMITS.shapeCells) continue;
      const problem = `the shapes are past the limit of ${plural(MODEL_LIMITS.shapeCells, "cell")}`;
      this.fail(node, ["mesh"], problem, 'use fewer "segments", or scale one shape');
    }
  }

  declarations(): void {
    const { spec, spec: { parameters, targets, buffers, layers } } = this;
    for (const name of RESERVED_PARAMETERS.filter((name) => parameters.has(name))) {
      this.fail(spec, ["parameters", name], `the name ${quote(name)} is taken by a built-in value`, "rename it");
    }
    if (targets.has(SCREEN)) this.fail(spec, ["targets", SCREEN], `the name "${SCREEN}" is the image's`, "rename it");
    for (const name of this.targetNames.filter((name) => buffers.has(name))) {
      this.fail(spec, ["buffers", name], `${quote(name)} is also the name of a target`, "rename one of them");
    }
    const again = layers.findIndex(({ name }, i) => layers.findIndex((other) => other.name === name) < i);
    if (again >= 0) this.fail(spec, ["layers", again], `there are two layers ${quote(layers[again].name)}`);
  }

  /** The faces of a cube look along the axes, so their camera needs no target. */
  camera(owner: object, camera: CameraSpec | string | undefined, forCube: boolean = false): void {
    if (typeof camera !== "object") return this.name(owner, ["camera"], camera, "camera", this.spec.cameras);
    if (camera.near >= camera.far) this.fail(camera, ["far"], '"far" must be beyond "near"');
    if (!forCube && String(camera.position) === String(camera.target)) {
      this.fail(camera, ["position"], "the camera stands on its target", 'move it, or give it a "target"');
    }
  }

  target(target: TargetSpec): void {
    const { format, size, scale, cube, arrayLayers, mipmaps, clear = [], output } = target;
    if (format === "depth" && clear.some((depth) => depth < 0 || depth > 1)) {
      this.fail(target, ["clear"], "depth runs from 0 to 1");
    }
    if (format.endsWith("ui") && clear.some((value) => value !== value >>> 0)) {
      this.fail(target, ["clear"], `${format} holds whole numbers from 0 to ${2 ** 32 - 1}`);
    }
    if (size && scale) this.fail(target, ["scale"], 'a target has "size" or "scale", not both');
    if (cube && (!size || size[0] !== size[1])) this.fail(target, ["cube"], 'a cube needs a square "size"');
    if (cube && arrayLayers) this.fail(target, ["arrayLayers"], "a target is a cube or an array, not both");
    if (mipmaps && /depth|ui/.test(format)) this.fail(target, ["mipmaps"], `a ${format} target cannot have mipmaps`);
    if (output === "image" && format.endsWith("ui")) {
      this.fail(target, ["output"], "integers do not make an image", 'write "array"');
    }
  }

  mesh(mesh: MeshSpec): void {
    if (!("positions" in mesh)) return;
    const { type, positions: { length }, indices } = mesh;
    for (const key of ["normals", "colors", "uvs"] as const) {
      const count = mesh[key]?.length ?? length;
      if (count !== length) this.fail(mesh, [key], `there are ${count} ${key} for ${plural(length, "position")}`);
    }
    const beyond = indices?.findIndex((index) => index >= length) ?? -1;
    if (beyond >= 0) {
      this.fail(mesh, ["indices", beyond], `there is no vertex ${indices![beyond]}`, `the last is ${length - 1}`);
    }
    const [key, count] = indices ? ["indices", indices.length] : ["positions", length];
    if (count % CORNERS[type] > 0) {
      this.fail(mesh, [key], `${type} take ${CORNERS[type]} ${key} each, and there are ${count}`);
    }
  }

  material(material: MaterialSpec): void {
    const { spec } = this;
    const cubes = this.targetNames.filter((name) =>
      spec.targets.get(name)?.cube && !/depth|ui/.test(spec.targets.get(name)!.format)
    );
    if ("environment" in material) {
      this.name(material, ["environment"], material.environment, "cube target of colours", cubes);
    }
    for (const [slot, { source }] of Object.entries(material.textures)) {
      const target = findTarget(spec, source);
      if (spec.buffers.has(source) || target?.cube || target?.arrayLayers || target?.format.endsWith("ui")) {
        const remedy = "read it in a shader of your own";
        this.fail(material, ["textures", slot], `${quote(source)} is not a flat image`, remedy);
      }
    }
  }

  node(node: NodeSpec, meshes: Set<string>): void {
    const { mesh, model, material, layer, instances } = node;
    this.name(node, ["mesh"], mesh, "mesh or shape", meshes);
    this.name(node, ["material"], material, "material", this.spec.materials);
    this.name(node, ["layer"], layer, "layer", this.spec.layers.map(({ name }) => name));
    if (typeof mesh === "object") this.mesh(mesh);
    for (const key of ["material", "instances"] as const) {
      if (node[key] && !mesh && !model) this.fail(node, [key], `"${key}" needs a "mesh" or a "model" on the same node`);
    }
    if (typeof instances === "object" && "grid" in instances && instances.grid.reduce((a, b) => a * b) > LIMITS.nodes) {
      this.fail(instances, ["grid"], `the grid is past the limit of ${plural(LIMITS.nodes, "instance")}`);
    }
  }

  pass(pass: PassSpec): void {
    if (pass.type === "repeat") return this.repeat(pass);
    if (pass.type === "compute") return this.name(pass, ["threads"], pass.threads, "target", this.targetNames);
    this.attachments(pass);
    if (pass.type === "fullscreen") return;
    this.camera(pass, pass.camera, this.spec.targets.get(pass.target[0] ?? pass.depth)?.cube);
    for (const key of ["tags", "excludeTags"] as const) {
      pass[key]?.forEach((tag, i) => this.name(pass, [key, i], tag, "node with the tag", this.tags));
    }
  }

  attachments(pass: ScenePassSpec | FullscreenPassSpec): void {
    const depth = pass.type === "scene" ? pass.depth : undefined;
    const names = [...pass.target, ...depth ? [depth] : []];
    if (names.length === 0) this.fail(pass, ["target"], "the pass draws on nothing", "name a target");
    const targets = names.map((name, i) => {
      const isDepth = i === pass.target.length;
      const keys = isDepth ? ["depth"] : ["target", i];
      this.name(pass, keys, name, "target", this.targetNames);
      const target = findTarget(this.spec, name)!;
      if (isDepth !== (target.format === "depth")) {
        const remedy = isDepth ? 'give it the format "depth"' : 'name it in a scene pass\'s "depth"';
        this.fail(pass, keys, `${quote(name)} holds ${isDepth ? "colours" : "depth"}`, remedy);
      }
      if (names.indexOf(name) < i) this.fail(pass, keys, `${quote(name)} is named twice`);
      if (extentOf(target) !== extentOf(findTarget(this.spec, names[0])!)) {
        this.fail(pass, keys, `${quote(name)} and ${quote(names[0])} differ in size or layers`, "declare them alike");
      }
      return target;
    });
    const layers = layerCount(targets[0]);
    if ((pass.arrayLayer ?? 0) < layers) return;
    this.fail(pass, ["arrayLayer"], `${quote(names[0])} has ${plural(layers, "layer")}, counted from 0`);
  }

  repeat(pass: RepeatSpec): void {
    const { targets, buffers } = this.spec;
    if (pass.count === undefined && pass.rate === undefined) this.fail(pass, [], 'a repeat needs "count" or "rate"');
    pass.swap.forEach((pair, i) => {
      pair.forEach((name, j) =>
        this.name(pass, ["swap", i, j], name, "target or buffer", [...targets.keys(), ...buffers.keys()])
      );
      const [a, b] = pair.map((name) => targets.get(name)).map((each) =>
        each && String([extentOf(each), each.format, each.cube, each.arrayLayers, each.mipmaps])
      );
      if (a !== b) this.fail(pass, ["swap", i], `${pair.map(quote).join(" and ")} are not alike`, "declare them alike");
    });
  }
}

/** Throws at the first name that leads nowhere, and at the first parts that do not fit together. */
export function checkScene(document: SceneDocument): void {
  new Checker(document).scene();
}
