import * as vk from "../../../ffi/vulkan/mod.ts";
import { InputError, refuseMisspelt } from "../../base/mod.ts";
import type { Context } from "../context.ts";
import { colorTypeOf } from "../formats.ts";
import { viewOf } from "../pipelines/descriptors.ts";
import { describeTargets } from "../pipelines/graphics_pipeline.ts";
import type { Texture, TextureView } from "../resources/texture.ts";
import type { Use } from "./recording.ts";
import { clearColorOf } from "./transfer.ts";

/** What a pass draws to. */
export interface Attachment {
  /** The first level and layer of this. */
  target: Texture | TextureView;
  /** The resolve attachment of a multisampled target: the average of its samples, or sample 0 for integers and depth. */
  resolve?: Texture | TextureView;
  /** The target itself is not needed after the pass. */
  discard?: boolean;
}

/** A colour attachment. */
export interface ColorAttachment extends Attachment {
  /** The colour to start from. Without it, the target keeps what it has. */
  clear?: readonly number[];
}

/** A depth and stencil attachment. */
export interface DepthAttachment extends Attachment {
  /** The depth to start from. Without it, the target keeps what it has. */
  clear?: number;
  /** The same for stencil. */
  clearStencil?: number;
}

/** The attachments of a pass. */
export interface RenderPassOptions {
  /** By location, which may have gaps. */
  colors?: readonly (ColorAttachment | undefined)[];
  /** For the depth and stencil tests. */
  depth?: DepthAttachment;
  /** The area drawn to. By default what all attachments have, so a pass without any needs it. */
  size?: readonly [width: number, height: number];
}

export interface Attachments {
  info: vk.RenderingInfo;
  /** What the pipelines of the pass must have been made for. */
  targets: string;
}

function attach(context: Context, part: Texture | TextureView, uses: Use[]): [vk.ImageView, vk.ImageLayout] {
  const { texture, mip, layer } = viewOf(part);
  texture.assertUsable(context);
  const [usage, layout] = texture.aspects === vk.ImageAspect.Color
    ? [vk.ImageUsage.ColorAttachment, vk.ImageLayout.ColorAttachmentOptimal]
    : [vk.ImageUsage.DepthStencilAttachment, vk.ImageLayout.DepthStencilAttachmentOptimal];
  if (!(texture.usage & usage)) {
    throw new InputError(`${texture.label} lacks the usage ${vk.toText(vk.ImageUsage, usage)}`);
  }
  if (texture.kind === "3d") throw new InputError(`${texture.label} is 3d, and cannot be drawn to`);
  const view = texture.view({ mip, mipLevels: 1, layer, layers: 1 });
  uses.push({ resource: texture, write: true, view, layout });
  return [texture.rawView(view, texture.kind === "1d" ? vk.ImageViewType.Type1D : vk.ImageViewType.Type2D), layout];
}

function infoOf(
  context: Context,
  attachment: Attachment,
  clearValue: vk.ClearValue | undefined,
  uses: Use[],
): vk.RenderingAttachmentInfo {
  const [imageView, imageLayout] = attach(context, attachment.target, uses);
  const loadOp = clearValue ? vk.AttachmentLoadOp.Clear : vk.AttachmentLoadOp.Load;
  const storeOp = attachment.discard ? vk.AttachmentStoreOp.DontCare : vk.AttachmentStoreOp.Store;
  const info = { imageView, imageLayout, loadOp, storeOp, clearValue };
  if (!attachment.resolve) return info;

  const [from, to] = [viewOf(attachment.target).texture, viewOf(attachment.resolve).texture];
  if (from.samples === 1 || to.samples > 1 || from.format !== to.format) {
    const remedy = "resolve from several samples to one, in the same format";
    throw new InputError(`${from.label} cannot be resolved into ${to.label}`, { remedy });
  }
  // lavapipe 22.3 resolves into the first level and layer whatever the view says, and nothing reports it.
  if ([attachment.target, attachment.resolve].map(viewOf).some(({ mip, layer }) => mip + layer > 0)) {
    const remedy = "resolve into a texture of its own, and copy from there";
    throw new InputError(`a resolve into ${to.label} works on the first level and layer only`, { remedy });
  }
  const [resolveImageView, resolveImageLayout] = attach(context, attachment.resolve, uses);
  const canAverage = from.aspects === vk.ImageAspect.Color && colorTypeOf(from.format) === "float32";
  const resolveMode = canAverage ? vk.ResolveMode.Average : vk.ResolveMode.SampleZero;
  return { ...info, resolveMode, resolveImageView, resolveImageLayout };
}

function extentOf({ size }: RenderPassOptions, all: Attachment[]): vk.Extent2D {
  const views = all.flatMap(({ target, resolve }) => resolve ? [target, resolve] : [target]).map(viewOf);
  const sizes = [...views.map(({ texture, mip }) => texture.sizeAt(mip)), ...size ? [size] : []];
  if (sizes.length === 0) throw new InputError("a render pass needs an attachment or a size");
  return { width: Math.min(...sizes.map(([width]) => width)), height: Math.min(...sizes.map(([, height]) => height)) };
}

/** Checks the attachments, and adds them to `uses`. */
export function attachmentsOf(context: Context, options: RenderPassOptions, uses: Use[]): Attachments {
  const { depth } = options;
  const colors = Array.from(options.colors ?? []);
  refuseMisspelt(options, ["colors", "depth", "size"]);
  refuseMisspelt(depth, ["target", "resolve", "discard", "clear", "clearStencil"]);
  for (const color of colors) refuseMisspelt(color, ["target", "resolve", "discard", "clear"]);
  const all = [...colors, depth].filter((attachment) => attachment !== undefined);
  const textureOf = ({ target }: Attachment): Texture => viewOf(target).texture;
  const samples = all.length > 0 ? textureOf(all[0]).samples : 1;
  for (const attachment of all) {
    const { label, aspects, samples: own } = textureOf(attachment);
    if (own !== samples) throw new InputError(`${label} has ${own} samples, but the first attachment has ${samples}`);
    const role = attachment === depth ? "depth" : "colour";
    const kind = aspects === vk.ImageAspect.Color ? "colour" : "depth";
    if (kind !== role) throw new InputError(`${label} has the wrong format for a ${role} attachment`);
  }

  const color = (each?: ColorAttachment): vk.RenderingAttachmentInfo =>
    each ? infoOf(context, each, each.clear && { color: clearColorOf(textureOf(each).format, each.clear) }, uses) : {};
  const depthOrStencil = (aspect: vk.ImageAspect, clear?: number): vk.RenderingAttachmentInfo | undefined => {
    if (!depth || !(textureOf(depth).aspects & aspect)) return undefined;
    const depthStencil = { depth: depth.clear, stencil: depth.clearStencil };
    return infoOf(context, depth, clear === undefined ? undefined : { depthStencil }, uses);
  };
  const extent = extentOf(options, all);
  context.adapter.checkLimit("maxFramebufferWidth", extent.width!, "a render pass");
  context.adapter.checkLimit("maxFramebufferHeight", extent.height!, "a render pass");
  context.adapter.checkLimit("maxColorAttachments", colors.length, "a render pass");
  const info = {
    renderArea: { extent },
    colorAttachments: colors.map(color),
    depthAttachment: depthOrStencil(vk.ImageAspect.Depth, depth?.clear),
    stencilAttachment: depthOrStencil(vk.ImageAspect.Stencil, depth?.clearStencil),
  };
  const formatOf = (each?: Attachment): vk.Format | undefined => each && textureOf(each).format;
  return { info, targets: describeTargets(colors.map(formatOf), formatOf(depth), samples) };
}
