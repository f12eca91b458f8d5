/** The one place where goldens are written. @module */
import { dirname, join } from "node:path";
import {
  fileError,
  filesBelow,
  foldName,
  InputError,
  isLink,
  quote,
  realPath,
  removeFiles,
  statOf,
  writeFile,
} from "../../base/mod.ts";
import { type DeviceRecord, isSameDriver } from "../project/drivers.ts";
import { pathToWrite, sharedGolden } from "./names.ts";

/** The warning for a shared golden of the device `before` that is replaced with an output of `now`. */
export function otherDriverWarning(golden: string, before?: DeviceRecord, now?: DeviceRecord): string | undefined {
  if (!before || !now || isSameDriver(before, now) || golden !== sharedGolden(golden)) return undefined;
  const change = `was made on ${before.driver}, and is replaced with the output of another driver, ${now.driver}`;
  return `the shared golden ${quote(golden)} ${change}; to keep both, restore it and use --for-driver`;
}

/** In one step, so that a full disk loses no golden. */
function replaceWithCopy(link: string, original: string): void {
  const copy = join(dirname(link), `.vkgold-${Deno.pid}.tmp`);
  try {
    Deno.copyFileSync(original, copy);
    Deno.renameSync(copy, link);
  } catch (cause) {
    removeFiles([copy]);
    throw fileError("write", link, cause);
  }
}

/** Writes goldens so that no other golden changes: a link between two of them counts as a copy. */
export class GoldenWriter {
  #links?: string[];

  /** A folder that is not the project's golden folder may hold anything, and is not searched for links. */
  constructor(readonly folder: string, isGoldenFolder: boolean = true) {
    if (!isGoldenFolder) this.#links = [];
  }

  /** The path of the golden `name`. Throws if it cannot be written there. */
  pathOf(name: string): string {
    const file = pathToWrite(this.folder, name);
    const [real, expected] = [realPath(dirname(file)), join(realPath(this.folder), dirname(name))];
    if (foldName(real) === foldName(expected)) return file;
    const remedy = "replace the link with a folder of its own";
    throw new InputError("a linked folder makes this file another golden too, so it is not written", {
      at: file,
      remedy,
    });
  }

  write(name: string, bytes: Uint8Array): void {
    const file = this.pathOf(name);
    if (statOf(file)?.isFile) {
      this.#links ??= filesBelow(this.folder).filter(isLink);
      const real = realPath(file);
      const aliases = [file, ...this.#links].filter((link) => isLink(link) && realPath(link) === real);
      for (const link of aliases) replaceWithCopy(link, real);
    }
    writeFile(file, bytes);
  }
}
