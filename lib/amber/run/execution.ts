import { formatLocation, InputError, VkgoldError } from "../../base/mod.ts";
import {
  type ColorAttachment,
  colorTypeOf,
  type Device,
  type RenderPassOptions,
  type ShaderInputs,
  type Stage,
  type Texture,
  vk,
  type Work,
} from "../../gpu/mod.ts";
import type { Image } from "../../image/mod.ts";
import type { Shader } from "../../shader/mod.ts";
import { checkBuffers } from "../expect/buffers.ts";
import { checkPixels } from "../expect/pixels.ts";
import { checkValues } from "../expect/values.ts";
import { imageOf } from "../data/pixels.ts";
import type {
  ClearValues,
  Command,
  Expectation,
  Geometry,
  Pipeline,
  Script,
  ScriptBuffer,
  ScriptStage,
} from "../script.ts";
import { verticesOf } from "./geometry.ts";
import { type Bound, Resources } from "./resources.ts";
import { subgroupSizeOf } from "./support.ts";

/** An expectation that did not hold. */
export interface Failure {
  line: number;
  /** The expected and the actual value, the first place and the count. */
  message: string;
  /** The image as it was then. */
  image?: Image;
}

/** What a dispatch and a draw have in common. */
type Inputs = { stages: Stage[]; inputs: ShaderInputs } & Pick<Bound, "layout">;

/** Later failures mostly show the same image again. */
const MAX_IMAGES = 8;

/** One run of a script on a device. */
export class Execution implements Disposable {
  /** Only the first failure of each line, which a REPEAT may run many times. */
  readonly failures: Failure[] = [];
  readonly #resources: Resources;
  readonly #clearValues = new Map<Pipeline, ClearValues>();

  constructor(readonly device: Device, readonly script: Script, readonly shaders: Map<ScriptStage, Shader>) {
    this.#resources = new Resources(device, script);
  }

  async run(commands: Command[] = this.script.commands): Promise<void> {
    for (const command of commands) {
      await this.#perform(command).catch((error) => this.#rethrowAt(command.line, error));
    }
  }

  /** An image as it is now, or undefined if the buffer is none. */
  async image(buffer: ScriptBuffer): Promise<Image<Uint8Array> | undefined> {
    return imageOf(buffer, await this.#resources.of(buffer).bytes());
  }

  [Symbol.dispose](): void {
    this.#resources[Symbol.dispose]();
  }

  /** Adds the line of the command to an error of the GPU layer, which has none. */
  #rethrowAt(line: number, error: unknown): never {
    const { file } = this.script;
    if (error instanceof VkgoldError && error.at?.line === undefined) {
      const at = { file, line };
      Object.assign(error, { at, message: `${formatLocation(at)}: ${error.message.replace(`${file}: `, "")}` });
    }
    throw error;
  }

  async #perform(command: Command): Promise<void> {
    const resources = this.#resources;
    switch (command.kind) {
      case "dispatch":
        return await this.#dispatch(command.pipeline, command.workgroups);
      case "draw":
        return await this.#draw(command.pipeline, command.geometry);
      case "trace":
        return await this.#trace(command);
      case "set-clear":
        if (!command.values.color && !command.pipeline.depthStencil) {
          throw new InputError("there is no depth and stencil buffer to clear");
        }
        return void Object.assign(this.#clearValuesOf(command.pipeline), command.values);
      case "clear": {
        const attachments = await this.#attachments(command.pipeline, this.#clearValuesOf(command.pipeline));
        return await this.#submit((commands) => commands.renderPass(attachments));
      }
      case "write":
        return await resources.of(command.buffer).write(command.bytes, command.offset);
      case "copy":
        return await resources.of(command.to).write(await resources.of(command.from).bytes());
      case "repeat":
        for (let round = 0; round < command.count; round++) await this.run(command.commands);
        return;
      default:
        return await this.#expect(command, command.line);
    }
  }

