import { MAX_SHIFT } from "./limit.ts";
import { largestCluster } from "./metrics/cluster.ts";
import type { ImageLimits } from "./metrics/metric.ts";
import type { Pair } from "./pair.ts";

/**
 * The values of `maxShift` and `maxCluster` with which the pixels would pass, each set laid over `limits`: the cluster
 * alone if it has no limit yet, and one more pixel of shift if that helps. `allowed` is how many pixels may differ.
 */
export function forgivingLimits(pair: Pair, limits: ImageLimits, allowed: number = Infinity): ImageLimits[] {
  const { maxShift = 0, maxCluster, maxPixels } = limits;
  // A limit on clusters takes the place of a count of 0, but of no other.
  const allowedWithCluster = maxPixels ? allowed : Infinity;
  const sets: ImageLimits[] = [];

  const now = pair.differences(limits);
  const clusterNow = largestCluster(now).pixels;
  const clusterSuffices = now.count <= allowedWithCluster;
  if (clusterSuffices && maxCluster === undefined) sets.push({ maxCluster: clusterNow });
  if (maxShift === MAX_SHIFT) return sets;

  const further = { maxShift: maxShift + 1 };
  const shifted = pair.differences({ ...limits, ...further });
  const { pixels } = largestCluster(shifted);
  if (shifted.count <= allowed && pixels <= (maxCluster ?? Infinity)) sets.push(further);
  else if (shifted.count <= allowedWithCluster && (pixels < clusterNow || !clusterSuffices)) {
    sets.push({ ...further, maxCluster: pixels });
  }
  return sets;
}
