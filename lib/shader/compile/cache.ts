/**
 * Validated modules on disk, by a hash of all that went into them. An entry is a checksum, the length of its warnings,
 * the warnings as JSON, and the module. Entries are written whole, so parallel runs need no lock.
 * @module
 */
import defer * as nodePath from "node:path";
import { cacheFolder, statOf, writeFile } from "../../base/mod.ts";
import type { Diagnostic } from "./diagnostics.ts";

const FORMAT = "v1";
const CHECKSUM_BYTES = 32;
const HEADER_BYTES = CHECKSUM_BYTES + 4;
const DAY_MS = 86_400_000;
const KEPT_DAYS = 30;

interface Compiled {
  code: Uint8Array<ArrayBuffer>;
  diagnostics: Diagnostic[];
}

async function sha256(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  return new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
}

const fileOf = (key: string): string => nodePath.join(cacheFolder("shaders"), FORMAT, key);

/** The key of whatever can be written as JSON. */
export async function cacheKey(inputs: unknown): Promise<string> {
  return (await sha256(new TextEncoder().encode(JSON.stringify(inputs)))).toHex();
}

/** The entry for `key`, unless it is absent or damaged. */
export async function readCache(key: string): Promise<Compiled | undefined> {
  try {
    const entry = Deno.readFileSync(fileOf(key));
    const checksum = await sha256(entry.subarray(CHECKSUM_BYTES));
    if (checksum.toHex() !== entry.subarray(0, CHECKSUM_BYTES).toHex()) return undefined;
    const codeStart = HEADER_BYTES + new DataView(entry.buffer, entry.byteOffset).getUint32(CHECKSUM_BYTES, true);
    const diagnostics = JSON.parse(new TextDecoder().decode(entry.subarray(HEADER_BYTES, codeStart)));
    return { code: entry.subarray(codeStart), diagnostics };
  } catch {
    return undefined;
  }
}

export async function writeCache(key: string, { code, diagnostics }: Compiled): Promise<void> {
  const json = new TextEncoder().encode(JSON.stringify(diagnostics));
  const entry = new Uint8Array(HEADER_BYTES + json.length + code.length);
  new DataView(entry.buffer).setUint32(CHECKSUM_BYTES, json.length, true);
  entry.set(json, HEADER_BYTES);
  entry.set(code, HEADER_BYTES + json.length);
  entry.set(await sha256(entry.subarray(CHECKSUM_BYTES)));
  try {
    writeFile(fileOf(key), entry);
  } catch {
    // A cache that cannot be written costs time only.
  }
}

function removeOlder(folder: string, days: number, prefix: string = ""): void {
  for (const { name } of Deno.readDirSync(folder)) {
    const path = nodePath.join(folder, name);
    const isOld = name.startsWith(prefix) && Number(statOf(path)?.mtime) < Date.now() - days * DAY_MS;
    if (isOld) Deno.removeSync(path, { recursive: true });
  }
}

/** Once a day, removes old entries, and the work folders of programs that were killed. */
export function sweepCache(): void {
  const folder = cacheFolder("shaders");
  const stamp = nodePath.join(folder, ".swept");
  if (Number(statOf(stamp)?.mtime) > Date.now() - DAY_MS) return;
  try {
    writeFile(stamp, "");
    removeOlder(folder, 1, "work-");
    removeOlder(nodePath.join(folder, FORMAT), KEPT_DAYS);
  } catch {
    // There is no cache yet, it is read-only, or another run is sweeping it.
  }
}
