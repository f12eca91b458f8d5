/** Puts images on a surface. @module */
import { type Adapter, Device, type Texture, UnsupportedError, vk } from "../../gpu/mod.ts";
import type { Image, Size } from "../../image/mod.ts";

export const SWAPCHAIN_EXTENSION = "VK_KHR_swapchain";
const FRAMES_IN_FLIGHT = 2;
const ACQUIRE_TIMEOUT_NS = 50e6;
/** A surface of this width takes its size from the swapchain. */
const ANY_EXTENT = 0xffff_ffff;

/** Images are already sRGB, so each surface format is paired with a source from which a blit changes no value. */
const SOURCE_FORMATS = new Map([
  [vk.Format.B8G8R8A8Unorm, vk.Format.R8G8B8A8Unorm],
  [vk.Format.R8G8B8A8Unorm, vk.Format.R8G8B8A8Unorm],
  [vk.Format.B8G8R8A8Srgb, vk.Format.R8G8B8A8Srgb],
  [vk.Format.R8G8B8A8Srgb, vk.Format.R8G8B8A8Srgb],
]);

const FULL_BARRIER = {
  srcStageMask: vk.PipelineStage2.AllCommands,
  srcAccessMask: vk.Access2.MemoryWrite,
  dstStageMask: vk.PipelineStage2.AllCommands,
  dstAccessMask: vk.Access2.MemoryRead | vk.Access2.MemoryWrite,
};

interface Chain {
  raw: vk.SwapchainKHR;
  /** The window's size when it was made. */
  size: Size;
  extent: Size;
  /** Presenting waits for `drawn`, which is free again only when the same image is acquired. */
  images: { raw: vk.Image; drawn: vk.Semaphore }[];
  outdated: boolean;
}

interface Frame {
  acquired: vk.Semaphore;
  done?: Promise<void>;
}

const isOutOfDate = (error: unknown): boolean =>
  error instanceof vk.VulkanError && error.result === vk.Result.ErrorOutOfDateKHR;

/** Stretches `source`, which is in `layout`, over a swapchain image, and leaves that ready to present. */
function blit(commands: vk.CommandBuffer, source: Texture, layout: vk.ImageLayout, image: vk.Image, size: Size): void {
  const { Undefined, TransferDstOptimal, PresentSrcKHR } = vk.ImageLayout;
  const color = { aspectMask: vk.ImageAspect.Color };
  const transition = (oldLayout: vk.ImageLayout, newLayout: vk.ImageLayout): void =>
    commands.pipelineBarrier2({
      imageMemoryBarriers: [{ ...FULL_BARRIER, image, oldLayout, newLayout, subresourceRange: color }],
    });
  transition(Undefined, TransferDstOptimal);
  commands.blitImage(source.raw, layout, image, TransferDstOptimal, [{
    srcSubresource: color,
    srcOffsets: [{}, { x: source.size[0], y: source.size[1], z: 1 }],
    dstSubresource: color,
    dstOffsets: [{}, { x: size.width, y: size.height, z: 1 }],
  }], vk.Filter.Nearest);
  transition(TransferDstOptimal, PresentSrcKHR);
}

/** A swapchain that follows its window's size. It has its own device, so that it outlasts those of the scenes. */
export class Swapchain implements AsyncDisposable {
  readonly #device: Device;
  readonly #surface: vk.SurfaceKHR;
  readonly #presenter: { raw: vk.Queue; family: number };
  readonly #format: vk.Filled<vk.SurfaceFormatKHR>;
  readonly #frames: Frame[];
  #chain?: Chain;

