import { plural, quote } from "../../base/mod.ts";
import type { JsonPath } from "../../json/mod.ts";
import type { Animation, Channel } from "../model/tree.ts";
import type { Accessors } from "./accessors.ts";
import { type Animatable, followPointer, NODE_PATHS, nodeProperty, type Property } from "./pointers.ts";
import type { GltfJson } from "./schema.ts";
import type { Source } from "./source.ts";

type TargetJson = GltfJson["animations"][number]["channels"][number]["target"];

const INTERPOLATIONS = { STEP: "step", LINEAR: "linear", CUBICSPLINE: "cubic" } as const;
const TYPES_BY_SIZE = ["SCALAR", "VEC2", "VEC3", "VEC4"] as const;

/** What the channel at `path` sets. */
function propertiesOf(source: Source, all: Animatable, target: TargetJson, path: JsonPath): Property[] {
  const pointer = target.extensions.KHR_animation_pointer?.pointer;
  if (pointer !== undefined) {
    return followPointer(source, all, pointer, [...path, "target", "extensions", "KHR_animation_pointer", "pointer"]);
  }
  // Without a node, the target is another extension's, of which there has been a warning.
  if (target.node === undefined) return [];
  const node = source.item(all.nodes, target.node, [...path, "target", "node"]);
  if (!NODE_PATHS.includes(target.path)) {
    throw source.error([...path, "target", "path"], `is ${quote(target.path)}`, `use ${NODE_PATHS.join(", ")}`);
  }
  const properties = nodeProperty(node, target.path);
  if (!properties) source.warn(path, "sets the weights of a node without morph targets");
  return properties ?? [];
}

/** Every animation loops: it starts again when its longest channel ends. */
export function readAnimations(source: Source, accessors: Accessors, all: Animatable): Animation[] {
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
      const interpolation = INTERPOLATIONS[samplers[sampler].interpolation];
      const output = ["animations", index, "samplers", sampler, "output"];

      for (const { size, ...property } of propertiesOf(source, all, target, path)) {
        const type = property.property === "weights" ? "SCALAR" : TYPES_BY_SIZE[size - 1];
        const values = accessors.floats(samplers[sampler].output, { path: output, types: [type] });
        const needed = times.length * size * (interpolation === "cubic" ? 3 : 1);
        if (values.length !== needed) {
          const keys = `${plural(times.length, "key")} of ${property.property}`;
          throw source.error(output, `has ${plural(values.length, "number")}, but ${keys} take ${needed}`);
        }
        channels.push({ ...property, interpolation, times, values });
      }
    }
    return { name, duration, channels };
  });
}
