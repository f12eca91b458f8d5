/** Draws scene files, models and shaders. @module */
export type { TestLimits, TestRequirements } from "../scene/mod.ts";
export { durationOf, viewOf } from "./plan/camera.ts";
export { type AnimationOptions, planAnimation } from "./plan/animation.ts";
export {
  isValidOption,
  type LoadOptions,
  type OptionEntry,
  RENDER_OPTIONS,
  type RenderOptions,
  type SceneOptions,
} from "./options.ts";
export { mainImageOf, type Output } from "./outputs.ts";
export { decodeAhead, deviceOptionsFor, render, Renderer } from "./renderer.ts";
export { isScene, loadScene, type Scene, shadersOf } from "./load/scene.ts";
