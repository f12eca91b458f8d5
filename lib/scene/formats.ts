/** The model formats. A new one takes a reader and a line here. @module */
import { alternatives, hasExtension, InputError } from "../base/mod.ts";
import { type LoadModelOptions, ModelFiles } from "./model/model_files.ts";
import type { Model } from "./model/tree.ts";

export type { LoadModelOptions };

interface ModelFormat {
  extensions: string[];
  /** Imported on demand, so that a run loads only the readers that it uses. */
  reader(): Promise<{ load(files: ModelFiles): Promise<Model> }>;
}

const FORMATS: ModelFormat[] = [
  { extensions: [".gltf", ".glb", ".vrm"], reader: () => import("./gltf/load.ts") },
  { extensions: [".obj"], reader: () => import("./obj/load.ts") },
  { extensions: [".stl"], reader: () => import("./stl/load.ts") },
  { extensions: [".ply"], reader: () => import("./ply/load.ts") },
];

export const MODEL_EXTENSIONS: string[] = FORMATS.flatMap(({ extensions }) => extensions);

export function isModelFile(file: string): boolean {
  return hasExtension(file, ...MODEL_EXTENSIONS);
}

/** Reads and checks a model. Its images are decoded when they are first asked for. */
export async function loadModel(file: string, options: LoadModelOptions = {}): Promise<Model> {
  const format = FORMATS.find(({ extensions }) => hasExtension(file, ...extensions));
  if (!format) {
    throw new InputError("this is not a model", { at: file, remedy: `name a ${alternatives(MODEL_EXTENSIONS)} file` });
  }
  return await (await format.reader()).load(new ModelFiles(file, options));
}
