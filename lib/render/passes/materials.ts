/** The program and the pipeline state that draw a material. @module */
import { InputError, quote } from "../../base/mod.ts";
import { type Constants, vk } from "../../gpu/mod.ts";
import {
  FACTORS,
  type Geometry,
  type SceneMaterial,
  type SceneObject,
  type ScenePassSpec,
  tangentUvSetOf,
  TEXTURE_SLOTS,
  type TextureSlot,
} from "../../scene/mod.ts";
import { packValue } from "../../shader/mod.ts";
import type { Binder, Program } from "./bindings.ts";
import { DEBUG_VIEWS } from "../options.ts";
import type { Canvas, State } from "../resources/pipelines.ts";
import { slotConstantName, slotConstantValue } from "../shaders/material_data.ts";
import { builtIn } from "../shaders/built_in.ts";
import { CLAMPED, placeholder, samplerFor } from "../resources/textures.ts";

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

/** The textures that a material has, in the order that they are bound. */
function texturesOf(
  { textures }: SceneMaterial,
): (NonNullable<SceneMaterial["textures"][TextureSlot]> & { slot: TextureSlot })[] {
  return [...TEXTURE_SLOTS.keys()].flatMap((slot) => textures[slot] ? { ...textures[slot], slot } : []);
}

/** A user's shader may give a surface layers that its material has not, so with `allLayers` none is left out. */
function constantsOf(material: SceneMaterial, geometry: Geometry, allLayers: boolean): Constants {
  const sets = uvSetsOf(material);
  const constants: Constants = {
    VG_MANY_UV_SETS: sets.length > 1,
    VG_ALPHA_MODE: ALPHA_MODES[material.alphaMode],
    VG_TANGENTS: geometry.tangents !== undefined && tangentUvSetOf(material) !== undefined,
    VG_BACK_FACES: material.doubleSided && geometry.topology === "triangles",
  };
  texturesOf(material).forEach(({ slot, uvSet, transform }, index) => {
    constants[slotConstantName(slot)] = slotConstantValue(index, sets.indexOf(uvSet), transform !== undefined);
  });
  for (const [name, { constant }] of FACTORS) {
    if (constant) constants[constant] = allLayers || [material[name]].flat().some((value) => value > 0);
  }
  return constants;
}

function descriptorsOf(binder: Binder, material: SceneMaterial): Program["descriptors"] {
  const { job } = binder;
  const textures = texturesOf(material);
  return {
    VgMaterial: ({ block }) => {
      const all = {
        shininess: 32,
        ...material,
        emissive: material.emissive.map((channel) => channel * material.emissiveStrength),
        pointSize: material.spec?.pointSize ?? 1,
        transforms: textures.map(({ transform }) => transform ?? [1, 0, 0, 1, 0, 0]),
      };
      const values = block!.members.map(({ name }) => [name, Reflect.get(all, name)]);
      return job.recorder.upload(packValue(block!, Object.fromEntries(values), { partial: true }));
    },
    vgTextures: ({ count }) => [
      ...textures.map(({ slot, image, sampler }) =>
        binder.sampled(image, TEXTURE_SLOTS.get(slot)!.srgb ?? false, sampler)
      ),
      ...Array(count - textures.length).fill({ texture: placeholder(job, "2d"), sampler: samplerFor(job, CLAMPED) }),
    ],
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
  const isUsers = fragment[0]?.[1] !== undefined;
  return {
    shaders: [spec?.vertex ? [job.content.shader(spec.vertex, "vertex"), spec] : [builtIn("mesh.vert")], ...fragment],
    descriptors: descriptorsOf(binder, material),
    environment: material.environment,
    constants: { ...constantsOf(material, geometry, isUsers), VG_DEBUG: DEBUG_VIEWS.indexOf(binder.debug!) },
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
