import { uniformReads } from "../../shader/mod.ts";
import type { RenderOptions } from "../options.ts";
import type { SceneContent } from "./content.ts";
import { gatherInputs } from "./inputs.ts";
import { stagesOf } from "./own_vertex.ts";
import { keysOf, ownersOf } from "./user_shaders.ts";

const MOST_NAMES_SHOWN = 12;

function describe(content: SceneContent, file: string, names: string[]): string {
  const hidden = names.length - MOST_NAMES_SHOWN;
  const list = names.slice(0, MOST_NAMES_SHOWN).join(", ") + (hidden > 0 ? ` and ${hidden} more` : "");
  const problem = `nothing fills ${list}, which ${names.length > 1 ? "read" : "reads"} as zero`;
  const settable = content.isImplied && names.find((name) => content.document.spec.parameters.has(name));
  const option = settable ? `with --set ${settable}=VALUE, or ` : "";
  return `${file}: ${problem}; give a value ${option}in the "inputs" of a scene file`;
}

/** Throws for an input that does not suit its shader. Gives a warning for the uniforms that are read and not filled. */
export function checkInputs(content: SceneContent, { parameters = {} }: RenderOptions): string[] {
  const spec = content.specFor({});
  const state = { resolution: spec.size, arrayLayer: 0, onScreen: true };
  const unfilled = new Map<string, Set<string>>();
  for (const owner of ownersOf(spec)) {
    const shaders = keysOf(owner).flatMap((key) => stagesOf(content.shader(owner, key)));
    const inputs = gatherInputs(content, spec, shaders.map((shader) => [shader, owner]), state);
    for (const [shader, entries] of Map.groupBy(inputs.unfilled, ([shader]) => shader)) {
      const names = entries.map(([, name]) => name).filter((name) => !Object.hasOwn(parameters, name));
      for (const name of names.filter(uniformReads(shader))) unfilled.getOrInsert(shader.name, new Set()).add(name);
    }
  }
  return [...unfilled].map(([file, names]) => describe(content, file, [...names].sort()));
}
