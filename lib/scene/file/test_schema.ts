/** What a case asks of `vkgold test`. Scene files and vkgold.json spell it alike. @module */
import * as v from "valibot";
import type { ArrayLimits } from "../../array/mod.ts";
import type { ImageLimits } from "../../image/mod.ts";
import { between, optional, type Schema } from "./fields.ts";

const pixels = v.pipe(v.number(), v.integer(), v.minValue(0));
const side = v.pipe(v.number(), v.integer(), v.minValue(1));
const share = v.pipe(
  v.string(),
  v.regex(/^(100(\.0+)?|\d\d?(\.\d+)?|\.\d+)%$/, 'must be a count, or a share such as "0.5%"'),
);

/** How far an output may be from its golden. */
export interface TestLimits extends ImageLimits, ArrayLimits {}

/** What a device must have, or else the case is skipped. */
export interface TestRequirements {
  /** Vulkan features, such as "shaderFloat64". */
  features?: string[];
  /** Vulkan extensions, such as "VK_KHR_push_descriptor". */
  extensions?: string[];
}

export const LimitsSchema = v.strictObject({
  maxDelta: optional(between(0, 255), "Levels of 255 by which a channel may be off."),
  maxPixels: optional(
    v.union([pixels, share]),
    'How many pixels may be off by more: a count, or a share such as "0.5%".',
  ),
  maxFlip: optional(between(0, 1), "The largest mean FLIP error."),
  ignore: optional(
    v.array(v.strictTuple([pixels, pixels, side, side])),
    "Rectangles [x, y, width, height] that are not compared.",
  ),
  maxAbsolute: optional(between(0), "The absolute error allowed in an array."),
  maxRelative: optional(between(0), "The relative error allowed in an array."),
  maxUlp: optional(between(0), "The error allowed in an array, in units of the last place."),
}) as Schema<TestLimits>;

export const RequiresSchema: Schema<TestRequirements> = v.strictObject({
  features: optional(v.array(v.string()), "Vulkan features without which the case is skipped."),
  extensions: optional(v.array(v.string()), "Vulkan extensions without which the case is skipped."),
});
