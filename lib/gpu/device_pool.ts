import { Adapter, type AdapterOptions } from "./adapter.ts";
import { Device, type DeviceOptions } from "./device.ts";

/** The use of a pool's device. Disposing of it leaves the device open for the next user. */
export interface DeviceLease<State> extends Disposable {
  readonly device: Device;
  /** What the pool keeps with the device, such as a renderer. */
  readonly state: State;
  /** Closes the device once its leases have ended, for when it may hold unfinished work. */
  discard(): void;
}

export interface DevicePoolOptions<State> {
  /** An adapter that outlives the pool, or how to choose one when the first device is needed. */
  adapter: Adapter | AdapterOptions;
  /** Makes what is kept with each device, and disposed of before it. */
  createState?: (device: Device) => State;
  /** How many devices stay open while no lease holds them; 4 by default. */
  capacity?: number;
}

interface Entry<State> {
  key: string;
  device: Device;
  state: State;
  leases: number;
  discarded: boolean;
}

const isReusable = ({ device, discarded }: Entry<unknown>): boolean => !discarded && !device.lost;

/** Instance extensions and printing need an instance of their own, on which the same physical device is chosen again. */
function openOn(adapter: Adapter, options: DeviceOptions): Device {
  if (!options.instanceExtensions?.length && !options.onPrint) return Device.open({ ...options, adapter });
  const device = adapter.instance.enumeratePhysicalDevices().findIndex(({ raw }) => raw === adapter.raw.raw);
  return Device.open({ ...options, device, validation: adapter.validating });
}

/**
 * Keeps devices open between uses. A device is shared only by users who ask for equal options, so that none finds a
 * feature enabled that it did not ask for. A lost device is replaced.
 */
export class DevicePool<State extends Disposable | undefined = undefined> implements Disposable {
  readonly #options: DevicePoolOptions<State>;
  /** The least recently used comes first. */
  readonly #entries = new Set<Entry<State>>();
  #ownAdapter?: Adapter;

  constructor(options: DevicePoolOptions<State>) {
    this.#options = options;
  }

  /** Leases may overlap, on one device or on several. */
  acquire(options: DeviceOptions = {}): DeviceLease<State> {
    const key = JSON.stringify({ ...options, onPrint: options.onPrint !== undefined });
    const entry = [...this.#entries].find((each) => each.key === key && isReusable(each)) ?? this.#open(key, options);
    this.#entries.delete(entry);
    this.#entries.add(entry);
    entry.leases++;
    return {
      device: entry.device,
      state: entry.state,
      discard: (): void => void (entry.discarded = true),
      [Symbol.dispose]: (): void => {
        entry.leases--;
        this.#trim();
      },
    };
  }

  [Symbol.dispose](): void {
    using _adapter = this.#ownAdapter;
    this.#ownAdapter = undefined;
    this.#close([...this.#entries]);
  }

  #open(key: string, options: DeviceOptions): Entry<State> {
    const { adapter: given, createState } = this.#options;
    const adapter = given instanceof Adapter ? given : this.#ownAdapter ??= Adapter.open({ ...options, ...given });
    using onFailure = new DisposableStack();
    const device = onFailure.use(openOn(adapter, options));
    const state = createState?.(device) as State;
    onFailure.move();
    return { key, device, state, leases: 0, discarded: false };
  }

  #trim(): void {
    const idle = [...this.#entries].filter(({ leases }) => leases === 0);
    const kept = idle.filter(isReusable).reverse().slice(0, this.#options.capacity ?? 4);
    this.#close(idle.filter((entry) => !kept.includes(entry)));
  }

  #close(entries: Entry<State>[]): void {
    using closing = new DisposableStack();
    for (const entry of entries) {
      this.#entries.delete(entry);
      closing.use(entry.device);
      closing.use(entry.state);
    }
  }
}
