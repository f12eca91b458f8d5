/** The program and the pipeline state that draw a material. @module */
import { InputError, quote } from "../../base/mod.ts";
import { type Constants, vk } from "../../gpu/mod.ts";
import {
  type Geometry,
  type SceneMaterial,
  type SceneObject,
  type ScenePassSpec,
  TEXTURE_SLOTS,
  type TextureSlot,
} from "../../scene/mod.ts";
import { packValue } from "../../shader/mod.ts";
import type { Binder, Program } from "./bindings.ts";
import { DEBUG_VIEWS } from "../options.ts";
import type { Canvas, State } from "../resources/pipelines.ts";
import { builtIn } from "../shaders/built_in.ts";
import { CLAMPED, placeholder, samplerFor } from "../resources/textures.ts";

const SLOTS = Object.keys(TEXTURE_SLOTS) as TextureSlot[];
const MOST_UV_SETS = 4;
/** As the shaders' VG_ALPHA_MODE. */
const ALPHA_MODES = { opaque: 0, mask: 1, blend: 2, add: 2 };

export const isBlended = ({ alphaMode }: SceneMaterial): boolean => alphaMode === "blend" || alphaMode === "add";

/** The UV sets of a geometry that the material's textures use, in the order that the vertex shader gets them. */
export function uvSetsOf({ textures, name }: SceneMaterial): number[] {
  const sets = [...new Set(Object.values(textures).flatMap((texture) => texture?.uvSet ?? []))].sort((a, b) => a - b);
  if (sets.length <= MOST_UV_SETS) return sets.length > 0 ? sets : [0];
  throw new InputError(`the material ${quote(name)} uses ${sets.length} UV sets, past the limit of ${MOST_UV_SETS}`);
}

function constantsOf(material: SceneMaterial, geometry: Geometry): Constants {
  const sets = uvSetsOf(material);
  const textures = SLOTS.map((slot) => material.textures[slot]);
  const packed = (fields: number[], bits: number): number =>
    fields.reduce((all, field, i) => all | field << i * bits, 0);
  return {
    VG_TEXTURES: packed(textures.map((texture) => texture ? 1 : 0), 1),
    VG_TRANSFORMS: packed(textures.map((texture) => texture?.transform ? 1 : 0), 1),
    VG_UV_SETS: packed(textures.map((texture) => texture ? sets.indexOf(texture.uvSet) : 0), 2),
    VG_ALPHA_MODE: ALPHA_MODES[material.alphaMode],
    VG_TANGENTS: geometry.tangents !== undefined &&
      (material.textures.normal ?? material.textures.clearcoatNormal) !== undefined,
    VG_BACK_FACES: material.doubleSided && geometry.topology === "triangles",
  };
}

function descriptorsOf(binder: Binder, material: SceneMaterial): Program["descriptors"] {
  const { job } = binder;
  return {
    VgMaterial: ({ block }) => {
      const all = {
        shininess: 32,
        ...material,
        pointSize: material.spec?.pointSize ?? 1,
        transforms: SLOTS.map((slot) => material.textures[slot]?.transform ?? [1, 0, 0, 1, 0, 0]),
      };
      const values = block!.members.map(({ name }) => [name, Reflect.get(all, name)]);
      return job.recorder.upload(packValue(block!, Object.fromEntries(values)));
    },
    vgTextures: () => {
      const none = { texture: placeholder(job, "2d"), sampler: samplerFor(job, CLAMPED) };
      return SLOTS.map((slot) => {
        const texture = material.textures[slot];
        return texture ? binder.sampled(texture.image, TEXTURE_SLOTS[slot] === "srgb", texture.sampler) : none;
      });
    },
  };
}

function fragmentOf(
  { binder: { job, debug }, colors }: Canvas,
  { material, geometry }: SceneObject,
  pass?: ScenePassSpec,
): Program["shaders"] {
  const { spec, type, alphaMode } = material;
  if (pass?.fragment) return [[job.content.shader(pass.fragment, "fragment"), pass]];
  if (colors.length === 0) return alphaMode === "mask" ? [[builtIn("mask.frag")]] : [];
  if (debug) return [[builtIn("debug.frag")]];
  if (spec?.fragment) return [[job.content.shader(spec.fragment, "fragment"), spec]];
  return [[builtIn(geometry.normals ? `${type}.frag` : "unlit.frag")]];
}

export function programOf(canvas: Canvas, object: SceneObject, pass?: ScenePassSpec): Program {
  const { binder, binder: { job } } = canvas;
  const { material, material: { spec }, geometry } = object;
  const fragment = fragmentOf(canvas, object, pass);
  // A user's shader may give a surface layers that its material has not.
  const isOwn = fragment[0]?.[1] !== undefined;
  return {
    shaders: [spec?.vertex ? [job.content.shader(spec.vertex, "vertex"), spec] : [builtIn("mesh.vert")], ...fragment],
    descriptors: descriptorsOf(binder, material),
    environment: material.environment,
    constants: {
      ...constantsOf(material, geometry),
      VG_COATED: isOwn || material.clearcoat > 0,
      VG_SHEENY: isOwn || material.sheenColor.some((channel) => channel > 0),
      VG_DEBUG: DEBUG_VIEWS.indexOf(binder.debug!),
    },
  };
}

/** Without a pass it is for a shadow map, in which both sides of everything count. */
export function stateOf({ binder }: Canvas, { material, mirrored }: SceneObject, pass?: ScenePassSpec): State {
  const { depthTest = true, depthWrite = !isBlended(material) } = (pass && material.spec) ?? {};
  return {
    rasterization: {
      cullMode: pass && !material.doubleSided ? vk.CullMode.Back : vk.CullMode.None,
      frontFace: mirrored === binder.setting.view.mirrored ? vk.FrontFace.CounterClockwise : vk.FrontFace.Clockwise,
    },
    depthStencil: {
      depthTestEnable: true,
      depthWriteEnable: depthWrite,
      depthCompareOp: depthTest ? vk.CompareOp.LessOrEqual : vk.CompareOp.Always,
    },
  };
}
