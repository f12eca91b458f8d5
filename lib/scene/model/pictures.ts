import { InputError, LIMITS, plural, readBytes } from "../../base/mod.ts";
import { MODEL_LIMITS } from "./limits.ts";

/** Holds the pictures of one model or scene file to a limit, by their headers, before the first is decoded. */
export class PictureBudget {
  readonly #sources: (string | Uint8Array)[] = [];
  #checking?: Promise<void>;

  constructor(private readonly file: string) {}

  /** Counts `picture`, whose file or bytes are `source`, and returns one that decodes only if all of them fit. */
  add<Decoded>(
    picture: { name: string; decode(): Promise<Decoded> },
    source: string | Uint8Array,
  ): { name: string; decode(): Promise<Decoded> } {
    this.#sources.push(source);
    let decoding: Promise<Decoded> | undefined;
    const decode = (): Promise<Decoded> => decoding ??= (this.#checking ??= this.#check()).then(() => picture.decode());
    return { name: picture.name, decode };
  }

  async #check(): Promise<void> {
    if (this.#sources.length * LIMITS.picturePixels <= MODEL_LIMITS.pixels) return;
    const { measureImage } = await import("../../image/mod.ts");
    let pixels = 0;
    for (const source of this.#sources) {
      // A picture that is damaged, or too large on its own, gets a better message when it is decoded.
      const bytes = typeof source === "string" ? await readBytes(source).catch(() => new Uint8Array()) : source;
      const { width = 0, height = 0 } = await measureImage(bytes) ?? {};
      if (width * height <= LIMITS.picturePixels) pixels += width * height;
      if (pixels <= MODEL_LIMITS.pixels) continue;
      const problem = `its pictures are past the limit of ${plural(MODEL_LIMITS.pixels, "pixel")} in all`;
      throw new InputError(problem, { at: this.file, remedy: "scale them down" });
    }
  }
}
