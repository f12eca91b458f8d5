import type { Command } from "../args.ts";

interface Entry {
  summary: string;
  /** It opens Vulkan in this process. */
  gpu?: boolean;
  /** It runs a user's shaders to their end, so a crash or a hang of the driver must be reported. */
  runsShaders?: boolean;
}

/** Every command. Each is the default export of the file of its name. */
export const COMMANDS: ReadonlyMap<string, Entry> = new Map(Object.entries<Entry>({
  render: { summary: "Render a scene, model, shader or script to PNG", gpu: true, runsShaders: true },
  add: { summary: "Make a golden test of a program", gpu: true },
  test: { summary: "Run cases and compare their outputs with goldens" },
  accept: { summary: "Make a finished run's outputs the goldens" },
  report: { summary: "Merge the reports of shards, or convert one" },
  init: { summary: "Write a first scene, configuration and CI workflow" },
  diff: { summary: "Compare two images, arrays or folders" },
  compute: { summary: "Run a compute shader on files", gpu: true, runsShaders: true },
  shader: { summary: "Compile a shader and show its interface" },
  view: { summary: "Show a scene in a window, reloading on save", gpu: true },
  serve: { summary: "Preview scenes and review failures in a browser", gpu: true },
  info: { summary: "Show, require or compare what devices can do", gpu: true },
  extensions: { summary: "List instance and device extensions", gpu: true },
  doctor: { summary: "Check the loader, drivers, layers and shader tools" },
  completions: { summary: "Print completions for bash, zsh or fish" },
}));

/** The path is computed, because Deno reads every module that a written-out import could reach: 30 ms for them all. */
export async function loadCommand(name: string): Promise<Command> {
  return (await import(new URL(`${name}.ts`, import.meta.url).href)).default;
}
