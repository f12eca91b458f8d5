/** The mean error that a viewer sees. @module */
import { type FlipError, flipMap } from "../flip/map.ts";
import { numberUpTo, roundUp } from "../limit.ts";
import type { ImageMetric } from "./metric.ts";

export const flip: ImageMetric<"maxFlip", FlipError> = {
  limits: {
    maxFlip: {
      type: numberUpTo(1),
      placeholder: "MEAN",
      help: "Limit the mean FLIP error; alone, it replaces the pixel limits",
    },
  },
  replaces: ["maxDelta", "maxPixels"],
  overridesEarlier: true,
  isGlobal: true,
  measure(pair, { maxFlip }) {
    if (maxFlip === undefined) return undefined;
    const { mean, max } = flipMap(pair);
    return { mean, max };
  },
  needs: ({ mean }, { maxFlip }) => mean <= maxFlip! ? undefined : { maxFlip: mean },
  describe: ({ mean, max }, { maxFlip }) =>
    `The FLIP error has a mean of ${roundUp(mean)} (limit ${maxFlip}) and a peak of ${roundUp(max)}.`,
};