  constructor(adapter: Adapter, surface: vk.SurfaceKHR) {
    using stack = new DisposableStack();
    const device = this.#device = stack.use(Device.open({ adapter, extensions: [SWAPCHAIN_EXTENSION] }));
    const presenter = (["graphics", "compute", "transfer"] as const).map((kind) => device.queue(kind))
      .find(({ family }) => adapter.raw.getSurfaceSupportKHR(family, surface));
    if (!presenter) throw new UnsupportedError(adapter.info.name, ["a queue that can present on this display"]);
    const offered = adapter.raw.getSurfaceFormatsKHR(surface)
      .filter(({ colorSpace }) => colorSpace === vk.ColorSpaceKHR.SrgbNonlinear);
    const [format] = [...SOURCE_FORMATS.keys()].flatMap((wanted) => offered.filter(({ format }) => format === wanted));
    if (!format || !(adapter.raw.getSurfaceCapabilitiesKHR(surface).supportedUsageFlags & vk.ImageUsage.TransferDst)) {
      throw new UnsupportedError(adapter.info.name, ["an 8-bit surface that can be copied to"]);
    }
    [this.#surface, this.#presenter, this.#format] = [surface, presenter, format];
    this.#frames = Array.from({ length: FRAMES_IN_FLIGHT }, () => ({ acquired: device.raw.createSemaphore({}) }));
    stack.move();
  }

  /** Shows `image` stretched to `size`, without waiting for the GPU. False if it has to be tried again. */
  async present(image: Image, size: Size): Promise<boolean> {
    const [frame] = this.#frames;
    await frame.done;
    const fits = this.#chain?.size.width === size.width && this.#chain.size.height === size.height;
    if (!fits || this.#chain?.outdated) await this.#rebuild(size);
    const chain = this.#chain;
    if (!chain) return false;
    try {
      return this.#show(image, chain, frame);
    } catch (error) {
      if (!isOutOfDate(error)) throw error;
      chain.outdated = true;
      return false;
    } finally {
      this.#device.adapter.throwMessages();
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    // The device takes the swapchain and the semaphores with it.
    using _device = this.#device;
    await this.#waitIdle();
  }

  #show({ width, height, data }: Image, chain: Chain, frame: Frame): boolean {
    const device = this.#device;
    const { result, imageIndex } = device.raw.acquireNextImageKHR(chain.raw, ACQUIRE_TIMEOUT_NS, frame.acquired);
    if (result === vk.Result.Timeout || result === vk.Result.NotReady) return false;
    const { raw, drawn } = chain.images[imageIndex];
    const format = SOURCE_FORMATS.get(this.#format.format)!;
    using source = device.createTexture({ name: "image", format, size: [width, height], data });
    frame.done = device.submit(
      (commands) => commands.native(source, (native, layout) => blit(native, source, layout, raw, chain.extent)),
      { wait: [frame.acquired], signal: [drawn] },
    );
    // A failure is thrown when this frame's turn comes again.
    frame.done.catch(() => {});
    this.#frames.push(this.#frames.shift()!);
    const presentation = { waitSemaphores: [drawn], swapchains: [chain.raw], imageIndices: [imageIndex] };
    chain.outdated = this.#presenter.raw.presentKHR(presentation) === vk.Result.SuboptimalKHR;
    return true;
  }

  async #waitIdle(): Promise<void> {
    await Promise.all(this.#frames.map(({ done }) => done));
    this.#presenter.raw.waitIdle();
  }

  async #rebuild(size: Size): Promise<void> {
    await this.#waitIdle();
    const { raw: device, adapter: { raw: physical } } = this.#device;
    const capabilities = physical.getSurfaceCapabilitiesKHR(this.#surface);
    const extent = capabilities.currentExtent.width === ANY_EXTENT ? size : capabilities.currentExtent;
    using old = this.#chain?.raw;
    for (const { drawn } of this.#chain?.images ?? []) drawn.destroy();
    this.#chain = undefined;
    // The window was minimized meanwhile.
    if (extent.width === 0 || extent.height === 0) return;

    const { Mailbox, Fifo } = vk.PresentModeKHR;
    const families = [...new Set([this.#device.queue().family, this.#presenter.family])];
    const raw = device.createSwapchainKHR({
      surface: this.#surface,
      minImageCount: Math.min(capabilities.minImageCount + 1, capabilities.maxImageCount || Infinity),
      imageFormat: this.#format.format,
      imageColorSpace: this.#format.colorSpace,
      imageExtent: extent,
      imageArrayLayers: 1,
      imageUsage: vk.ImageUsage.TransferDst,
      ...families.length > 1 && { imageSharingMode: vk.SharingMode.Concurrent, queueFamilyIndices: families },
      preTransform: capabilities.currentTransform,
      // The lowest bit, which is "opaque" wherever that is offered.
      compositeAlpha: capabilities.supportedCompositeAlpha & -capabilities.supportedCompositeAlpha,
      presentMode: physical.getSurfacePresentModesKHR(this.#surface).includes(Mailbox) ? Mailbox : Fifo,
      clipped: true,
      oldSwapchain: old,
    });
    const images = device.getSwapchainImagesKHR(raw).map((raw) => ({ raw, drawn: device.createSemaphore({}) }));
    this.#chain = { raw, size, extent, images, outdated: false };
  }
}
