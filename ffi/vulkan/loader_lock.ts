/**
 * Works around a race in the Vulkan loader (read in 1.4.309). To name an object or make a swapchain, the loader finds
 * the device by walking every device of the process. It does so under another mutex than the one under which devices
 * and drivers come and go, so it may read one that another thread is freeing. These calls therefore take turns.
 *
 * The threads of `deno test --parallel` share no JavaScript memory, so the mutex is a file lock. That also frees it
 * when a worker is terminated inside a call. @module
 */
import type { Native } from "../loader/mod.ts";

const CHANGES_THE_LIST = /^vk((Create|Destroy)(Instance|Device)|EnumeratePhysicalDevice(s|Groups))$/;
const WALKS_THE_LIST = /^vk(SetDebugUtilsObject|DebugMarkerSetObject|Create\w*Swapchain|GetDeviceGroupSurface)/;

/** Linux has a folder per process. Elsewhere, or without `--allow-all`, processes share the lock of this folder. */
const lockPaths = ["/proc/self", import.meta.dirname ?? []].flat();

function acquire(): Deno.FsFile | undefined {
  for (; lockPaths.length > 0; lockPaths.shift()) {
    let file: Deno.FsFile | undefined;
    try {
      file = Deno.openSync(lockPaths[0]);
      file.lockSync(true);
      return file;
    } catch {
      file?.close();
    }
  }
  return undefined;
}

/** Runs `call` while no other thread is in a call that changes or walks the loader's list of devices. */
export function withLoaderLock<Result>(call: () => Result): Result {
  using _lock = acquire();
  return call();
}

/** The function of the command `name`, under the lock if it needs that. */
export function lockedIfNeeded(name: string, native: Native): Native {
  if (!CHANGES_THE_LIST.test(name) && !WALKS_THE_LIST.test(name)) return native;
  return (...args) => withLoaderLock(() => native(...args));
}
