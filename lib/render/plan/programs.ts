/** Chooses the shaders that draw an object. @module */
import type { SceneMaterial, SceneObject, ScenePassSpec } from "../../scene/mod.ts";
import type { SceneContent } from "../load/content.ts";
import { DEBUG_VIEWS, type RenderOptions } from "../options.ts";
import { builtIn } from "../shaders/built_in.ts";
import { constantsOf } from "./materials.ts";
import type { Program } from "./plan.ts";

/** Finds the programs of a scene pass or, without one, of shadow maps. Objects that are alike share theirs. */
export function materialPrograms(
  content: SceneContent,
  pass?: ScenePassSpec,
  debug?: RenderOptions["debug"],
): (object: SceneObject) => Program {
  function fragmentOf({ material: { spec, type, alphaMode }, geometry }: SceneObject): Program["shaders"] {
    if (pass?.fragment) return [[content.shader(pass.fragment, "fragment"), pass]];
    if (!pass?.target.length) return alphaMode === "mask" ? [[builtIn("mask.frag")]] : [];
    if (debug) return [[builtIn("debug.frag")]];
    if (spec?.fragment) return [[content.shader(spec.fragment, "fragment"), spec]];
    return [[builtIn(geometry.normals ? `${type}.frag` : "unlit.frag")]];
  }

  function programOf(object: SceneObject): Program {
    const { material, material: { spec }, geometry } = object;
    const fragment = fragmentOf(object);
    const isUsers = fragment[0]?.[1] !== undefined;
    return {
      shaders: [spec?.vertex ? [content.shader(spec.vertex, "vertex"), spec] : [builtIn("mesh.vert")], ...fragment],
      constants: { ...constantsOf(material, geometry, isUsers), VG_DEBUG: DEBUG_VIEWS.indexOf(debug!) },
      material,
    };
  }

  const programs = new Map<SceneMaterial, Map<string, Program>>();
  return (object) => {
    const { topology, normals, tangents } = object.geometry;
    const variants = programs.getOrInsertComputed(object.material, () => new Map());
    return variants.getOrInsertComputed(`${topology} ${!normals} ${!tangents}`, () => programOf(object));
  };
}
