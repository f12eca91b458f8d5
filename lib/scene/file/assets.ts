/** What a scene's file names and meshes stand for. @module */
import { ARRAY_TYPES, type NumericArray, readArray } from "../../array/mod.ts";
import { LIMITS, plural, quote, statOf, suggest } from "../../base/mod.ts";
import { completeGeometry } from "../model/complete.ts";
import type { Geometry } from "../model/geometry.ts";
import { loadModel, type LoadModelOptions } from "../formats.ts";
import { ImageBudget, type ImageSource, textureImage } from "../model/images.ts";
import { cone, cube, cylinder, plane, sphere, torus } from "../model/shapes.ts";
import type { Model } from "../model/tree.ts";
import type { SceneDocument } from "./document.ts";
import type { MeshSpec, SHAPES } from "./node_schema.ts";
import { allMaterials, allNodes, allPasses, isNamed, isResource } from "./parts.ts";
import type { BufferSpec } from "./pass_schema.ts";
import { isVolumeFile, volumeAt } from "./volumes.ts";

export function imageAt(path: string): ImageSource {
  if (isVolumeFile(path)) return volumeAt(path);
  return textureImage(path, path);
}

type ShapeMaker = (options: Record<string, unknown>) => Geometry;
const SHAPE_MAKERS: Record<typeof SHAPES[number], ShapeMaker> = { cube, sphere, plane, cylinder, cone, torus };

async function geometryOf(mesh: MeshSpec): Promise<Geometry> {
  if (!("positions" in mesh)) return SHAPE_MAKERS[mesh.type](mesh);
  const pack = (rows: number[][]): Float32Array => Float32Array.from(rows.flat());
  return await completeGeometry({
    topology: mesh.type,
    indices: mesh.indices && Uint32Array.from(mesh.indices),
    positions: pack(mesh.positions),
    normals: mesh.normals && pack(mesh.normals),
    colors: mesh.colors && pack(mesh.colors),
    uvs: mesh.uvs ? [pack(mesh.uvs)] : [],
  });
}

/** The models, meshes, images and buffers of a scene. Files are keyed as the scene spells them. */
export class Assets {
  readonly files = new Set<string>();
  readonly models = new Map<string, Model>();
  readonly meshes = new Map<MeshSpec | string, Geometry>();
  readonly images = new Map<string, ImageSource>();
  /** What each buffer holds before the first pass. */
  readonly buffers = new Map<string, NumericArray>();

  private constructor(private readonly document: SceneDocument, readonly checkFile?: (file: string) => void) {}

  /** `known` holds images that the document names, and that are not plain files. */
  static async load(
    document: SceneDocument,
    options: LoadModelOptions & Pick<Assets, "checkFile">,
    known: Assets["images"] = new Map(),
  ): Promise<Assets> {
    const assets = new Assets(document, options.checkFile);
    assets.files.add(document.file);
    assets.#findImages(known);
    await assets.#loadNodes(options);
    for (const [name, buffer] of document.spec.buffers) assets.buffers.set(name, await assets.#loadBuffer(buffer));
    assets.#checkSwaps();
    return assets;
  }

  /** The path of the file that `part[key]` refers to, which has to exist. */
  find(part: object, key: string, reference: string): string {
    const { document } = this;
    const path = document.resolve(reference);
    this.checkFile?.(path);
    // A model or shader that stands for a scene gets the reader's own message. A pipe could keep us waiting for ever.
    if (path === document.file || statOf(path)?.isFile) {
      this.files.add(path);
      return path;
    }
    const { targets, buffers } = document.spec;
    const isTexture = "filter" in part;
    if (isTexture && !/[./\\]/.test(reference)) {
      const remedy = suggest(reference, [...targets.keys(), ...buffers.keys()]);
      throw document.error(part, [key], `there is no target or buffer ${quote(reference)}`, remedy);
    }
    throw document.error(part, [key], `there is no file ${quote(path)}`, "paths start from the scene file's folder");
  }

  #findImages(known: Assets["images"]): void {
    const { spec } = this.document;
    const materials = allMaterials(spec);
    const inputs = [...materials, ...allPasses(spec.passes)].flatMap((part) =>
      "inputs" in part ? Object.values(part.inputs) : []
    );
    const textures = materials.flatMap(({ textures }) => Object.values(textures));
    const budget = new ImageBudget(this.document.file);
    const fromFile = (part: object, reference: string): ImageSource => {
      const path = this.find(part, "source", reference);
      return isVolumeFile(path) ? volumeAt(path) : budget.add(imageAt(path), path);
    };
    for (const part of [...textures, ...inputs.filter(isResource)]) {
      if (isNamed(spec, part.source)) continue;
      for (const reference of [part.source].flat()) {
        this.images.getOrInsertComputed(reference, () => known.get(reference) ?? fromFile(part, reference));
      }
    }
  }

