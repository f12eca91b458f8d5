export { Assets, imageAt } from "./file/assets.ts";
export { checkScene, RESERVED_PARAMETERS } from "./file/check.ts";
export { parseColor } from "./file/color.ts";
export { SceneDocument } from "./file/document.ts";
export type { ParameterValue } from "./file/dynamic.ts";
export { radians, samplerOf, type SceneMaterial } from "./file/material.ts";
export type { Data, InputSpecs, ResourceSpec } from "./file/material_schema.ts";
export { allMaterials, allPasses, findTarget, isResource, layerCount } from "./file/parts.ts";
export {
  type ComputePassSpec,
  type FullscreenPassSpec,
  type PassSpec,
  type RepeatSpec,
  Samples,
  type ScenePassSpec,
  SCREEN,
  type TargetSpec,
} from "./file/pass_schema.ts";
export { Background, SCENE_DEFINITIONS, SceneSchema, type SceneSpec, TONEMAPS } from "./file/scene_schema.ts";
export { type SceneLight, type SceneObject, type Snapshot, snapshotOf } from "./file/snapshot.ts";
export { type CameraSpec, DEFAULT_SHADOW, type ShadowSpec } from "./file/view_schema.ts";
export { LimitsSchema, RequiresSchema, type TestLimits, type TestRequirements } from "./file/test_schema.ts";

export { isModelFile, MODEL_EXTENSIONS } from "./formats.ts";
export { FACTORS, TEXTURE_SLOTS, type TextureSlot } from "./gltf/extensions/mod.ts";
export { boundsOf, drawBounds, forEachVertex } from "./model/bounds.ts";
export { frame } from "./model/frame.ts";
export type { Geometry } from "./model/geometry.ts";
export type { ImageSource } from "./model/images.ts";
export { DEFAULT_SAMPLER, type Sampler, tangentUvSetOf, type Vec3, type Vec4 } from "./model/material.ts";
export { findCamera } from "./model/pose.ts";
export { positionOf } from "./model/transform.ts";
export type { Camera, Mat4 } from "./model/tree.ts";
