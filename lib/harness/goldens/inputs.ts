/** What a result was made from, by which `accept` knows later that it is still current. @module */
import { isAbsolute, resolve } from "node:path";
import { pathFrom, realPath, statOf } from "../../base/mod.ts";
import type { Inputs } from "../reports/report.ts";

const LFS_POINTER = /^version https:\/\/git-lfs[^]*?\noid sha256:(\w+)/;

export async function digestOf(bytes: Uint8Array): Promise<string> {
  return new Uint8Array(await crypto.subtle.digest("SHA-256", new Uint8Array(bytes))).toHex();
}

/** The same in every checkout, whatever git has done to line endings. Undefined if the file cannot be read. */
async function digestOfInput(file: string): Promise<string | undefined> {
  const bytes = statOf(file)?.isFile && await Deno.readFile(file).catch(() => undefined);
  if (!bytes) return undefined;
  const pointer = LFS_POINTER.exec(new TextDecoder().decode(bytes.subarray(0, 200)));
  if (pointer) return pointer[1];
  const isCrlfText = !bytes.includes(0) && bytes.includes(13);
  return digestOf(isCrlfText ? bytes.filter((byte, i) => byte !== 13 || bytes[i + 1] !== 10) : bytes);
}

/** Reads each file once, so it serves one run or one `accept`. */
export class InputDigests {
  readonly #known = new Map<string, Promise<string | undefined>>();

  constructor(private readonly root: string) {}

  /** The record of a case that began at the time `started`. */
  async record({ files = [], built = [] }: { files?: string[]; built?: string[] }, started: number): Promise<Inputs> {
    const inputs: Inputs = { files: {}, local: {}, checkout: await this.#checkout() };
    for (const file of [...files, ...built]) {
      const path = pathFrom(this.root, file);
      const modified = statOf(file)?.mtime?.getTime() ?? 0;
      const wasEdited = !built.includes(file) && modified > started && modified <= Date.now();
      const digest = wasEdited ? "edited during the run" : await this.#of(path);
      const isLocal = built.includes(file) || path.startsWith("../") || isAbsolute(path);
      if (digest) inputs[isLocal ? "local" : "files"][path] = digest;
    }
    return inputs;
  }

  /** The first input that is no longer as it was, as a path from the current folder. */
  async firstChanged({ files, local, checkout }: Inputs): Promise<string | undefined> {
    const recorded = { ...files, ...checkout === await this.#checkout() && local };
    for (const [path, digest] of Object.entries(recorded)) {
      if (await this.#of(path) !== digest) return pathFrom(".", resolve(this.root, path));
    }
  }

  #checkout(): Promise<string> {
    // Containers give every checkout the same path.
    const { dev, ino } = statOf(this.root) ?? {};
    return digestOf(new TextEncoder().encode(`${realPath(this.root)} ${dev} ${ino}`));
  }

  #of(path: string): Promise<string | undefined> {
    if (!this.#known.has(path)) this.#known.set(path, digestOfInput(resolve(this.root, path)));
    return this.#known.get(path)!;
  }
}
