/** Copies, blits and clears of textures. Each checks its bounds, since a driver would write past them. @module */
import * as vk from "../../../ffi/vulkan/mod.ts";
import { InputError, refuseMisspelt } from "../../base/mod.ts";
import { UnsupportedError } from "../errors.ts";
import { byteSizeOf, colorTypeOf, firstAspect } from "../formats.ts";
import type { BufferRange } from "../resources/buffer.ts";
import { checkRange } from "../resources/resource.ts";
import type { Texture, TextureView } from "../resources/texture.ts";
import type { Recording, Use } from "./recording.ts";

/** A box within one level of a texture. A view serves as one. */
export interface TextureRegion {
  /** The texture. */
  texture: Texture;
  /** The level; 0 by default. */
  mip?: number;
  /** The first layer; 0 by default. */
  layer?: number;
  /** How many layers; by default all the rest. */
  layers?: number;
  /** Colour, depth or stencil; by default the first that the format has. */
  aspect?: vk.ImageAspect;
  /** The first texel; by default the corner. */
  origin?: readonly [x: number, y?: number, z?: number];
  /** In texels; by default all the rest. */
  size?: readonly [width: number, height?: number, depth?: number];
}

/** What to clear to. All is zero by default. */
export interface ClearValue {
  /** For a colour format: floats or integers, as the format has. */
  color?: readonly number[];
  /** For a depth format. */
  depth?: number;
  /** For a stencil format. */
  stencil?: number;
}

interface Region {
  view: TextureView;
  subresource: vk.ImageSubresourceLayers;
  offset: Required<vk.Offset3D>;
  extent: Required<vk.Extent3D>;
  bytes: number;
}

const { TransferSrcOptimal: SOURCE, TransferDstOptimal: TARGET } = vk.ImageLayout;
const reading = (view: TextureView): Use => ({ resource: view.texture, view, layout: SOURCE });
const writing = (view: TextureView): Use => ({ resource: view.texture, view, layout: TARGET, write: true });

export function subresourcesOf({ aspect, mip, mipLevels, layer, layers }: TextureView): vk.ImageSubresourceRange {
  return { aspectMask: aspect, baseMipLevel: mip, levelCount: mipLevels, baseArrayLayer: layer, layerCount: layers };
}

export function regionOf(region: TextureRegion, recording?: Recording): Region {
  refuseMisspelt(region, ["texture", "mip", "layer", "layers", "aspect", "origin", "size"]);
  const { texture, origin, size, ...part } = region;
  texture.assertUsable(recording?.context);
  const view = texture.view({ ...part, mipLevels: 1, aspect: firstAspect(part.aspect ?? texture.aspects) });
  const [[x, width], [y, height], [z, depth]] = texture.sizeAt(view.mip).map((side, axis) => {
    const start = origin?.[axis] ?? 0;
    const length = size?.[axis] ?? side - start;
    checkRange(`the origin of a region of ${texture.label}`, start, 0, side - 1);
    checkRange(`the size of a region of ${texture.label}`, length, 1, side - start);
    return [start, length];
  });
  return {
    view,
    subresource: { aspectMask: view.aspect, mipLevel: view.mip, baseArrayLayer: view.layer, layerCount: view.layers },
    offset: { x, y, z },
    extent: { width, height, depth },
    bytes: byteSizeOf(texture.format, view.aspect, [width, height, depth]) * view.layers,
  };
}

function assertSingleSample({ samples, label }: Texture): void {
  if (samples > 1) throw new InputError(`${label} is multisampled`, { remedy: "resolve it in a render pass first" });
}

