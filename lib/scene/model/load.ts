import { hasExtension, InputError } from "../../base/mod.ts";
import { ModelFiles } from "./model_files.ts";
import type { Model } from "./tree.ts";

export interface LoadModelOptions {
  /** Lets the model read buffers, pictures and materials outside its own folder. */
  allowOutside?: boolean;
}

export function isModelFile(file: string): boolean {
  return hasExtension(file, ".gltf", ".glb", ".obj");
}

/** Reads and checks a glTF or OBJ model. Its pictures are decoded when they are first asked for. */
export async function loadModel(file: string, { allowOutside = false }: LoadModelOptions = {}): Promise<Model> {
  if (!isModelFile(file)) {
    throw new InputError("this is not a model", { at: file, remedy: "name a .gltf, .glb or .obj file" });
  }
  const files = new ModelFiles(file, allowOutside);
  if (hasExtension(file, ".obj")) return (await import("../obj/load.ts")).loadObj(files);
  return (await import("../gltf/load.ts")).loadGltf(files);
}
