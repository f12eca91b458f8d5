import type { Command } from "../args.ts";

interface Entry {
  summary: string;
  /** The heading under which help lists it. */
  group: string;
  /** It opens Vulkan in the first process, so the drivers start loading at once. */
  gpu?: boolean;
}

const GROUPS: Record<string, Record<string, Omit<Entry, "group">>> = {
  "Test": {
    add: { summary: "Make a golden test of your own program", gpu: true },
    test: { summary: "Run programs, scenes and scripts, and compare their outputs with goldens" },
    accept: { summary: "Make a finished run's outputs the goldens" },
    report: { summary: "Merge the reports of shards, or convert one" },
    diff: { summary: "Compare two images, arrays or folders" },
    init: { summary: "Write a first scene, configuration and CI workflow" },
  },
  "Render and compute": {
    render: { summary: "Render a scene, model, shader or script to PNG", gpu: true },
    compute: { summary: "Run a compute shader on files" },
    shader: { summary: "Compile a shader and show its interface" },
    view: { summary: "Show a scene in a window, reloading on save", gpu: true },
    serve: { summary: "Preview scenes and review failures in a browser", gpu: true },
  },
  "Check and set up this machine": {
    doctor: { summary: "Check the loader, drivers, layers and shader tools" },
    info: { summary: "Show, require or compare what devices can do", gpu: true },
    extensions: { summary: "List instance and device extensions", gpu: true },
    completions: { summary: "Print completions for bash, zsh or fish" },
  },
};

/** Every command. Each is the default export of the file of its name. */
export const COMMANDS: ReadonlyMap<string, Entry> = new Map(
  Object.entries(GROUPS).flatMap(([group, commands]) =>
    Object.entries(commands).map(([name, entry]) => [name, { ...entry, group }] as const)
  ),
);

/** The path is computed, because Deno reads every module that a literal `import()` could reach: 30 ms for them all. */
export async function loadCommand(name: string): Promise<Command> {
  return (await import(new URL(`${name}.ts`, import.meta.url).href)).default;
}
