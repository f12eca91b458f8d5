import { basename, dirname, extname } from "node:path";
import { closest, type InputError, isInside, quote, readBytes, resolveReference, statOf } from "../../base/mod.ts";
import { ImageBudget, type ImageSource, textureImage } from "./images.ts";

/** Makes an error that points at the place in a file that is being read, which is the subject of `problem`. */
export type Fault = (problem: string, remedy?: string) => InputError;

/** The names of the files of the same kind in its folder. */
function namesBeside(path: string): string[] {
  try {
    const names = [...Deno.readDirSync(dirname(path))].map(({ name }) => name);
    return names.filter((name) => extname(name).toLowerCase() === extname(path).toLowerCase());
  } catch {
    return [];
  }
}

/** The one way by which a model reaches files. It keeps the model in its folder and off the network. */
export class ModelFiles {
  /** Every file that the model is made from. */
  readonly paths: Set<string>;
  /** The size of what has been read. */
  bytesRead = 0;
  readonly #contents = new Map<string, Promise<Uint8Array>>();
  readonly #images = new Map<string, ImageSource>();
  readonly #budget: ImageBudget;

  constructor(readonly model: string, private readonly allowOutside: boolean) {
    this.paths = new Set([model]);
    this.#budget = new ImageBudget(model);
  }

  /** The path of the file that `from` refers to, by the first of its `spellings` that exists. */
  find(from: string, spellings: string[], fault: Fault): string | undefined {
    const [reference] = spellings;
    if (/^([a-z][a-z\d+.-]+:|[/\\]{2})/i.test(reference)) {
      const remedy = "put the file beside the model, and refer to it by a relative path";
      throw fault(`names the address ${quote(reference)}, but models make no network request`, remedy);
    }
    const paths = spellings.map((spelling) => resolveReference(from, spelling));
    const allowed = paths.filter((path) => this.allowOutside || isInside(dirname(this.model), path));
    // Only plain files count, since reading a pipe could wait for ever.
    const found = allowed.find((path) => statOf(path)?.isFile);
    if (found) this.paths.add(found);
    else if (allowed[0] !== paths[0]) {
      const remedy = "move it there, or pass --allow-outside";
      throw fault(`names ${quote(reference)}, which lies outside the model's folder`, remedy);
    }
    return found;
  }

  /** As {@link find}, for a file that the model cannot do without. */
  require(from: string, spellings: string[], fault: Fault): string {
    const found = this.find(from, spellings, fault);
    if (found) return found;
    const path = resolveReference(from, spellings[0]);
    const near = closest(basename(path), namesBeside(path));
    const remedy = near ? `did you mean ${quote(near)}?` : "copy it along with the model";
    throw fault(`names ${quote(spellings[0])}, which is missing`, remedy);
  }

  read(path: string, limit?: number): Promise<Uint8Array> {
    return this.#contents.getOrInsertComputed(path, async () => {
      const bytes = await readBytes(path, limit);
      this.bytesRead += bytes.length;
      return bytes;
    });
  }

  image(path: string): ImageSource {
    return this.#images.getOrInsertComputed(path, () => this.#budget.add(textureImage(path, path), path));
  }

  /** An image that lies within one of the model's files. */
  embeddedImage(name: string, bytes: Uint8Array): ImageSource {
    return this.#budget.add(textureImage(name, bytes), bytes);
  }
}
