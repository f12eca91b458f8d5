/**
 * Gathers a source and all that it may include as numbered files that refer only to each other. The compiler then
 * reads only what the cache key covers, as UTF-8, whether it came from a disk or from virtual files.
 * @module
 */
import { posix } from "node:path";
import { absolutePath, decodeText, InputError, LIMITS, readText, resolveReference, statOf } from "../../base/mod.ts";
import type { Origin } from "./diagnostics.ts";
import type { CompileOptions } from "./front_end.ts";

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*(?:"([^"]+)"|<([^>]+)>)/;
const PRAGMA_ONCE = /^[ \t]*#[ \t]*pragma[ \t]+once\b/m;

export interface Sources {
  /** The text of each file. The first is the main one. */
  texts: string[];
  origins: Origin[];
  /** The included files on disk. */
  files: string[];
}

interface Source extends Origin {
  /** The path that its own includes start from. */
  path: string;
  /** Tells whether two sources are one. */
  identity: string;
  read(): string | Promise<string>;
}

/** What the compiler calls the file with this index. */
export const numberedName = (index: number): string => `${index}.vkgold`;

export function normalizeText(text: string | Uint8Array, name: string): string {
  return decodeText(typeof text === "string" ? new TextEncoder().encode(text) : text, name, { lenient: true });
}

const virtualPath = (path: string): string => posix.normalize(path.replaceAll("\\", "/"));

class Gatherer {
  readonly sources: Sources = { texts: [], origins: [], files: [] };
  readonly #folders: string[];
  readonly #checkFile: CompileOptions["checkFile"];
  readonly #virtualFiles: Map<string, string>;
  /** For each source, the file to include in its place. */
  readonly #indices = new Map<string, number>();
  readonly #open = new Set<string>();

  constructor({ includeFolders = [], virtualFiles = {}, checkFile }: CompileOptions) {
    this.#checkFile = checkFile;
    this.#folders = includeFolders;
    this.#virtualFiles = new Map(Object.entries(virtualFiles).map(([path, text]) => [virtualPath(path), text]));
  }

  async gather(source: Source): Promise<number> {
    const text = await source.read();
    const index = this.#add("", source);
    const once = index > 0 && PRAGMA_ONCE.test(text);
    this.#indices.set(source.identity, once ? this.#add(includeOnce(index), source) : index);
    this.#open.add(source.identity);
    const lines = text.split("\n");
    for (const [i, line] of lines.entries()) {
      const match = INCLUDE.exec(line);
      if (match) lines[i] = await this.#directive(match, source, i + 1) + line.slice(match[0].length);
    }
    this.#open.delete(source.identity);
    this.sources.texts[index] = lines.join("\n").replace(PRAGMA_ONCE, "");
    return this.#indices.get(source.identity)!;
  }

  #add(text: string, { file, lineOffset }: Origin): number {
    this.sources.origins.push({ file, lineOffset });
    return this.sources.texts.push(text) - 1;
  }

  /** The line that replaces an `#include`. A fault becomes an `#error`, since the line may be inside `#if 0`. */
  async #directive([, quoted, bracketed]: RegExpExecArray, from: Source, line: number): Promise<string> {
    const reference = (quoted ?? bracketed).replaceAll("\\", "/");
    const source = this.#find(reference, quoted ? from.path : undefined);
    if (!source) return `#error cannot find the include file "${reference}"`;
    if (this.#open.size > LIMITS.includeDepth) {
      const at = { file: from.file, line: line + from.lineOffset };
      throw new InputError(`includes nest deeper than ${LIMITS.includeDepth}`, { at });
    }
    let index = this.#indices.get(source.identity) ?? await this.gather(source);
    if (this.#open.has(source.identity)) {
      const origin = { file: from.file, lineOffset: from.lineOffset + line - CYCLE_ERROR_LINE };
      index = this.#add(includeInCycle(index, this.sources.texts.length, reference), origin);
    }
    return `#include "${numberedName(index)}"`;
  }

  #find(reference: string, beside?: string): Source | undefined {
    const near = beside === undefined ? [] : [resolveReference(beside, reference)];
    for (const path of [...near, reference].map(virtualPath)) {
      const text = this.#virtualFiles.get(path);
      if (text === undefined) continue;
      return { file: path, path, lineOffset: 0, identity: `virtual ${path}`, read: () => normalizeText(text, path) };
    }
    const inFolders = this.#folders.map((folder) => resolveReference(`${folder}/.`, reference));
    const path = [...near, ...inFolders].find((path) => statOf(path)?.isFile);
    if (path === undefined) return undefined;
    const read = (): Promise<string> => {
      this.#checkFile?.(path);
      this.sources.files.push(path);
      return readText(path, { lenient: true });
    };
    return { file: path, path, lineOffset: 0, identity: Deno.realPathSync(path), read };
  }
}

/** glslang has no `#pragma once`. */
function includeOnce(index: number): string {
  return `#ifndef VKGOLD_ONCE_${index}\n#define VKGOLD_ONCE_${index}\n#include "${numberedName(index)}"\n#endif\n`;
}

const CYCLE_ERROR_LINE = 3;

/** glslang follows a cycle until memory runs out. This lets one through that a guard ends, and stops any other. */
function includeInCycle(index: number, site: number, reference: string): string {
  return `#if defined(VKGOLD_ENDLESS)
#elif defined(VKGOLD_INSIDE_${site})
#error "${reference}" includes itself without end; give it an include guard
#define VKGOLD_ENDLESS
#else
#define VKGOLD_INSIDE_${site}
#include "${numberedName(index)}"
#undef VKGOLD_INSIDE_${site}
#endif
`;
}

export async function gatherSources(text: string, origin: Origin, options: CompileOptions): Promise<Sources> {
  const gatherer = new Gatherer(options);
  await gatherer.gather({ ...origin, path: origin.file, identity: absolutePath(origin.file), read: () => text });
  return gatherer.sources;
}