export function copyTexels(
  recording: Recording,
  direction: "to-texture" | "to-buffer",
  { buffer, offset, size }: Required<BufferRange>,
  region: TextureRegion,
): void {
  const { texture } = region;
  const { view, subresource, offset: imageOffset, extent, bytes } = regionOf(region, recording);
  assertSingleSample(texture);
  if (size < bytes) {
    throw new InputError(`a copy of ${texture.label} takes ${bytes} bytes, but ${buffer.label} has ${size}`);
  }
  const regions = [{ bufferOffset: offset, imageSubresource: subresource, imageOffset, imageExtent: extent }];
  if (direction === "to-texture") {
    recording.use([{ resource: buffer }, writing(view)]);
    recording.raw.copyBufferToImage(buffer.raw, texture.raw, TARGET, regions);
  } else {
    recording.use([reading(view), { resource: buffer, write: true }]);
    recording.raw.copyImageToBuffer(texture.raw, SOURCE, buffer.raw, regions);
  }
}

export function copyTexture(recording: Recording, source: TextureRegion, target: TextureRegion): void {
  const from = regionOf(source, recording);
  const { width, height, depth } = from.extent;
  const to = regionOf({ ...target, layers: from.view.layers, size: [width, height, depth] }, recording);
  if (from.bytes !== to.bytes || source.texture.samples !== target.texture.samples) {
    const problem = `${source.texture.label} and ${target.texture.label} differ in texel size or samples`;
    throw new InputError(problem, { remedy: "blit to convert" });
  }
  recording.use([reading(from.view), writing(to.view)]);
  recording.raw.copyImage(source.texture.raw, SOURCE, target.texture.raw, TARGET, [{
    srcSubresource: from.subresource,
    srcOffset: from.offset,
    dstSubresource: to.subresource,
    dstOffset: to.offset,
    extent: from.extent,
  }]);
}

export function blit(recording: Recording, source: TextureRegion, target: TextureRegion, filter?: vk.Filter): void {
  const from = regionOf(source, recording);
  const to = regionOf({ ...target, layers: from.view.layers }, recording);
  const { adapter } = recording.context;
  const [reads, writes] = [source, target].map(({ texture }) => {
    assertSingleSample(texture);
    return adapter.formatFeatures(texture.format);
  });
  if (!(reads & vk.FormatFeature.BlitSrc && writes & vk.FormatFeature.BlitDst)) {
    throw new UnsupportedError(adapter.info.name, [`blits from ${source.texture.label} to ${target.texture.label}`]);
  }
  if (filter === vk.Filter.Linear) {
    adapter.checkFormat(source.texture.format, vk.FormatFeature.SampledImageFilterLinear);
  }
  const canFilter = reads & vk.FormatFeature.SampledImageFilterLinear && from.view.aspect === vk.ImageAspect.Color;
  const corners = ({ offset, extent }: Region): vk.Offset3D[] => [
    offset,
    { x: offset.x + extent.width, y: offset.y + extent.height, z: offset.z + extent.depth },
  ];
  recording.use([reading(from.view), writing(to.view)]);
  recording.raw.blitImage(source.texture.raw, SOURCE, target.texture.raw, TARGET, [{
    srcSubresource: from.subresource,
    srcOffsets: corners(from),
    dstSubresource: to.subresource,
    dstOffsets: corners(to),
  }], filter ?? (canFilter ? vk.Filter.Linear : vk.Filter.Nearest));
}

export function clearColorOf(
  format: vk.Format,
  [r = 0, g = 0, b = 0, a = 0]: readonly number[] = [],
): vk.ClearColorValue {
  const [type, color] = [colorTypeOf(format), [r, g, b, a]];
  return type === "float32" ? { float32: color } : type === "int32" ? { int32: color } : { uint32: color };
}

export function clearTexture(recording: Recording, view: TextureView, { color, depth, stencil }: ClearValue): void {
  const { texture } = view;
  texture.assertUsable(recording.context);
  recording.use([writing(view)]);
  if (view.aspect === vk.ImageAspect.Color) {
    recording.raw.clearColorImage(texture.raw, TARGET, clearColorOf(texture.format, color), [subresourcesOf(view)]);
  } else {
    recording.raw.clearDepthStencilImage(texture.raw, TARGET, { depth, stencil }, [subresourcesOf(view)]);
  }
}
