/** The kinds of case. A new one takes a file in this folder and a line here. @module */
import { SCRIPT_EXTENSIONS } from "../../amber/extensions.ts";
import { MODEL_EXTENSIONS } from "../../scene/formats.ts";
import { FRAGMENT_EXTENSIONS } from "../../shader/mod.ts";
import type { Kind } from "./kind.ts";

/** Any other `.json` is taken for an export of Shadertoy. */
const SCENES = { searched: [".scene.json"], named: [...MODEL_EXTENSIONS, ...FRAGMENT_EXTENSIONS, ".json"] };

export const KINDS: Record<string, Kind> = {
  scene: { ...SCENES, needsDevice: true, hasGoldens: true, load: () => import("./scene.ts") },
  script: { searched: SCRIPT_EXTENSIONS, needsDevice: true, hasGoldens: false, load: () => import("./script.ts") },
  program: {
    needsDevice: true,
    hasGoldens: true,
    isolated: true,
    declaredCases: async (project) =>
      project.programs ? (await import("../programs/cases.ts")).programCases(project) : [],
    load: () => import("./program.ts"),
  },
  actual: { needsDevice: false, hasGoldens: true, list: "actual", load: () => import("./actual.ts") },
};

export const extensionsOf = ({ searched = [], named = [] }: Kind): string[] => [...searched, ...named];
