/** Reads a scene file, a model or a shader into all that rendering it takes, without a GPU. @module */
import { hasExtension, InputError, readBytes } from "../base/mod.ts";
import {
  allMaterials,
  allPasses,
  Assets,
  checkScene,
  isModelFile,
  type ParameterValue,
  RESERVED_PARAMETERS,
  SceneDocument,
  type SceneSpec,
  type Stage,
  stageOf,
  type TestLimits,
  type TestRequirements,
} from "../scene/mod.ts";
import type { DataType, Shader, ShaderStage } from "../shader/mod.ts";
import { type EnvironmentSource, findEnvironment } from "./environment_source.ts";
import { checkInputNames, gatherInputs, type InputOwner, isOurs, uniformsOf } from "./inputs.ts";
import { checkOptions, type LoadOptions, type RenderOptions } from "./options.ts";
import { compileUserShader } from "./shaders.ts";

/** A scene file, a model or a shader, read and checked. It holds nothing of a device, so there is nothing to dispose. */
export interface Scene {
  /** The path that it was loaded from. */
  readonly file: string;
  /** Every file that it is made from. */
  readonly files: string[];
  /** What is amiss with it, but does not keep it from being drawn. */
  readonly warnings: string[];
  /** Its own width and height in pixels. */
  readonly size: [width: number, height: number];
  /** The moment that it shows by default, in seconds. */
  readonly time: number;
  /** The seconds that it moves for, or 0 if it is still. For a model, those of its first animation. */
  readonly duration: number;
  /** Its parameters and their defaults. */
  readonly parameters: Record<string, number | boolean | number[] | string>;
  /** What the option `camera` can name. */
  readonly cameras: string[];
  /** A model's animations, in the order that the option `animation` counts them. */
  readonly animations: { name: string; duration: number }[];
  /** What it asks of a test. */
  readonly test: { limits?: TestLimits; requires?: TestRequirements };
}

/** The keys that name a shader, with its stage. */
function shaderKeysOf(owner: InputOwner & { type: string }): [key: string, stage: ShaderStage][] {
  const keys = { vertex: "vertex", fragment: "fragment", shader: owner.type === "compute" ? "compute" : "fragment" };
  return Object.entries(keys).filter(([key]) => key in owner) as [string, ShaderStage][];
}

function zerosOf(type: DataType): ParameterValue {
  if (type.kind === "array") return Array(type.length).fill(zerosOf(type.element)).flat();
  if (type.kind === "matrix") return Array(type.columns * type.rows).fill(0);
  return type.kind === "vector" ? Array(type.length).fill(0) : 0;
}

/** Without a scene file to give them values, a shader's own uniforms and constants are its parameters. */
function parametersOf(shader: Shader): Record<string, ParameterValue> {
  const uniforms = [...uniformsOf(shader)].map(([name, type]) => [name, zerosOf(type)] as const);
  const constants = shader.interface.constants.map(({ name, default: value }) =>
    [name, typeof value === "boolean" ? value : Number(value)] as const
  );
  const isBuiltIn = (name: string): boolean =>
    RESERVED_PARAMETERS.includes(name) || /^i(Resolution|Time|Frame|Date)$/.test(name);
  return Object.fromEntries(
    [...uniforms, ...constants].filter(([name]) => /^[a-z_]\w*$/i.test(name) && !isBuiltIn(name) && !isOurs({ name })),
  );
}

/** Whether {@link loadScene} can read a file of this name. */
export function isScene(file: string): boolean {
  return hasExtension(file, ".json", ".frag") || isModelFile(file);
}

async function readDocument(file: string): Promise<SceneDocument> {
  if (isModelFile(file)) return SceneDocument.implied(file, { nodes: [{ model: file }] });
  if (hasExtension(file, ".json")) return await SceneDocument.read(file);
  if (hasExtension(file, ".frag")) {
    const parameters = parametersOf(await compileUserShader(file, "fragment"));
    return SceneDocument.implied(file, { parameters, passes: [{ type: "fullscreen", shader: file }] });
  }
  await readBytes(file);
  throw new InputError("this is not a scene", {
    at: file,
    remedy: "name a .scene.json, .gltf, .glb, .obj or .frag file",
  });
}

/** The inner side of a {@link Scene}. */
export class SceneContent {
  readonly #shaders = new Map<string, Shader>();

