/** Puts objects in order, and turns them into draws. @module */
import type { Draw } from "../../gpu/mod.ts";
import { drawBounds, type SceneMaterial, type SceneObject, type ScenePassSpec } from "../../scene/mod.ts";
import { isBlended, programOf, stateOf, uvSetsOf } from "./materials.ts";
import { meshOf, wireframeOf } from "../resources/meshes.ts";
import { type Canvas, type Prepared, prepareDraw } from "../resources/pipelines.ts";
import { depthOf, type View } from "../plan/view.ts";

/** Such a shader counts instances, so they must be neither split nor merged. */
const placesItself = ({ material }: SceneObject): boolean => material.spec?.vertex !== undefined;

function instancesOf(object: SceneObject): SceneObject[] {
  const { matrices } = object;
  return Array.from(
    { length: matrices.length / 16 },
    (_, i) => ({ ...object, matrices: matrices.subarray(16 * i, 16 * i + 16) }),
  );
}

/** Opaque objects from front to back, which spares shading what is hidden, and then blended ones from back to front. */
export function inDrawingOrder(objects: SceneObject[], view: View): SceneObject[] {
  const sorted = (group: SceneObject[], direction: number): SceneObject[] =>
    group.map((object) => {
      const { min, max } = drawBounds(object);
      return { object, depth: depthOf(view, (min[0] + max[0]) / 2, (min[1] + max[1]) / 2, (min[2] + max[2]) / 2) };
    }).sort((a, b) => direction * (a.depth - b.depth)).map(({ object }) => object);
  const blended = objects.filter(({ material }) => isBlended(material));
  return [
    ...sorted(objects.filter(({ material }) => !isBlended(material)), 1),
    ...sorted(blended.flatMap((object) => placesItself(object) ? object : instancesOf(object)), -1),
  ];
}

/** Neighbours that differ only in their matrices become instances of one. */
function merged(objects: SceneObject[]): SceneObject[] {
  const runs: SceneObject[][] = [];
  objects.forEach((object, i) => {
    const before = objects[i - 1];
    const continues = before?.geometry === object.geometry && before.material === object.material &&
      before.mirrored === object.mirrored && !placesItself(object);
    if (continues) runs.at(-1)!.push(object);
    else runs.push([object]);
  });
  return runs.map((run) => {
    if (run.length === 1) return run[0];
    const matrices = new Float32Array(run.reduce((length, each) => length + each.matrices.length, 0));
    let offset = 0;
    for (const each of run) {
      matrices.set(each.matrices, offset);
      offset += each.matrices.length;
    }
    return { ...run[0], matrices };
  });
}

/** The draws of a scene pass or, without one, of a shadow map. */
export function drawsOf(canvas: Canvas, objects: SceneObject[], pass?: ScenePassSpec): Draw[] {
  const { job, debug } = canvas.binder;
  const prepared = new Map<SceneMaterial, Map<string, Prepared>>();
  return merged(objects).filter(({ geometry }) => (geometry.indices ?? geometry.positions).length > 0).map((object) => {
    const { material, matrices, mirrored } = object;
    const geometry = debug === "wireframe" ? wireframeOf(object.geometry) : object.geometry;
    const { state, draw } = meshOf(job, geometry, uvSetsOf(material));
    const variant = String([mirrored, state.topology, state.vertexBuffers.map(({ stride }) => stride)]);
    const program = prepared.getOrInsertComputed(material, () => new Map()).getOrInsertComputed(
      variant,
      () =>
        prepareDraw(canvas, programOf(canvas, object, pass), material.alphaMode, {
          ...state,
          ...stateOf(canvas, object, pass),
        }),
    );
    const vertexBuffers = [...draw.vertexBuffers, job.recorder.upload(matrices)];
    return { ...program, ...draw, vertexBuffers, instances: matrices.length / 16 };
  });
}
