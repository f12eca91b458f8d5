import defer * as nodePath from "node:path";
import {
  alternatives,
  closest,
  InputError,
  isInside,
  quote,
  readBytes,
  release,
  resolveReference,
  statOf,
} from "../../base/mod.ts";
import { ImageBudget, type ImageSource, textureImage } from "./images.ts";
import { isFullPath, namesIn, pathsLike } from "./spellings.ts";

/** Makes an error that points at the place in a file that is being read, which is the subject of `problem`. */
export type Fault = (problem: string, remedy?: string) => InputError;

export interface LoadModelOptions {
  /** Lets the model read buffers, images and materials outside its own folder. */
  allowOutside?: boolean;
  /** A texture whose file cannot be found is left out with a warning. */
  allowMissingTextures?: boolean;
}

/** The one way by which a model reaches files. It keeps the model in its folder and off the network. */
export class ModelFiles {
  /** Every file that the model is made from. */
  readonly paths: Set<string>;
  readonly warnings = new Set<string>();
  /** The size of what has been read. */
  bytesRead = 0;
  readonly #contents = new Map<string, Promise<Uint8Array>>();
  readonly #images = new Map<string, ImageSource>();
  readonly #budget: ImageBudget;

  constructor(readonly model: string, private readonly options: LoadModelOptions) {
    this.paths = new Set([model]);
    this.#budget = new ImageBudget(model);
  }

  /**
   * The path of the file that `from` refers to, by the first of its `spellings` that exists: beside `from`, or else
   * beside the model, or else in another letter case.
   */
  find(from: string, spellings: string[], fault: Fault): string | undefined {
    const [reference] = spellings;
    const isAddress = (spelling: string): boolean => /^([a-z][a-z\d+.-]+:|[/\\]{2})/i.test(spelling);
    const isAllowed = (path: string): boolean =>
      this.options.allowOutside || isInside(nodePath.dirname(this.model), path);
    // Only plain files count, since reading a pipe could wait for ever.
    const isUsable = (path: string): boolean => isAllowed(path) && !!statOf(path)?.isFile;
    const local = isAddress(reference) && !isFullPath(reference) ? [] : spellings.filter((each) => !isAddress(each));
    const paths = [...new Set([from, this.model])].flatMap((base) => local.map((each) => resolveReference(base, each)));

    let found = paths.find(isUsable);
    for (const path of found ? [] : paths.filter(isAllowed)) {
      const alike = pathsLike(path).filter(isUsable);
      if (alike.length > 1) {
        throw fault(
          `names ${quote(reference)}, which could be ${alternatives(alike.map(quote))}`,
          "match its letter case",
        );
      }
      if ((found = alike[0])) break;
    }
    if (found) this.paths.add(found);
    else if (isAddress(reference)) {
      const remedy = "put the file beside the model, and refer to it by a relative path";
      throw fault(`names the address ${quote(reference)}, but models make no network request`, remedy);
    } else if (!isAllowed(paths[0])) {
      const remedy = "move it there, or pass --allow-outside";
      throw fault(`names ${quote(reference)}, which lies outside the model's folder`, remedy);
    }
    return found;
  }

  /** As {@link find}, for a file that the model cannot do without. `otherwise` is a second remedy. */
  require(from: string, spellings: string[], fault: Fault, otherwise: string = ""): string {
    const found = this.find(from, spellings, fault);
    if (found) return found;
    const path = resolveReference(from, spellings[0]);
    const isOfItsKind = (name: string): boolean =>
      nodePath.extname(name).toLowerCase() === nodePath.extname(path).toLowerCase();
    const near = closest(nodePath.basename(path), namesIn(nodePath.dirname(path)).filter(isOfItsKind));
    const remedy = near ? `did you mean ${quote(near)}?` : `copy it along with the model${otherwise}`;
    throw fault(`names ${quote(spellings[0])}, which is missing`, remedy);
  }

  /** The image file that `from` refers to. Undefined if it is missing, and that is allowed. */
  texture(from: string, spellings: string[], fault: Fault): ImageSource | undefined {
    try {
      const path = this.require(from, spellings, fault, ", or pass --allow-missing-textures");
      return this.#images.getOrInsertComputed(path, () => this.#budget.add(textureImage(path, path), path));
    } catch (error) {
      if (!this.options.allowMissingTextures || !(error instanceof InputError)) throw error;
      return void this.warnings.add(
        fault(`names ${quote(spellings[0])}, which cannot be found, and is left out`).message,
      );
    }
  }

  /** Reads a file for `parse` alone. Its bytes are freed as soon as that returns, since they may be many. */
  async consume<T>(path: string, parse: (bytes: Uint8Array) => T): Promise<T> {
    const bytes = await readBytes(path);
    try {
      return parse(bytes);
    } finally {
      release(bytes);
    }
  }

  read(path: string): Promise<Uint8Array> {
    return this.#contents.getOrInsertComputed(path, async () => {
      const bytes = await readBytes(path);
      this.bytesRead += bytes.length;
      return bytes;
    });
  }

  /** An image that lies within one of the model's files. */
  embeddedImage(name: string, bytes: Uint8Array): ImageSource {
    return this.#budget.add(textureImage(name, bytes), bytes);
  }
}
