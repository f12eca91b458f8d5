/** Which test of this process named a golden before. Test files share no memory, so claims are kept in files. @module */
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cacheFolder, type Location, pathFrom, realPath, statOf } from "../../base/mod.ts";
import { digestOf } from "./inputs.ts";

const DAY = 86_400_000;
const TEST_START = /\b(test|it|step)(\.\w+)*\s*\(/;

export interface Claim {
  /** Where the test made the call. */
  at?: Location;
  /** The digest of its output, if that was left differing from the golden. */
  digest?: string;
  driver?: string;
  /** Where the last call that failed was made. Another test that passes leaves its report alone. */
  failedAt?: Location;
}

interface SavedClaim extends Claim {
  /** The test file, and which time it was loaded: `deno test --watch` loads it again in the same process. */
  main: string;
  load: string;
}

const LOAD = crypto.randomUUID();
/** Serves one test file where the cache cannot be written. */
const inMemory = new Map<string, SavedClaim>();
let folder: string | undefined;

/** The outermost place in the user's own code that led to `callee`: the test itself, not a helper that it calls. */
export function callSiteOf(callee: (...args: never[]) => unknown): Location | undefined {
  const holder = { stack: "" };
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 100;
  Error.captureStackTrace(holder, callee);
  Error.stackTraceLimit = limit;
  const frames = [...String(holder.stack).matchAll(/(file:\/\/.*):(\d+):\d+\)?$/gm)];
  const outermost = frames.findLast(([, url]) => !url.includes("/node_modules/"));
  return outermost && { file: pathFrom(".", fileURLToPath(outermost[1])), line: Number(outermost[2]) };
}

/** No runner says which test is running, so two calls count as one test's if no test begins between them. */
export function isSameTest(a?: Location, b?: Location): boolean {
  if (!a || !b || a.file !== b.file || !statOf(a.file)?.isFile) return a?.file === b?.file;
  const [from, to] = [Math.min(a.line!, b.line!), Math.max(a.line!, b.line!)];
  return !Deno.readTextFileSync(a.file).split("\n").slice(from, to).some((line) => TEST_START.test(line));
}

/** Containers give every run the same pid, so the name holds the process's start too, where Linux tells it. */
function processName(): string {
  try {
    return `${Deno.pid}-${Deno.readTextFileSync("/proc/self/stat").split(") ").at(-1)!.split(" ")[19]}`;
  } catch {
    return `${Deno.pid}-${Deno.ppid}`;
  }
}

/** The folder of this process's claims. Creating it removes those of processes that are long gone. */
function claimFolder(): string {
  if (folder) return folder;
  const parent = cacheFolder("claims");
  const own = join(parent, processName());
  Deno.mkdirSync(own, { recursive: true });
  folder = own;
  for (const { name } of Deno.readDirSync(parent)) {
    const age = Date.now() - (statOf(join(parent, name))?.mtime?.getTime() ?? Date.now());
    if (age > DAY) Deno.removeSync(join(parent, name), { recursive: true });
  }
  return own;
}

/** Runs `action` while no other test works on `golden`. It gets the claim before it, and may record its own. */
export async function withClaim<Result>(
  golden: string,
  action: (earlier: Claim | undefined, claim: (own: Claim) => void) => Promise<Result>,
): Promise<Result> {
  const key = await digestOf(new TextEncoder().encode(realPath(golden)));
  const open = (): Promise<Deno.FsFile> =>
    Deno.open(join(claimFolder(), key), { write: true, read: true, create: true });
  using file = await Promise.try(open).catch(() => undefined);
  await file?.lock(true);

  const read = (): SavedClaim | undefined => {
    if (!file) return inMemory.get(key);
    const bytes = new Uint8Array(file.statSync().size);
    return file.readSync(bytes) ? JSON.parse(new TextDecoder().decode(bytes)) : undefined;
  };
  const write = (own: Claim): void => {
    const saved = { ...own, main: Deno.mainModule, load: LOAD };
    if (!file) return void inMemory.set(key, saved);
    file.truncateSync();
    file.seekSync(0, Deno.SeekMode.Start);
    file.writeSync(new TextEncoder().encode(JSON.stringify(saved)));
  };
  const earlier = read();
  const isOutdated = earlier?.main === Deno.mainModule && earlier.load !== LOAD;
  return await action(isOutdated ? undefined : earlier, write);
}
