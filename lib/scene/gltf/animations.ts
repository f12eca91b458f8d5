import { plural, quote } from "../../base/mod.ts";
import type { JsonPath } from "../../json/mod.ts";
import type { Animation, Channel, Node } from "../model/tree.ts";
import { type Accessors, SIZES } from "./accessors.ts";
import type { Source } from "./source.ts";

const INTERPOLATIONS = { STEP: "step", LINEAR: "linear", CUBICSPLINE: "cubic" } as const;
const VALUE_TYPES = { translation: "VEC3", rotation: "VEC4", scale: "VEC3", weights: "SCALAR" } as const;

const isProperty = (name: string): name is Channel["property"] => Object.hasOwn(VALUE_TYPES, name);

function targetCount({ primitives = [] }: Node): number {
  return primitives[0]?.geometry.targets?.length ?? 0;
}

/** Every animation loops: it starts again when its longest channel ends. */
export function readAnimations(source: Source, accessors: Accessors, nodes: Node[]): Animation[] {
  const inOrder = new Set<Float32Array>();
  const readTimes = (input: number, path: JsonPath): Float32Array => {
    const times = accessors.floats(input, { path, types: ["SCALAR"] });
    const key = inOrder.has(times) ? -1 : times.findIndex((time, i) => time < times[i - 1]);
    if (key >= 0) throw source.error(path, `goes back in time at key ${key}`);
    inOrder.add(times);
    return times;
  };

  return source.json.animations.map(({ name, channels: targets, samplers }, index) => {
    const inputs = samplers.map(({ input }, i) => readTimes(input, ["animations", index, "samplers", i, "input"]));
    const channels: Channel[] = [];
    let duration = 0;
    for (const [i, { sampler, target }] of targets.entries()) {
      const path = ["animations", index, "channels", i];
      const times = source.item(inputs, sampler, [...path, "sampler"]);
      duration = Math.max(duration, times.at(-1)!);
      // Without a node, the target is an extension's, of which there has been a warning.
      if (target.node === undefined) continue;
      const [node, property] = [source.item(nodes, target.node, [...path, "target", "node"]), target.path];
      if (!isProperty(property)) {
        const remedy = `use ${Object.keys(VALUE_TYPES).join(", ")}`;
        throw source.error([...path, "target", "path"], `is ${quote(property)}`, remedy);
      }
      const size = property === "weights" ? targetCount(node) : SIZES[VALUE_TYPES[property]];
      if (size === 0) {
        source.warn(path, "sets the weights of a node without morph targets");
        continue;
      }

      const interpolation = INTERPOLATIONS[samplers[sampler].interpolation];
      const output = ["animations", index, "samplers", sampler, "output"];
      const values = accessors.floats(samplers[sampler].output, { path: output, types: [VALUE_TYPES[property]] });
      const needed = times.length * size * (interpolation === "cubic" ? 3 : 1);
      if (values.length !== needed) {
        const keys = `${plural(times.length, "key")} of ${property}`;
        throw source.error(output, `has ${plural(values.length, "number")}, but ${keys} take ${needed}`);
      }
      channels.push({ node, property, interpolation, times, values });
    }
    return { name, duration, channels };
  });
}
