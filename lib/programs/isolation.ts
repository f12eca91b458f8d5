/** The variables that a program starts from: ours, or with `isolate` few of them. @module */
import { join } from "node:path";
import { statOf } from "../base/mod.ts";

export type Variables = Record<string, string>;

/** These find the program, its libraries and the driver, or set the driver and sanitizers up. */
const KEPT =
  /^(PATH|LD_LIBRARY_PATH|LIBGL_DRIVERS_PATH|XDG_DATA_DIRS|VULKAN_SDK|(VK|LP|GALLIUM)_\w+|[A-Z]+SAN_OPTIONS)$/;

const FIXED = {
  USER: "user",
  LANG: "C.UTF-8",
  LC_ALL: "C.UTF-8",
  TZ: "UTC",
  // Without an address, D-Bus would look for the desktop's bus, or start one.
  DBUS_SESSION_BUS_ADDRESS: "disabled:",
  GSETTINGS_BACKEND: "memory",
  // The order of a hash table can decide what is drawn first.
  QT_HASH_SEED: "0",
  PYTHONHASHSEED: "0",
  // No later run could use the cache.
  MESA_SHADER_CACHE_DISABLE: "true",
};

/** These choose a toolkit's window system. */
const BACKENDS = ["XDG_SESSION_TYPE", "GDK_BACKEND", "QT_QPA_PLATFORM", "SDL_VIDEODRIVER", "SDL_VIDEO_DRIVER"];

/** Undoes the launcher's settings for malloc, under which a program that reads freed memory would no longer crash. */
function untunedHeap(): Variables {
  const given = Deno.env.get("VKGOLD_USER_TUNABLES");
  return given === undefined ? {} : { GLIBC_TUNABLES: given };
}

function emptyFolder(parent: string, name: string): string {
  const folder = join(parent, name);
  Deno.mkdirSync(folder, { recursive: true, mode: 0o700 });
  return folder;
}

function isolated(folder: string): Variables {
  const kept = Object.entries(Deno.env.toObject()).filter(([name]) => KEPT.test(name));
  return {
    ...Object.fromEntries(kept),
    ...FIXED,
    HOME: emptyFolder(folder, "home"),
    TMPDIR: emptyFolder(folder, "tmp"),
    XDG_RUNTIME_DIR: emptyFolder(folder, "run"),
  };
}

/** `given` holds the variables of vkgold.json. An isolated program's folders are made in `folder`. */
export function startingVariables(given: Variables, isolate: boolean, folder: string): Variables {
  const env = { ...isolate ? isolated(folder) : { ...Deno.env.toObject(), ...untunedHeap() }, ...given };
  // Some programs take an empty name for a display, and abort.
  if (!env.DISPLAY) delete env.DISPLAY;
  if (!env.WAYLAND_DISPLAY) delete env.WAYLAND_DISPLAY;
  return env;
}

/** Removes whatever could lead a program that has its own X server to the user's desktop. */
export function hideDesktop(env: Variables, folder: string): void {
  for (const name of ["DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET"]) delete env[name];
  for (const name of BACKENDS) {
    if (env[name]?.includes("wayland")) delete env[name];
  }
  // Wayland's library tries this socket when it is given no name.
  const hasSocket = env.XDG_RUNTIME_DIR && statOf(join(env.XDG_RUNTIME_DIR, "wayland-0"));
  if (hasSocket) env.XDG_RUNTIME_DIR = emptyFolder(folder, "run");
}
