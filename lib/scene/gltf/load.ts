// Reads glTF ourselves, because every index and length must be checked and every fault named with its place.
import { LIMITS, plural } from "../../base/mod.ts";
import type { ModelFiles } from "../model/model_files.ts";
import type { Model } from "../model/tree.ts";
import { Accessors } from "./accessors.ts";
import { readAnimations } from "./animations.ts";
import { openContainer } from "./container.ts";
import { Materials } from "./materials.ts";
import { readMeshes } from "./meshes.ts";
import { readNodes } from "./nodes.ts";
import { Source } from "./source.ts";
import { readViews } from "./views.ts";

export async function load(files: ModelFiles): Promise<Model> {
  const { document, binary } = openContainer(files.model, await files.read(files.model));
  const source = new Source(document, files);
  const { json } = source;
  if (json.nodes.length > LIMITS.nodes) {
    throw source.error(["nodes"], `is past the limit of ${plural(LIMITS.nodes, "node")}`);
  }

  const accessors = new Accessors(source, await readViews(source, binary));
  const materials = new Materials(source, accessors.views);
  const { nodes, roots, cameras, lights } = readNodes(
    source,
    accessors,
    await readMeshes(source, accessors, materials),
  );
  const scenes = json.scenes.map(({ name, nodes: indices }, scene) => ({
    name,
    roots: indices.map((node, i) => source.item(nodes, node, ["scenes", scene, "nodes", i])),
  }));
  if (scenes.length === 0) scenes.push({ name: "", roots });
  const defaultScene = json.scene ?? 0;
  source.item(scenes, defaultScene, ["scene"]);
  if (!nodes.some(({ primitives }) => primitives?.length)) {
    source.warn(["nodes"], "has no mesh, so there is nothing to draw");
  }
  return {
    file: files.model,
    scenes,
    defaultScene,
    animations: readAnimations(source, accessors, { nodes, cameras, lights, materials }),
    variants: json.extensions.KHR_materials_variants.variants.map(({ name }) => name),
    files: [...files.paths],
    warnings: [...files.warnings],
  };
}
