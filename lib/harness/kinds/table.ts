/** The kinds of case. A new one takes a file in this folder and an entry here. @module */
import { SCRIPT_EXTENSIONS } from "../../amber/extensions.ts";
import { MODEL_EXTENSIONS } from "../../scene/formats.ts";
import { FRAGMENT_EXTENSIONS } from "../../shader/mod.ts";
import type { Kind } from "./kind.ts";

export const KINDS: Record<string, Kind> = {
  scene: {
    searched: [".scene.json"],
    named: [...MODEL_EXTENSIONS, ...FRAGMENT_EXTENSIONS],
    needsDevice: true,
    hasGoldens: true,
    load: () => import("./scene.ts"),
  },
  script: {
    searched: SCRIPT_EXTENSIONS,
    named: [],
    needsDevice: true,
    hasGoldens: false,
    load: () => import("./script.ts"),
  },
};

export const extensionsOf = ({ searched, named }: Kind): string[] => [...searched, ...named];