  async #loadNodes(options: LoadModelOptions): Promise<void> {
    const { nodes, meshes } = this.document.spec;
    // So that equal shapes share one geometry, and can be drawn as instances.
    const shapes = new Map<string, Geometry>();
    for (const { mesh, model } of allNodes(nodes)) {
      if (mesh && !this.meshes.has(mesh)) {
        const spec = typeof mesh === "string" ? meshes.get(mesh) ?? { type: mesh } as MeshSpec : mesh;
        const key = "positions" in spec ? undefined : JSON.stringify(spec);
        const geometry = shapes.get(key!) ?? await geometryOf(spec);
        if (key) shapes.set(key, geometry);
        this.meshes.set(mesh, geometry);
      }
      if (model && !this.models.has(model.source)) {
        const loaded = await loadModel(this.find(model, "source", model.source), options);
        loaded.files.forEach((file) => this.files.add(file));
        this.models.set(model.source, loaded);
      }
    }
  }

  async #loadBuffer(buffer: BufferSpec): Promise<NumericArray> {
    const { type: dtype = "float32", data } = buffer;
    const fail = (key: string, problem: string): never => {
      throw this.document.error(buffer, [key], problem);
    };
    const size = buffer.shape?.reduce((a, b) => a * b);
    if (size && size * 4 > LIMITS.fileBytes) {
      fail("shape", `the buffer is past the limit of ${plural(LIMITS.fileBytes, "byte")}`);
    }
    if (!data) {
      const shape = buffer.shape ?? fail("shape", 'a buffer needs "shape" or "data"');
      return { dtype, shape, data: new ARRAY_TYPES[dtype](size!) };
    }

    let array: NumericArray;
    if (typeof data === "string") {
      array = await readArray(this.find(buffer, "data", data), dtype);
      if (array.dtype !== (buffer.type ?? array.dtype)) fail("type", `the file holds ${array.dtype}`);
      if (array.data.length === 0) fail("data", "the file holds no numbers");
    } else {
      const [numbers, width] = [data.flat(), data[0].length];
      if (width === 0 || data.some((row) => row.length !== width)) fail("data", "the rows must all have one length");
      const shape = width > 1 ? [data.length, width] : [data.length];
      array = { dtype, shape, data: new ARRAY_TYPES[dtype](numbers.length) };
      (array.data as Float32Array).set(numbers);
      const unfit = numbers.find((number, i) => dtype !== "float32" && number !== array.data[i]);
      if (unfit !== undefined) fail("data", `${dtype} cannot hold ${unfit}`);
    }
    if (size && size !== array.data.length) {
      fail("shape", `the data has ${plural(array.data.length, "number")}, not ${size}`);
    }
    return { ...array, shape: buffer.shape ?? array.shape };
  }

  #checkSwaps(): void {
    for (const pass of allPasses(this.document.spec.passes)) {
      if (pass.type !== "repeat") continue;
      pass.swap.forEach((pair, i) => {
        const buffers = pair.map((name) => this.buffers.get(name));
        const [a, b] = buffers.map((each) => each && `${each.data.length} ${each.dtype}`);
        if (a === b) return;
        throw this.document.error(pass, ["swap", i], `${pair.map(quote).join(" and ")} are not alike: ${a} and ${b}`);
      });
    }
  }
}
