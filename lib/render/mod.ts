/** Draws scene files, models and shaders. @module */
export type { TestLimits, TestRequirements } from "../scene/mod.ts";
export { durationOf, viewOf } from "./plan/camera.ts";
export type { LoadOptions, RenderOptions } from "./options.ts";
export type { Output } from "./outputs.ts";
export { deviceOptionsFor, render, Renderer } from "./renderer.ts";
export { isScene, loadScene, type Scene } from "./load/scene.ts";
