/** What a case asks of `vkgold test`. Scene files and vkgold.json spell it alike. @module */
import * as v from "valibot";
import { ALL_LIMITS } from "../../compare/metrics/table.ts";
import type { ArrayLimits, ImageLimits } from "../../compare/mod.ts";
import { optional, type Schema } from "./fields.ts";

/** How far an output may be from its golden. */
export interface TestLimits extends ImageLimits, ArrayLimits {}

/** What a device must have, or else the case is skipped. */
export interface TestRequirements {
  /** Vulkan features, such as "shaderFloat64". */
  features?: string[];
  /** Vulkan extensions, such as "VK_KHR_push_descriptor". */
  extensions?: string[];
}

export const LimitsSchema = v.strictObject(
  Object.fromEntries(
    Object.entries(ALL_LIMITS).map(([name, { type, help }]) => [name, optional(type.schema(v), `${help}.`)]),
  ),
) as Schema<TestLimits>;

export const RequiresSchema: Schema<TestRequirements> = v.strictObject({
  features: optional(v.array(v.string()), "Vulkan features without which the case is skipped."),
  extensions: optional(v.array(v.string()), "Vulkan extensions without which the case is skipped."),
});
