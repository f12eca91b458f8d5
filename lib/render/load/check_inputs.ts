import { uniformReads } from "../../shader/mod.ts";
import type { RenderOptions } from "../options.ts";
import type { SceneContent } from "./content.ts";
import { gatherInputs } from "./inputs.ts";
import { DRAW_COUNTS, type DrawCount, stagesOf } from "./own_vertex.ts";
import { keysOf, ownersOf } from "./user_shaders.ts";

const MOST_NAMES_SHOWN = 12;

function adviceFor(settable: string | false | undefined): string {
  const option = settable ? `with --set ${settable}=VALUE, or ` : "";
  return `give a value ${option}in the "inputs" of a scene file`;
}

function describeGuess({ isImplied }: SceneContent, file: string, name: DrawCount): string {
  const assumed = DRAW_COUNTS[name];
  const problem = `its vertex shader does not show the ${name} of its draw, so that is taken to be ${assumed}`;
  return `${file}: ${problem}; ${adviceFor(isImplied && name)}`;
}

function describeUnfilled(content: SceneContent, file: string, names: string[]): string {
  const hidden = names.length - MOST_NAMES_SHOWN;
  const list = names.slice(0, MOST_NAMES_SHOWN).join(", ") + (hidden > 0 ? ` and ${hidden} more` : "");
  const problem = `nothing fills ${list}, which ${names.length > 1 ? "read" : "reads"} as zero`;
  const settable = content.isImplied && names.find((name) => content.document.spec.parameters.has(name));
  return `${file}: ${problem}; ${adviceFor(settable)}`;
}

/** Throws for an input that does not suit its shader. Gives warnings for what is needed and not given. */
export function checkInputs(content: SceneContent, { parameters = {} }: RenderOptions): string[] {
  const spec = content.specFor({});
  const state = { resolution: spec.size, arrayLayer: 0, onScreen: true };
  const unfilled = new Map<string, Set<string>>();
  const guesses: string[] = [];
  for (const owner of ownersOf(spec)) {
    const shaders = keysOf(owner).flatMap((key) => stagesOf(content.shader(owner, key)));
    const isGiven = (name: string): boolean =>
      Object.hasOwn(owner.inputs, name) || Object.hasOwn(parameters, name) || spec.parameters.has(name);
    for (const { name: file, counts = [] } of keysOf(owner).map((key) => content.shader(owner, key))) {
      for (const [name, count] of counts) {
        if (count === undefined && !isGiven(name)) guesses.push(describeGuess(content, file, name));
      }
    }
    const inputs = gatherInputs(content, spec, shaders.map((shader) => [shader, owner]), state);
    for (const [shader, entries] of Map.groupBy(inputs.unfilled, ([shader]) => shader)) {
      const names = entries.map(([, name]) => name).filter((name) => !isGiven(name));
      for (const name of names.filter(uniformReads(shader))) unfilled.getOrInsert(shader.name, new Set()).add(name);
    }
  }
  const zeros = [...unfilled].map(([file, names]) => describeUnfilled(content, file, [...names].sort()));
  return [...zeros, ...guesses];
}
