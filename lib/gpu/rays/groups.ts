/** Shader groups: the units that a shader binding table lists. @module */
import * as vk from "../../../ffi/vulkan/mod.ts";
import { InputError, quote } from "../../base/mod.ts";
import type { Shader, ShaderStage } from "../../shader/mod.ts";
import { type Constants, type Stage, stagesOf } from "../pipelines/stages.ts";

/**
 * Shader groups by name. Each is one ray-generation, miss or callable shader, or else a hit group: a list of at most
 * one closest-hit, one any-hit and one intersection shader. Those with an intersection shader are for boxes.
 */
export type ShaderGroups = Record<string, Shader | Stage | readonly (Shader | Stage)[]>;

/** The four parts of a shader binding table. @internal */
export type GroupKind = "rayGeneration" | "miss" | "hit" | "callable";

/** @internal */
export interface Group {
  name: string;
  kind: GroupKind;
  stages: Stage[];
}

const KINDS: Partial<Record<ShaderStage, GroupKind>> = {
  "ray-generation": "rayGeneration",
  "miss": "miss",
  "callable": "callable",
  "closest-hit": "hit",
  "any-hit": "hit",
  "intersection": "hit",
};

function groupOf(name: string, stages: Stage[]): Group {
  const given = stages.map(({ shader }) => shader.stage);
  const kinds = given.map((stage) => KINDS[stage]);
  if (kinds.every((kind) => kind === "hit") && new Set(given).size === given.length) {
    return { name, kind: "hit", stages };
  }
  if (kinds.length === 1 && kinds[0]) return { name, kind: kinds[0], stages };
  throw new InputError(`the group ${quote(name)} cannot be made of the stages [${given.join(", ")}]`, {
    remedy: "give one ray-generation, miss or callable shader, or any of closest-hit, any-hit and intersection",
  });
}

/** The groups of several pipelines or libraries, with the constants that they share. */
export function groupsOf(parts: ShaderGroups[], constants?: Constants): Group[][] {
  const lists = parts.map((groups) => Object.entries(groups).map(([name, group]) => [name, [group].flat()] as const));
  // All at once, since a constant has to be known to only one of them.
  const stages = stagesOf(lists.flat().flatMap(([, shaders]) => shaders), constants);
  return lists.map((list) => list.map(([name, shaders]) => groupOf(name, stages.splice(0, shaders.length))));
}

/** `all` are the stages of the pipeline, which a group refers to by index. */
export function groupInfo({ kind, stages }: Group, all: Stage[]): vk.RayTracingShaderGroupCreateInfoKHR {
  const indexOf = (wanted: ShaderStage): number => {
    const stage = stages.find(({ shader }) => shader.stage === wanted);
    return stage ? all.indexOf(stage) : vk.SHADER_UNUSED_KHR;
  };
  const { General, TrianglesHitGroup, ProceduralHitGroup } = vk.RayTracingShaderGroupTypeKHR;
  const intersectionShader = indexOf("intersection");
  const hitType = intersectionShader === vk.SHADER_UNUSED_KHR ? TrianglesHitGroup : ProceduralHitGroup;
  return {
    type: kind === "hit" ? hitType : General,
    generalShader: kind === "hit" ? vk.SHADER_UNUSED_KHR : all.indexOf(stages[0]),
    closestHitShader: indexOf("closest-hit"),
    anyHitShader: indexOf("any-hit"),
    intersectionShader,
  };
}
