import type { Command } from "./args.ts";

interface Entry {
  summary: string;
  /** It opens Vulkan in this process. */
  gpu?: boolean;
  load(): Promise<{ default: Command }>;
}

/** Every command, loaded on demand so that each pays only for its own imports. */
export const COMMANDS: ReadonlyMap<string, Entry> = new Map(Object.entries<Entry>({
  render: { summary: "Render a scene, model, shader or script to PNG", gpu: true, load: () => import("./render.ts") },
  test: { summary: "Run cases and compare their outputs with goldens", load: () => import("./test.ts") },
  accept: { summary: "Make a finished run's outputs the goldens", load: () => import("./accept.ts") },
  report: { summary: "Merge the reports of shards, or convert one", load: () => import("./report.ts") },
  init: { summary: "Write a first scene, configuration and CI workflow", load: () => import("./init.ts") },
  diff: { summary: "Compare two pictures, arrays or folders", load: () => import("./diff.ts") },
  compute: { summary: "Run a compute shader on files", gpu: true, load: () => import("./compute.ts") },
  shader: { summary: "Compile a shader and show its interface", load: () => import("./shader.ts") },
  view: { summary: "Show a scene in a window, reloading on save", gpu: true, load: () => import("./view.ts") },
  serve: { summary: "Preview scenes and review failures in a browser", gpu: true, load: () => import("./serve.ts") },
  info: { summary: "Show, require or compare what devices can do", gpu: true, load: () => import("./info.ts") },
  extensions: { summary: "List instance and device extensions", gpu: true, load: () => import("./extensions.ts") },
  doctor: { summary: "Check the loader, drivers, layers and shader tools", load: () => import("./doctor.ts") },
  completions: { summary: "Print completions for bash, zsh or fish", load: () => import("./completions.ts") },
}));
