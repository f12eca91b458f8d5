/** Finds and runs the Vulkan SDK's programs. @module */
import { delimiter, join, resolve } from "node:path";
import { EnvironmentError, messageOf, statOf } from "../base/mod.ts";

const PACKAGES = {
  glslc: "glslc",
  glslangValidator: "glslang-tools",
  "spirv-as": "spirv-tools",
  "spirv-opt": "spirv-tools",
  "spirv-val": "spirv-tools",
} as const;

const TIMEOUT_SECONDS = 120;

export type ToolName = keyof typeof PACKAGES;

export interface Tool {
  name: ToolName;
  path: string;
  /** Changes when the program does. Asking for its version would cost more than a cache hit saves. */
  identity: string;
}

export interface ToolResult {
  success: boolean;
  stdout: Uint8Array<ArrayBuffer>;
  stderr: string;
}

const found = new Map<ToolName, Tool>();

function search(name: ToolName): Tool | undefined {
  const sdk = Deno.env.get("VULKAN_SDK");
  const folders = [...Deno.env.get("PATH")?.split(delimiter) ?? [], sdk && join(sdk, "bin")];
  for (const folder of folders) {
    if (!folder) continue;
    const path = resolve(folder, Deno.build.os === "windows" ? `${name}.exe` : name);
    const info = statOf(path);
    if (info?.isFile) return { name, path, identity: `${path} ${info.size} ${info.mtime?.getTime()}` };
  }
}

/** The first of these programs that is on PATH or in the Vulkan SDK. */
export function findTool(...names: ToolName[]): Tool {
  for (const name of names) {
    const tool = found.get(name) ?? search(name);
    if (tool) return found.set(name, tool).get(name)!;
  }
  throw new EnvironmentError(`${names[0]} is needed for this shader, and is not on PATH`, {
    remedy: `install the Vulkan SDK, or run \`apt-get install ${PACKAGES[names[0]]}\``,
  });
}

let freeSlots = navigator.hardwareConcurrency + 1;
const waiting: (() => void)[] = [];

/** Runs a program to its end, once few enough others are running. One that dies or hangs fails with a message. */
export async function runTool(tool: Tool, args: string[], cwd: string): Promise<ToolResult> {
  if (freeSlots-- <= 0) await new Promise<void>((start) => waiting.push(start));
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
    freeSlots++;
    waiting.shift()?.();
  }
}
