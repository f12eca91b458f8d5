/** The shader stages of a pipeline, with their specialization constants. @module */
import type * as vk from "../../../ffi/vulkan/mod.ts";
import { bytesOf } from "../../array/mod.ts";
import { InputError, quote, suggest } from "../../base/mod.ts";
import { packValue, type Shader, type SpecializationConstant } from "../../shader/mod.ts";
import type { Context } from "../context.ts";
import { STAGE_FLAGS } from "./layout.ts";

/** Specialization constants by name or id. A typed array gives raw bytes. An id that no stage has is ignored. */
export type Constants = Record<string | number, number | bigint | boolean | ArrayBufferView>;

/** A shader with settings for its stage alone. */
export interface Stage {
  /** The shader. */
  shader: Shader;
  /** These override the pipeline's. */
  constants?: Constants;
  /** The subgroup size that it requires. */
  subgroupSize?: number;
  /** Such as `RequireFullSubgroups`. */
  flags?: vk.PipelineShaderStageCreate;
}

/** Room for the widest constant. */
const CONSTANT_BYTES = 8;

function pack({ name, scalar }: SpecializationConstant, value: Constants[string]): Uint8Array {
  const size = Number(/\d+/.exec(scalar) ?? 32) / 8;
  if (!ArrayBuffer.isView(value)) return packValue({ kind: "scalar", scalar, size }, value, { name });
  const bytes = new Uint8Array(size);
  bytes.set(bytesOf(value).subarray(0, size));
  return bytes;
}

/** The bytes of each constant that a stage sets, by id. */
export function constantsOf({ shader, constants = {} }: Stage): Map<number, Uint8Array> {
  return new Map(shader.interface.constants.flatMap((constant) => {
    const value = Object.hasOwn(constants, constant.name) ? constants[constant.name] : constants[constant.id];
    return value === undefined ? [] : [[constant.id, pack(constant, value)] as const];
  }));
}

/** Gives each stage the pipeline's constants too, and checks that every name means something. */
export function stagesOf(shaders: readonly (Shader | Stage)[], shared: Constants = {}): Stage[] {
  const stages = shaders.map((each): Stage => "shader" in each ? each : { shader: each })
    .map((stage) => ({ ...stage, constants: { ...shared, ...stage.constants } }));
  const names = stages.flatMap(({ shader }) => shader.interface.constants.map(({ name }) => name));
  const unknown = stages.flatMap(({ constants }) => Object.keys(constants))
    .find((name) => !/^\d+$/.test(name) && !names.includes(name));
  if (unknown === undefined) return stages;
  throw new InputError(`no specialization constant is called ${quote(unknown)}`, {
    at: stages.at(-1)!.shader.name,
    remedy: suggest(unknown, new Set(names)),
  });
}

/** The shader modules go to `modules`, since they are needed only until the pipeline is made. */
export function stageInfo(context: Context, stage: Stage, modules: DisposableStack): vk.PipelineShaderStageCreateInfo {
  const { shader, subgroupSize: requiredSubgroupSize, flags } = stage;
  const constants = [...constantsOf(stage)];
  const data = new Uint8Array(constants.length * CONSTANT_BYTES);
  const mapEntries = constants.map(([constantID, bytes], index) => {
    data.set(bytes, index * CONSTANT_BYTES);
    return { constantID, offset: index * CONSTANT_BYTES, size: bytes.length };
  });
  return {
    flags,
    stage: STAGE_FLAGS[shader.stage],
    module: context.named(modules.use(context.raw.createShaderModule({ code: shader.code })), shader.name),
    name: shader.entryPoint,
    specializationInfo: constants.length > 0 ? { mapEntries, data } : undefined,
    next: requiredSubgroupSize ? { PipelineShaderStageRequiredSubgroupSizeCreateInfo: { requiredSubgroupSize } } : {},
  };
}
