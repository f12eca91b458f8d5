import * as vk from "../../../ffi/vulkan/mod.ts";
import type { Context } from "../context.ts";
import { Resource } from "./resource.ts";

/**
 * Tells whether any sample of some draws passed the depth test and was not discarded: a `VkQueryPool` of one occlusion
 * query. It serves one run of one command list. See `RenderPass.query`.
 * @internal
 */
export class OcclusionQuery extends Resource {
  readonly pool: vk.QueryPool;

  constructor(context: Context) {
    super(context, "occlusion query");
    this.pool = context.raw.createQueryPool({ queryType: vk.QueryType.Occlusion, queryCount: 1 });
    context.raw.resetQueryPool(this.pool, 0, 1);
  }

  /** To be asked once its command list has finished. */
  passed(): boolean {
    const { context, pool } = this;
    const samples = new BigUint64Array(1);
    const flags = vk.QueryResult.Result64 | vk.QueryResult.Wait;
    context.guard(() => context.raw.getQueryPoolResults(pool, 0, 1, samples, 8, flags));
    return samples[0] > 0;
  }

  protected destroy(): void {
    this.pool.destroy();
  }
}
