/** What a case asks of `vkgold test`. Scene files and vkgold.json spell it alike. @module */
import * as v from "valibot";

const amount = (help: string) => v.optional(v.pipe(v.number(), v.minValue(0), v.description(help)));
const pixels = v.pipe(v.number(), v.integer(), v.minValue(0));
const side = v.pipe(v.number(), v.integer(), v.minValue(1));
const share = v.pipe(
  v.string(),
  v.regex(/^(100(\.0+)?|\d\d?(\.\d+)?|\.\d+)%$/, 'must be a count, or a share such as "0.5%"'),
);
const names = (help: string) => v.optional(v.pipe(v.array(v.string()), v.description(help)));

/** How far an output may be from its golden. */
export interface TestLimits {
  /** Levels of 255 by which a channel may be off. */
  maxDelta?: number;
  /** How many pixels may be off by more: a count, or a share such as "0.5%". */
  maxPixels?: number | `${number}%`;
  /** The largest mean FLIP error. */
  maxFlip?: number;
  /** Rectangles that are not compared. */
  ignore?: [x: number, y: number, width: number, height: number][];
  /** The absolute error allowed in an array. */
  maxAbsolute?: number;
  /** The relative error allowed in an array. */
  maxRelative?: number;
  /** The error allowed in an array, in units of the last place. */
  maxUlp?: number;
}

/** What a device must have, or else the case is skipped. */
export interface TestRequirements {
  /** Vulkan features, such as "shaderFloat64". */
  features?: string[];
  /** Vulkan extensions, such as "VK_KHR_push_descriptor". */
  extensions?: string[];
}

export const LimitsSchema = v.strictObject({
  maxDelta: v.optional(
    v.pipe(v.number(), v.minValue(0), v.maxValue(255), v.description("Levels of 255 by which a channel may be off.")),
  ),
  maxPixels: v.optional(
    v.pipe(
      v.union([pixels, share]),
      v.description('How many pixels may be off by more: a count, or a share such as "0.5%".'),
    ),
  ),
  maxFlip: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1), v.description("The largest mean FLIP error."))),
  ignore: v.optional(
    v.pipe(
      v.array(v.strictTuple([pixels, pixels, side, side])),
      v.description("Rectangles [x, y, width, height] that are not compared."),
    ),
  ),
  maxAbsolute: amount("The absolute error allowed in an array."),
  maxRelative: amount("The relative error allowed in an array."),
  maxUlp: amount("The error allowed in an array, in units of the last place."),
}) as v.GenericSchema<unknown, TestLimits>;

export const RequiresSchema: v.GenericSchema<unknown, TestRequirements> = v.strictObject({
  features: names("Vulkan features without which the case is skipped."),
  extensions: names("Vulkan extensions without which the case is skipped."),
});
