/** The kinds of case. A new one takes a file in this folder and a line here. @module */
import { SCRIPT_EXTENSIONS } from "../../amber/extensions.ts";
import { MODEL_EXTENSIONS } from "../../scene/formats.ts";
import { FRAGMENT_EXTENSIONS } from "../../shader/mod.ts";
import type { Kind } from "./kind.ts";

const SCENES = { searched: [".scene.json"], named: [...MODEL_EXTENSIONS, ...FRAGMENT_EXTENSIONS] };

export const KINDS: Record<string, Kind> = {
  scene: { ...SCENES, needsDevice: true, hasGoldens: true, load: () => import("./scene.ts") },
  script: { searched: SCRIPT_EXTENSIONS, needsDevice: true, hasGoldens: false, load: () => import("./script.ts") },
};

export const extensionsOf = ({ searched = [], named = [] }: Kind): string[] => [...searched, ...named];
