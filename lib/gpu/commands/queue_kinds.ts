/**
 * What each kind of queue can do. The rules are those of the least that a family of that kind may offer, also where
 * one family serves every kind: work that passes on a software driver must not be invalid on a discrete GPU. @module
 */
import * as vk from "../../../ffi/vulkan/mod.ts";
import { InputError } from "../../base/mod.ts";
import type { Context, QueueKind } from "../context.ts";
import { UnsupportedError } from "../errors.ts";
import { regionOf, type TextureRegion } from "./transfer.ts";

/** Each kind can do all that those before it can. */
const KINDS: QueueKind[] = ["transfer", "compute", "graphics"];

/** Throws unless a queue of the kind `queue` can do `work`, which needs one of the kind `needed`. */
export function checkQueue(context: Context, queue: QueueKind, work: string, needed: QueueKind): void {
  if (KINDS.indexOf(queue) < KINDS.indexOf(needed)) {
    const remedy = `use the ${needed === "compute" ? '"compute" or ' : ""}"graphics" queue`;
    throw new InputError(`${work} cannot run on the "${queue}" queue of every device`, { remedy });
  }
  if (
    needed === "graphics" && !(context.queueFamilies[context.families.graphics].queueFlags & vk.QueueFlags.Graphics)
  ) {
    throw new UnsupportedError(context.adapter.info.name, [`a graphics queue, for ${work}`]);
  }
}

/** A family for transfers alone may copy only whole levels, and only from whole words of a buffer. */
export function checkTransferRegion(region: TextureRegion, bufferOffset: number): void {
  const { view: { texture, mip }, extent: { width, height, depth } } = regionOf(region);
  const remedy = 'use the "compute" or "graphics" queue';
  if (String([width, height, depth]) !== String(texture.sizeAt(mip))) {
    throw new InputError(`the "transfer" queue copies only whole levels of ${texture.label}`, { remedy });
  }
  if (bufferOffset % 4) {
    throw new InputError(`the "transfer" queue copies ${texture.label} only at multiples of 4 bytes`, { remedy });
  }
}