  #submit(work: Work): Promise<void> {
    return this.device.submit(work, { timeout: this.script.timeout });
  }

  #clearValuesOf(pipeline: Pipeline): ClearValues {
    return this.#clearValues.getOrInsert(pipeline, { color: [0, 0, 0, 0], depth: 1, stencil: 0 });
  }

  async #attachments({ colors, resolves, depthStencil }: Pipeline, clear?: ClearValues): Promise<RenderPassOptions> {
    const texture = (buffer: ScriptBuffer): Promise<Texture> => this.#resources.of(buffer).texture("write");
    const unresolved = [...resolves];
    const attachments: ColorAttachment[] = [];
    for (const { buffer, mip } of colors) {
      const resolve = buffer.samples > 1 ? unresolved.shift() : undefined;
      const isInteger = buffer.type.format !== undefined && colorTypeOf(buffer.type.format) !== "float32";
      attachments.push({
        target: (await texture(buffer)).view({ mip }),
        resolve: resolve && await texture(resolve),
        clear: isInteger ? clear?.color.map(Math.trunc) : clear?.color,
      });
    }
    if (unresolved.length > 0) throw new InputError("there are more resolve targets than multisampled attachments");
    const target = depthStencil && await texture(depthStencil);
    return { colors: attachments, depth: target && { target, clear: clear?.depth, clearStencil: clear?.stencil } };
  }

  #stage(stage: ScriptStage): Stage {
    const { size, full, varying } = stage.subgroup;
    const { RequireFullSubgroups, AllowVaryingSubgroupSize } = vk.PipelineShaderStageCreate;
    return {
      shader: this.shaders.get(stage)!,
      constants: Object.fromEntries(Object.entries(stage.constants).map(([id, bits]) => [id, Uint32Array.of(bits)])),
      subgroupSize: size && subgroupSizeOf(this.device.adapter, stage.stage, size),
      flags: (full ? RequireFullSubgroups : 0) | (varying ? AllowVaryingSubgroupSize : 0),
    };
  }

  async #inputs(pipeline: Pipeline, linked: ScriptStage[] = pipeline.stages): Promise<Inputs> {
    const stages = linked.map((stage) => this.#stage(stage));
    const declared = stages.flatMap(({ shader }) => shader.interface.bindings);
    const { bindings, layout } = await this.#resources.bind(pipeline, declared);
    const push = pipeline.pushConstants ? await this.#resources.of(pipeline.pushConstants).bytes() : new Uint8Array();
    return { stages, layout, inputs: { bindings, push } };
  }

  async #dispatch(declared: Pipeline, workgroups: [number, number, number]): Promise<void> {
    const { stages: [shader], layout, inputs } = await this.#inputs(declared);
    using pipeline = this.device.createComputePipeline({ name: declared.name, shader, layout });
    await this.#submit((commands) => commands.dispatch({ pipeline, ...inputs, workgroups }));
  }

  async #trace({ pipeline: declared, table, size }: Command & { kind: "trace" }): Promise<void> {
    const { groupsOf, linkedStagesOf } = await import("./rays.ts");
    const { layout, inputs } = await this.#inputs(declared, linkedStagesOf(declared));
    const groups = groupsOf(declared, (stage) => this.#stage(stage));
    const rays = await this.device.rayTracing();
    using pipeline = rays.createPipeline({ ...groups, ...declared.rays!.options, layout });
    await this.#submit((commands) => commands.traceRays({ pipeline, ...inputs, ...table, size }));
  }

  async #draw(declared: Pipeline, geometry: Geometry): Promise<void> {
    const { name, colors, state: { blend, viewport, ...state } } = declared;
    const vertices = await verticesOf(this.#resources, declared, geometry);
    using _generated = vertices.generated;
    const { stages, layout, inputs } = await this.#inputs(declared);
    const attachments = await this.#attachments(declared);
    using pipeline = this.device.createGraphicsPipeline({
      name,
      shaders: stages,
      layout,
      ...vertices.layout,
      ...state,
      depthStencil: declared.depthStencil && state.depthStencil,
      colors: colors.map(({ buffer }) => ({ format: buffer.type.format!, blend })),
      depthFormat: declared.depthStencil?.type.format,
      samples: colors[0].buffer.samples,
    });
    await this.#submit((commands) =>
      commands.renderPass(attachments, (pass) => {
        if (viewport) pass.setViewport(viewport);
        pass.draw({ pipeline, ...inputs, ...vertices.draw });
      })
    );
  }

  async #check(expectation: Expectation): Promise<string | undefined> {
    const bytes = await this.#resources.of(expectation.buffer).bytes();
    if (expectation.kind === "expect-pixels") return checkPixels(expectation, bytes);
    if (expectation.kind === "expect-values") return checkValues(expectation, bytes);
    return checkBuffers(expectation, [bytes, await this.#resources.of(expectation.other).bytes()]);
  }

  async #expect(expectation: Expectation, line: number): Promise<void> {
    const { failures } = this;
    if (failures.some((failure) => failure.line === line)) return;
    const message = await this.#check(expectation);
    if (message === undefined) return;
    const image = failures.length < MAX_IMAGES ? await this.image(expectation.buffer) : undefined;
    failures.push({ line, message, ...image && { image } });
  }
}
