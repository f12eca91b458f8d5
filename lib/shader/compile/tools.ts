/** Finds and runs the Vulkan SDK's programs. @module */
import defer * as nodePath from "node:path";
import { absolutePath, EnvironmentError, InputError, Limiter, messageOf, quote, statOf } from "../../base/mod.ts";

const TIMEOUT_SECONDS = 120;

export interface Tool {
  name: string;
  path: string;
  /** Changes when the program does. Asking for its version would cost more than a cache hit saves. */
  identity: string;
}

type ToolResult = { success: boolean; stdout: Uint8Array; stderr: string };

const found = new Map<string, Tool | undefined>();

function search(name: string): Tool | undefined {
  const sdk = Deno.env.get("VULKAN_SDK");
  const folders = [...Deno.env.get("PATH")?.split(nodePath.delimiter) ?? [], sdk && nodePath.join(sdk, "bin")];
  for (const folder of folders) {
    if (!folder) continue;
    const path = nodePath.join(absolutePath(folder), Deno.build.os === "windows" ? `${name}.exe` : name);
    const info = statOf(path);
    if (info?.isFile) return { name, path, identity: `${path} ${info.size} ${info.mtime?.getTime()}` };
  }
}

/** Refuses a user's word that does not match `pattern`, before it reaches a command line. */
export function checkArgument(what: string, word: string, pattern: RegExp): string {
  if (pattern.test(word)) return word;
  throw new InputError(`${quote(word)} is not ${what}`);
}

/** The first of these programs that is on PATH or in the Vulkan SDK. */
export function findTool(debianPackage: string, ...names: string[]): Tool {
  for (const name of names) {
    if (!found.get(name)) found.set(name, search(name));
    if (found.get(name)) return found.get(name)!;
  }
  throw new EnvironmentError(`${names[0]} is needed for this shader, and is not on PATH`, {
    remedy: `install the Vulkan SDK, or run \`apt-get install ${debianPackage}\``,
  });
}

async function run(tool: Tool, args: string[], cwd: string): Promise<ToolResult> {
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), TIMEOUT_SECONDS * 1000);
  try {
    const command = new Deno.Command(tool.path, { args, cwd, stdin: "null", signal: timeout.signal });
    const { success, signal, stdout, stderr } = await command.output();
    const ending = timeout.signal.aborted ? `took more than ${TIMEOUT_SECONDS} seconds` : `was ended by ${signal}`;
    return { success, stdout, stderr: signal ? `${tool.name} ${ending}` : new TextDecoder().decode(stderr).trim() };
  } catch (cause) {
    throw new EnvironmentError(`cannot run ${tool.path}: ${messageOf(cause)}`, { remedy: "install it again", cause });
  } finally {
    clearTimeout(timer);
  }
}

const limiter = new Limiter(navigator.hardwareConcurrency + 1);

/** Runs a program to its end, once few enough others are running. One that dies or hangs fails with a message. */
export const runTool: typeof run = (tool, args, cwd) => limiter.run(() => run(tool, args, cwd));
