import { mat4 } from "wgpu-matrix";
import { positionOf, radians } from "../../scene/mod.ts";
import type { ShaderValue } from "../../shader/mod.ts";
import type { Plan, Viewport } from "./plan.ts";
import { isOrthographic } from "./view.ts";

/** As the shaders' VgFrame. A cube target that lights a material holds its light already scaled and turned. */
export function describeFrame(plan: Plan, { view, size, depthRange }: Viewport, litByTarget: boolean): ShaderValue {
  const { spec, content, lighting } = plan;
  const { intensity, rotation } = litByTarget ? { intensity: 1, rotation: 0 } : spec.environment;
  const color = (!litByTarget && content.environment.color?.slice(0, 3)) || [1, 1, 1];
  const viewProjection = mat4.multiply(view.projection, view.view);
  return {
    view: view.view,
    projection: view.projection,
    viewProjection,
    inverseViewProjection: mat4.inverse(viewProjection),
    cameraPosition: positionOf(view.world),
    time: spec.time,
    resolution: size,
    exposure: spec.exposure,
    lightCount: lighting.lights.length,
    environmentColor: color.map((channel) => channel * intensity),
    environmentBlur: spec.environment.blur,
    environmentTurn: [Math.cos(radians(rotation)), Math.sin(radians(rotation))],
    depthRange: depthRange ?? [0, 0],
    eye: isOrthographic(view) ? view.world.subarray(8, 12) : view.world.subarray(12),
  };
}
