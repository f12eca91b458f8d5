import { InputError } from "../../base/mod.ts";
import { type Assets, type SceneDocument, type SceneSpec, type Snapshot, snapshotOf } from "../../scene/mod.ts";
import type { Shader, ShaderStage } from "../../shader/mod.ts";
import type { EnvironmentSource } from "./environment.ts";
import { checkOptions, type LoadOptions, type RenderOptions } from "../options.ts";
import { shaderKey } from "./user_shaders.ts";

/** The inner side of a `Scene`: all that was read for it. */
export class SceneContent {
  constructor(
    readonly document: SceneDocument,
    readonly assets: Assets,
    readonly environment: EnvironmentSource,
    readonly shaders: Map<string, Shader>,
    private readonly options: LoadOptions,
  ) {}

  /** Those of the model, if the scene stands for one. */
  get animations(): { name: string; duration: number }[] {
    return this.assets.models.get(this.document.file)?.animations ?? [];
  }

  shader(reference: string, stage: ShaderStage): Shader {
    return this.shaders.get(shaderKey(reference, stage))!;
  }

  /** The scene with the values that `options` give it. */
  specFor(options: RenderOptions): SceneSpec {
    checkOptions(options);
    const spec = this.document.at(options.time ?? this.document.spec.time, options.parameters);
    const { size = spec.size, samples = spec.samples, background = spec.background } = options;
    const { tonemap = spec.tonemap, exposure = spec.exposure } = options;
    return Object.assign(spec, { size, samples, background, tonemap, exposure });
  }

  snapshotFor(spec: SceneSpec, options: RenderOptions): Snapshot {
    const plays = options.time !== undefined && this.animations.length > 0;
    const { scene, variant } = this.options;
    const selection = Object.entries({ scene, variant, animation: options.animation ?? (plays ? 0 : undefined) })
      .filter(([, value]) => value !== undefined);
    if (selection.length > 0 && this.assets.models.size === 0) {
      throw new InputError(`there is no model to pick the ${selection[0][0]} of`, { at: this.document.file });
    }
    return snapshotOf(this.document, this.assets, spec, Object.fromEntries(selection));
  }
}
