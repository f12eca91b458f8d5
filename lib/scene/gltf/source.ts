import { type InputError, plural, quote } from "../../base/mod.ts";
import { formatPath, type JsonDocument, type JsonPath } from "../../json/mod.ts";
import type { ImageSource } from "../model/images.ts";
import { MODEL_LIMITS } from "../model/limits.ts";
import type { ModelFiles } from "../model/model_files.ts";
import { endsOf, isFullPath } from "../model/spellings.ts";
import { type GltfJson, GltfSchema, HeaderSchema, METADATA_EXTENSIONS, SUPPORTED_EXTENSIONS } from "./schema.ts";

/** A glTF's checked JSON, and the means to follow its references and complain about it. */
export class Source {
  readonly json: GltfJson;
  #unpackedBytes = 0;

  constructor(private readonly document: JsonDocument, readonly files: ModelFiles) {
    this.#checkHeader();
    this.json = document.check(GltfSchema);
  }

  /** `problem` goes on from the path as its subject: "is empty". */
  error(path: JsonPath, problem: string, remedy?: string): InputError {
    return this.document.error(path, `${formatPath(path)} ${problem}`, remedy);
  }

  warn(path: JsonPath, problem: string): void {
    this.files.warnings.add(`${this.files.model}: ${formatPath(path)} ${problem}`);
  }

  /** What stands at `path`, if anything does. */
  at(path: JsonPath): unknown {
    return path.reduce((json: unknown, key) => (json as Record<string, unknown> | undefined)?.[key], this.json);
  }

  /** Follows the reference `index`, which stands at `path`. */
  item<T>(items: readonly T[], index: number, path: JsonPath): T {
    if (index < items.length) return items[index];
    const there = items.length === 0 ? "there is nothing of that kind" : `the last one is ${items.length - 1}`;
    throw this.error(path, `refers to ${index}, but ${there}`);
  }

  /** To be called before memory is taken for what `path` declares. */
  reserve(bytes: number, path: JsonPath): void {
    const { freeBytes, expansion, unpackedBytes } = MODEL_LIMITS;
    const limit = Math.min(freeBytes + expansion * this.files.bytesRead, unpackedBytes);
    if ((this.#unpackedBytes += bytes) <= limit) return;
    const sizes = `${plural(limit, "byte")} for files of ${plural(this.files.bytesRead, "byte")}`;
    throw this.error(path, `unpacks past the limit of ${sizes}`, "check its counts");
  }

  /** The path of the file that a URI names. */
  fileOf(uri: string, path: JsonPath): string {
    return this.files.require(
      this.files.model,
      spellingsOf(uri),
      (problem, remedy) => this.error(path, problem, remedy),
    );
  }

  /** The image file that a URI names. Undefined if it is missing, and that is allowed. */
  imageOf(uri: string, path: JsonPath): ImageSource | undefined {
    return this.files.texture(
      this.files.model,
      spellingsOf(uri),
      (problem, remedy) => this.error(path, problem, remedy),
    );
  }

  /** The content of a data URI, or undefined for any other URI. */
  dataOf(uri: string, path: JsonPath): Uint8Array | undefined {
    if (!/^data:/i.test(uri)) return undefined;
    const comma = uri.indexOf(",");
    if (comma < 0) throw this.error(path, "is a data URI without a comma");
    const payload = uri.slice(comma + 1);
    if (!/;base64$/i.test(uri.slice(0, comma))) return percentBytes(payload);
    try {
      return Uint8Array.fromBase64(payload.includes("%") ? decodeURIComponent(payload) : payload);
    } catch {
      throw this.error(path, "is not valid base64");
    }
  }

  #checkHeader(): void {
    const { asset, extensionsUsed, extensionsRequired } = this.document.check(HeaderSchema);
    const { version, minVersion = "2.0" } = asset;
    if (!/^2(\.\d+)*$/.test(version)) {
      throw this.error(["asset", "version"], `is ${quote(version)}`, "convert the model to glTF 2.0");
    }
    if (minVersion !== "2.0") {
      throw this.error(["asset", "minVersion"], `is ${quote(minVersion)}`, "convert the model to glTF 2.0");
    }
    const isUnknown = (name: string): boolean => !SUPPORTED_EXTENSIONS.has(name) && !METADATA_EXTENSIONS.has(name);
    const lacking = extensionsRequired.filter(isUnknown);
    if (lacking.length > 0) {
      const problem = `holds ${lacking.slice(0, 12).map(quote).join(", ")}, which vkgold does not support`;
      throw this.error(["extensionsRequired"], problem, "export the model without that");
    }
    for (const name of extensionsUsed.filter(isUnknown)) {
      this.files.warnings.add(`${this.files.model}: the extension ${quote(name)} is not supported, and is left out`);
    }
  }
}

/** Some exporters do not escape names, some write a full path of their own machine, and macOS decomposes accents. */
function spellingsOf(uri: string): string[] {
  const unescape = (encoding: string): string =>
    uri.replace(/(%[\da-f]{2})+/gi, (escapes) => new TextDecoder(encoding).decode(percentBytes(escapes)));
  const unescaped = unescape("utf-8");
  const names = [unescaped, uri, unescaped.normalize("NFC"), unescaped.normalize("NFD"), unescape("windows-1252")];
  return [...new Set(isFullPath(unescaped) ? [...names, ...endsOf(unescaped)] : names)];
}

function percentBytes(text: string): Uint8Array {
  const binary = text.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