  constructor(
    readonly document: SceneDocument,
    readonly assets: Assets,
    readonly environment: EnvironmentSource,
    private readonly options: LoadOptions,
  ) {}

  static readonly #ofScene = new WeakMap<Scene, SceneContent>();

  static of(scene: Scene): SceneContent {
    const content = SceneContent.#ofScene.get(scene);
    if (!content) throw new TypeError("a scene has to come from loadScene");
    return content;
  }

  shader(reference: string, stage: ShaderStage): Shader {
    return this.#shaders.get(`${stage} ${reference}`)!;
  }

  /** The scene with the values that `options` give it. */
  specFor(options: RenderOptions): SceneSpec {
    checkOptions(options);
    const spec = this.document.at(options.time ?? this.document.spec.time, options.parameters);
    const { size = spec.size, samples = spec.samples, background = spec.background } = options;
    const { tonemap = spec.tonemap, exposure = spec.exposure } = options;
    return Object.assign(spec, { size, samples, background, tonemap, exposure });
  }

  stageFor(spec: SceneSpec, options: RenderOptions): Stage {
    const plays = options.time !== undefined && this.#animations.length > 0;
    const { scene, variant } = this.options;
    const selection = Object.entries({ scene, variant, animation: options.animation ?? (plays ? 0 : undefined) })
      .filter(([, value]) => value !== undefined);
    if (selection.length > 0 && this.assets.models.size === 0) {
      throw new InputError(`there is no model to pick the ${selection[0][0]} of`, { at: this.document.file });
    }
    return stageOf(this.document, this.assets, spec, Object.fromEntries(selection));
  }

  get #animations(): Scene["animations"] {
    const model = this.assets.models.get(this.document.file);
    return model?.animations.map(({ name, duration }) => ({ name, duration })) ?? [];
  }

  async compileShaders(): Promise<void> {
    const { document, document: { spec } } = this;
    const owners = [...allMaterials(spec), ...allPasses(spec.passes).filter((pass) => pass.type !== "repeat")];
    const jobs = new Map<string, () => Promise<Shader>>();
    const keysOfOwners = owners.map((owner) =>
      shaderKeysOf(owner).map(([key, stage]) => {
        const reference = Reflect.get(owner, key) as string;
        const path = this.assets.find(owner, key, reference);
        jobs.set(`${stage} ${reference}`, () => compileUserShader(path, stage));
        return `${stage} ${reference}`;
      })
    );
    // All at once, so that they share one run of the compiler; but the error is always that of the first.
    const results = await Promise.allSettled([...jobs].map(async ([key, job]) => this.#shaders.set(key, await job())));
    for (const result of results) if (result.status === "rejected") throw result.reason;

    owners.forEach((owner, i) => {
      const shaders = keysOfOwners[i].map((key) => this.#shaders.get(key)!);
      checkInputNames(document, owner, shaders);
      const circumstances = { resolution: spec.size, arrayLayer: 0, onScreen: true };
      gatherInputs(document, spec, shaders.map((shader) => [shader, owner]), circumstances);
    });
  }

  describe(): Scene {
    const { document: { file, spec, lastKey }, assets } = this;
    const stage = this.stageFor(spec, {});
    const shaders = [...this.#shaders.values()];
    const scene = {
      file,
      files: [...new Set([...assets.files, ...shaders.flatMap(({ files }) => files)])],
      warnings: [...assets.models.values(), ...shaders].flatMap(({ warnings }) => warnings),
      size: spec.size,
      time: spec.time,
      duration: spec.duration ?? this.#animations[0]?.duration ?? Math.max(lastKey, stage.duration),
      parameters: Object.fromEntries(spec.parameters),
      cameras: [...spec.cameras.keys(), ...stage.cameras.map(({ name }, index) => name || String(index))],
      animations: this.#animations,
      test: spec.test,
    };
    SceneContent.#ofScene.set(scene, this);
    return scene;
  }
}

/**
 * Reads and checks a `.scene.json`, `.gltf`, `.glb`, `.obj` or `.frag` file, and compiles its shaders. It needs no
 * device, and decodes no picture yet.
 */
export async function loadScene(file: string, options: LoadOptions = {}): Promise<Scene> {
  const document = await readDocument(file);
  checkScene(document);
  const assets = await Assets.load(document, options);
  const content = new SceneContent(document, assets, findEnvironment(document, assets, options.environment), options);
  await content.compileShaders();
  return content.describe();
}
