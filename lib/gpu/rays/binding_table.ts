/** Lays out the shader binding table of one trace. @module */
import type * as vk from "../../../ffi/vulkan/mod.ts";
import { bytesOf } from "../../array/mod.ts";
import { alignUp, InputError, quote, suggest } from "../../base/mod.ts";
import { packValue, type ShaderValue, type StructType } from "../../shader/mod.ts";
import { checkRange } from "../resources/resource.ts";
import type { Group, GroupKind } from "./groups.ts";

/** The name of a shader group, or that with the data for its `shaderRecordEXT` block: members by name, or bytes. */
export type ShaderRecord = string | { group: string; data: ArrayBufferView | Record<string, ShaderValue> };

/** The records of a trace. Each part is by default all the groups of its kind, in order, and those of libraries last. */
export interface ShaderBindingTable {
  /** What runs for each launch. It can be left out only if the pipeline has one such group. */
  rayGeneration?: ShaderRecord;
  /** What `missIndex` counts. */
  miss?: readonly ShaderRecord[];
  /** What an instance's hit offset, and `sbtRecordOffset` and `sbtRecordStride`, count. */
  hit?: readonly ShaderRecord[];
  /** What `executeCallableEXT` counts. */
  callable?: readonly ShaderRecord[];
}

/** @internal */
export type PipelineLimits = vk.Filled<vk.PhysicalDeviceRayTracingPipelinePropertiesKHR>;

/** A group with the handle that the driver knows it by. @internal */
export interface LinkedGroup extends Group {
  handle: Uint8Array;
}

/** One part of the table. Its offset counts from an address that is aligned as a part must be. */
interface Region {
  offset: number;
  stride: number;
  size: number;
  records: Uint8Array[];
}

const WORDS = { rayGeneration: "ray-generation", miss: "miss", hit: "hit", callable: "callable" };

function recordData({ name, stages }: Group, record: ShaderRecord): Uint8Array {
  const blocks: StructType[] = stages.flatMap(({ shader }) => shader.interface.shaderRecord ?? []);
  const [block] = blocks.sort((a, b) => b.size - a.size);
  if (typeof record === "string") {
    if (!block) return new Uint8Array();
    const members = block.members.map(({ name }) => name).join(", ");
    throw new InputError(`the group ${quote(name)} reads a shader record`, { remedy: `give it data for ${members}` });
  }
  if (!block) throw new InputError(`the group ${quote(name)} is given data, but reads no shader record`);
  if (!ArrayBuffer.isView(record.data)) return packValue(block, record.data);
  if (record.data.byteLength >= block.size) return bytesOf(record.data);
  throw new InputError(`the record of ${quote(name)} takes ${block.size} bytes, not ${record.data.byteLength}`);
}

function packRecord(groups: LinkedGroup[], kind: GroupKind, record: ShaderRecord): Uint8Array {
  const name = typeof record === "string" ? record : record.group;
  const group = groups.find((each) => each.name === name);
  if (group?.kind !== kind) {
    const remedy = suggest(name, groups.filter((each) => each.kind === kind).map(({ name }) => name));
    throw new InputError(`the pipeline has no ${WORDS[kind]} group named ${quote(name)}`, { remedy });
  }
  return Uint8Array.of(...group.handle, ...recordData(group, record));
}

/** The bytes of a table, and its parts in the order that `vkCmdTraceRaysKHR` takes them. */
export function layOutTable(
  groups: LinkedGroup[],
  table: ShaderBindingTable,
  limits: PipelineLimits,
): { bytes: Uint8Array; regions: Region[] } {
  let end = 0;
  const regions = (Object.keys(WORDS) as GroupKind[]).map((kind): Region => {
    const given = [table[kind] ?? groups.filter((group) => group.kind === kind).map(({ name }) => name)].flat();
    if (kind === "rayGeneration" && given.length !== 1) {
      throw new InputError(`a trace takes one ray-generation group, not ${given.length}`, { remedy: "name one" });
    }
    const records = given.map((record) => packRecord(groups, kind, record));
    const longest = records.reduce((most, { length }) => Math.max(most, length), 0);
    const stride = alignUp(longest, limits.shaderGroupHandleAlignment);
    checkRange(`the bytes of a ${WORDS[kind]} record`, stride, 0, limits.maxShaderGroupStride);
    const offset = alignUp(end, limits.shaderGroupBaseAlignment);
    // lavapipe crashes on a ray that comes to a part without an address. So an empty part has a null record, which
    // runs nothing, and with its stride of 0 every index finds that.
    const size = stride * records.length || limits.shaderGroupHandleSize;
    end = offset + size;
    return { offset, stride, size, records };
  });
  const bytes = new Uint8Array(end);
  for (const { offset, stride, records } of regions) {
    records.forEach((record, index) => bytes.set(record, offset + index * stride));
  }
  return { bytes, regions };
}
