import * as vk from "../../ffi/vulkan/mod.ts";
import type { Adapter } from "./adapter.ts";
import { type CreatedDevice, createDevice } from "./create_device.ts";
import { DeviceLostError } from "./errors.ts";
import { Allocator } from "./resources/memory.ts";

/** What a queue is for. A device that has one family shares one queue among them. */
export type QueueKind = "graphics" | "compute" | "transfer";

/** A path that other hardware takes, and that a test can force on any device. */
export type ForcedPath = "staging" | "descriptor-sets" | "separate-queues";

/** For each kind of work, the most specialized queue family, since that one runs in parallel with the others. */
export function chooseFamilies(flags: vk.QueueFlags[]): Record<QueueKind, number> {
  const { Graphics, Compute, Transfer } = vk.QueueFlags;
  const find = (wanted: number, unwanted: number): number | undefined =>
    [...flags.keys()].find((index) => (flags[index] & (wanted | unwanted)) === wanted);
  const graphics = find(Graphics | Compute, 0) ?? find(Compute, 0) ?? 0;
  const compute = find(Compute, Graphics) ?? graphics;
  return { graphics, compute, transfer: find(Transfer, Graphics | Compute) ?? compute };
}

/** @internal The state of a device that its resources share, and that users do not see. */
export class Context {
  readonly raw: vk.Device;
  readonly allocator: Allocator;
  readonly queueFamilies: vk.Filled<vk.QueueFamilyProperties>[];
  readonly families: Record<QueueKind, number>;
  /** Lets every queue use a resource without a transfer of ownership. */
  readonly sharing: Pick<vk.BufferCreateInfo, "sharingMode" | "queueFamilyIndices">;
  /** What users have yet to dispose of. */
  readonly resources: Set<Disposable & { label: string }> = new Set();
  readonly largestAllocation: number;
  lost?: DeviceLostError;
  /** The device is closed, so nothing more may be destroyed: it is gone already, or hung work still uses it. */
  abandoned = false;
  /** Whether shaders are checked against the enabled features before the driver gets them. */
  checksShaders = true;
  readonly #created: CreatedDevice;
  readonly #enabled = new Map<string, boolean>();

  constructor(
    readonly adapter: Adapter,
    required: vk.Needs,
    optional: Required<vk.Needs>,
    force: readonly ForcedPath[],
    readonly timeout: number,
  ) {
    this.queueFamilies = adapter.raw.getQueueFamilyProperties();
    this.families = chooseFamilies(this.queueFamilies.map(({ queueFlags }) => queueFlags));
    const indices = [...new Set(Object.values(this.families))];
    this.#created = createDevice(adapter, indices, required, optional);
    this.raw = this.#created.raw;
    this.sharing = indices.length > 1 ? { sharingMode: vk.SharingMode.Concurrent, queueFamilyIndices: indices } : {};
    this.largestAllocation = Number(adapter.properties.maxMemoryAllocationSize);
    this.allocator = new Allocator(this.raw, adapter.raw.getMemoryProperties(), {
      atom: Number(adapter.limits.nonCoherentAtomSize),
      asDiscrete: force.includes("staging"),
      deviceAddresses: this.has("Vulkan12Features.bufferDeviceAddress"),
    });
  }

  /** Whether a feature or extension is enabled. */
  has(name: string): boolean {
    const { extensions, features } = this.#created;
    return this.#enabled.getOrInsertComputed(
      name,
      () => extensions.has(name) || vk.findFeature(name).some(({ struct, member }) => features[struct]?.[member]),
    );
  }

  /** Runs Vulkan calls, and throws what the validation layer says of them, or that the device was lost. */
  guard<Result>(calls: () => Result): Result {
    if (this.lost) throw this.lost;
    return this.adapter.checked(() => {
      try {
        return calls();
      } catch (cause) {
        if (!(cause instanceof vk.VulkanError && cause.result === vk.Result.ErrorDeviceLost)) throw cause;
        const remedy = "a shader may have run too long or out of bounds, so try again with validation on";
        this.lost = new DeviceLostError(`${this.adapter.info.name} was lost in ${cause.command}`, { remedy, cause });
        throw this.lost;
      }
    });
  }

  /** Gives a handle the name by which validation messages call it. */
  named<Handle extends vk.Handle>(handle: Handle, objectName?: string): Handle {
    if (objectName && this.adapter.validating) {
      this.raw.setDebugUtilsObjectNameEXT({ objectType: handle.objectType, objectHandle: handle.raw, objectName });
    }
    return handle;
  }
}
