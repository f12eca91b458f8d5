/** Which test of this process named a golden before. Test files share no memory, so claims are kept in files. @module */
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cacheFolder, type Location, pathFrom, realPath, statOf } from "../../base/mod.ts";
import { digestOf } from "../goldens/file.ts";

const DAY = 86_400_000;

/** What Deno and `node:test` pass to a test. */
export interface TestContext {
  /** The test's name. */
  name: string;
  /** The test that this one is a step of. */
  parent?: TestContext;
}

/** Who has called `assertGolden`. */
export interface Caller {
  /** The same for all calls of one test, and for no others. */
  test: string;
  at?: Location;
}

export interface Claim {
  caller: Caller;
  /** The digest of its output, if that was left differing from the golden. */
  digest?: string;
  driver?: string;
  /** The last test that failed on this golden. */
  failedTest?: string;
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

/** Counts the tests that have begun, which tells apart those that do not pass their context. */
let testsBegun = 0;
Deno.test?.beforeEach?.(() => void testsBegun++);

const namesOf = ({ name, parent }: TestContext): string[] => parent ? [...namesOf(parent), name] : [name];

/** The test that has called `callee`. Its place is the outermost one in the user's code, not that in a helper. */
export function callerOf(callee: (...args: never[]) => unknown, context?: TestContext): Caller {
  const holder = { stack: "" };
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 100;
  Error.captureStackTrace(holder, callee);
  Error.stackTraceLimit = limit;
  const frames = [...String(holder.stack).matchAll(/(file:\/\/.*):(\d+):\d+\)?$/gm)];
  const outermost = frames.findLast(([, url]) => !url.includes("/node_modules/"));
  const at = outermost && { file: pathFrom(".", fileURLToPath(outermost[1])), line: Number(outermost[2]) };
  // The runner does not announce steps, so without a context only their line tells them apart.
  const isStep = /\.step \(ext:|ext:deno_node\/testing/.test(holder.stack);
  const within = context ? namesOf(context) : isStep ? at?.line : undefined;
  return { test: JSON.stringify([Deno.mainModule, testsBegun, within]), at };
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
  const key = digestOf(realPath(golden));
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
