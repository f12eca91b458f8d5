/** The model formats. A new one takes a reader and a line here. @module */
import { alternatives, hasExtension, InputError } from "../base/mod.ts";
import { ModelFiles } from "./model/model_files.ts";
import type { Model } from "./model/tree.ts";

interface ModelFormat {
  extensions: string[];
  /** Imported on demand, so that a run loads only the readers that it uses. */
  reader(): Promise<{ load(files: ModelFiles): Promise<Model> }>;
}

const FORMATS: ModelFormat[] = [
  { extensions: [".gltf", ".glb"], reader: () => import("./gltf/load.ts") },
  { extensions: [".obj"], reader: () => import("./obj/load.ts") },
];

export const MODEL_EXTENSIONS: string[] = FORMATS.flatMap(({ extensions }) => extensions);

export interface LoadModelOptions {
  /** Lets the model read buffers, images and materials outside its own folder. */
  allowOutside?: boolean;
}

export function isModelFile(file: string): boolean {
  return hasExtension(file, ...MODEL_EXTENSIONS);
}

/** Reads and checks a model. Its images are decoded when they are first asked for. */
export async function loadModel(file: string, { allowOutside = false }: LoadModelOptions = {}): Promise<Model> {
  const format = FORMATS.find(({ extensions }) => hasExtension(file, ...extensions));
  if (!format) {
    throw new InputError("this is not a model", { at: file, remedy: `name a ${alternatives(MODEL_EXTENSIONS)} file` });
  }
  return await (await format.reader()).load(new ModelFiles(file, allowOutside));
}
