/** The largest group of differing pixels that touch. A rasterizer scatters its differences, and a defect does not. @module */
import { plural } from "../../base/mod.ts";
import { formatSize } from "../../image/mod.ts";
import { Bounds, type Differences } from "../differences.ts";
import { countUpTo, type Rectangle } from "../limit.ts";
import type { ImageMetric } from "./metric.ts";

/** The largest group of differing pixels that touch at a side or a corner. */
export interface LargestCluster {
  /** The count of its pixels, or 0 if none differs. */
  pixels: number;
  /** The smallest rectangle around it, if there is one. */
  bounds?: Rectangle;
}

/** A set of runs, for union-find. */
class Cluster extends Bounds {
  pixels = 0;
  #parent: Cluster = this;

  get root(): Cluster {
    let root = this.#parent;
    while (root.#parent !== root) root = root.#parent;
    return this.#parent = root;
  }

  /** Joins two roots, and returns the new root. The larger one is kept, which keeps the paths short. */
  union(other: Cluster): Cluster {
    if (other === this) return this;
    if (other.pixels > this.pixels) return other.union(this);
    other.#parent = this;
    this.pixels += other.pixels;
    this.add(other.left, other.top, other.right, other.bottom);
    return this;
  }
}

export function largestCluster({ rows }: Differences): LargestCluster {
  let largest = new Cluster();
  let clustersAbove: Cluster[] = [];
  for (const [y, runs] of rows) {
    const runsAbove = rows.get(y - 1) ?? [];
    const clusters: Cluster[] = [];
    for (let i = 0, first = 0; i < runs.length; i += 2) {
      const start = runs[i], end = runs[i + 1];
      // Runs also touch diagonally, so a run in the row above counts if it comes within one column of this one.
      while (runsAbove[first + 1] < start) first += 2;
      let joined: Cluster | undefined;
      for (let j = first; runsAbove[j] <= end; j += 2) {
        const { root } = clustersAbove[j / 2];
        joined = joined?.union(root) ?? root;
      }
      joined ??= new Cluster();
      joined.pixels += end - start;
      joined.add(start, y, end, y + 1);
      clusters.push(joined);
      if (joined.pixels > largest.pixels) largest = joined;
    }
    clustersAbove = clusters;
  }
  return { pixels: largest.pixels, ...largest.pixels > 0 && { bounds: largest.rectangle } };
}

export const cluster: ImageMetric<"maxCluster", LargestCluster> = {
  limits: {
    maxCluster: {
      type: countUpTo(),
      placeholder: "PIXELS",
      help: "Limit each group of differing pixels that touch; alone, it leaves their total free",
    },
  },
  replaces: ["maxPixels"],
  measure: (pair, limits) => limits.maxCluster === undefined ? undefined : largestCluster(pair.differences(limits)),
  needs: ({ pixels }, { maxCluster }) => pixels <= maxCluster! ? undefined : { maxCluster: pixels },
  describe({ pixels, bounds }, { maxCluster }) {
    if (!bounds) return "";
    const [x, y, width, height] = bounds;
    const place = `within ${formatSize({ width, height })} at (${x}, ${y})`;
    return `The largest cluster has ${plural(pixels, "pixel")} (limit ${maxCluster}), ${place}.`;
  },
};
