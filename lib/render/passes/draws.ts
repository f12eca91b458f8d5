import { type Draw, vk } from "../../gpu/mod.ts";
import { isBlended, uvSetsOf } from "../plan/materials.ts";
import type { PlannedDraw } from "../plan/plan.ts";
import type { Program } from "../plan/programs.ts";
import { meshOf } from "../resources/meshes.ts";
import { type Framebuffer, type Prepared, prepareDraw, type State } from "./pipelines.ts";

/** In a shadow map both sides of everything count, and a material's depth state does not. */
function stateOf({ binder: { viewport } }: Framebuffer, { material, mirrored }: PlannedDraw): State {
  const isShadowMap = viewport.drawsOn.length === 0;
  const { depthTest = true, depthWrite = !isBlended(material) } = isShadowMap ? {} : material.spec ?? {};
  return {
    rasterization: {
      cullMode: isShadowMap || material.doubleSided ? vk.CullMode.None : vk.CullMode.Back,
      frontFace: mirrored === viewport.view.mirrored ? vk.FrontFace.CounterClockwise : vk.FrontFace.Clockwise,
    },
    depthStencil: {
      depthTestEnable: true,
      depthWriteEnable: depthWrite,
      depthCompareOp: depthTest ? vk.CompareOp.LessOrEqual : vk.CompareOp.Always,
    },
  };
}

/** Gives planned draws their meshes, pipelines and descriptors. */
export function prepareDraws(framebuffer: Framebuffer, draws: PlannedDraw[]): Draw[] {
  const { context } = framebuffer.binder;
  const prepared = new Map<Program, Map<string, Prepared>>();
  return draws.map((planned) => {
    const { program, geometry, material, matrices, mirrored } = planned;
    const { state, draw } = meshOf(context, geometry, uvSetsOf(material));
    const variant = String([mirrored, state.topology, state.vertexBuffers.map(({ stride }) => stride)]);
    const prepare = (): Prepared =>
      prepareDraw(framebuffer, program, material.alphaMode, { ...state, ...stateOf(framebuffer, planned) });
    const shared = prepared.getOrInsertComputed(program, () => new Map()).getOrInsertComputed(variant, prepare);
    const vertexBuffers = [...draw.vertexBuffers, context.recorder.upload(matrices)];
    return { ...shared, ...draw, vertexBuffers, instances: matrices.length / 16 };
  });
}
