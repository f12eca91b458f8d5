import { EnvironmentError } from "../../lib/base/errors.ts";
import { type Library, openLibrary } from "../loader/mod.ts";

const LIBRARIES: Record<string, string[]> = {
  linux: ["libglfw.so.3"],
  windows: ["glfw3.dll"],
  darwin: ["libglfw.3.dylib", "/opt/homebrew/lib/libglfw.3.dylib", "/usr/local/lib/libglfw.3.dylib"],
};
const PATHS = LIBRARIES[Deno.build.os] ?? LIBRARIES.linux;

const SET_CALLBACK = { parameters: ["pointer", "function"], result: "pointer" } as const;
const FUNCTIONS = {
  glfwGetVersion: { parameters: ["buffer", "buffer", "buffer"], result: "void" },
  glfwInitHint: { parameters: ["i32", "i32"], result: "void" },
  glfwInit: { parameters: [], result: "i32" },
  glfwTerminate: { parameters: [], result: "void" },
  glfwGetError: { parameters: ["buffer"], result: "i32" },
  glfwPollEvents: { parameters: [], result: "void" },
  glfwGetRequiredInstanceExtensions: { parameters: ["buffer"], result: "pointer" },
  glfwWindowHint: { parameters: ["i32", "i32"], result: "void" },
  glfwCreateWindow: { parameters: ["i32", "i32", "buffer", "pointer", "pointer"], result: "pointer" },
  glfwDestroyWindow: { parameters: ["pointer"], result: "void" },
  glfwCreateWindowSurface: { parameters: ["u64", "pointer", "pointer", "buffer"], result: "i32" },
  glfwSetWindowTitle: { parameters: ["pointer", "buffer"], result: "void" },
  glfwGetFramebufferSize: { parameters: ["pointer", "buffer", "buffer"], result: "void" },
  glfwSetCharCallback: SET_CALLBACK,
  glfwSetKeyCallback: SET_CALLBACK,
  glfwSetCursorPosCallback: SET_CALLBACK,
  glfwSetMouseButtonCallback: SET_CALLBACK,
  glfwSetScrollCallback: SET_CALLBACK,
  glfwSetWindowCloseCallback: SET_CALLBACK,
  glfwSetWindowIconifyCallback: SET_CALLBACK,
  glfwSetWindowRefreshCallback: SET_CALLBACK,
} as const;

const PLATFORM = 0x50003;
const PLATFORM_X11 = 0x60004;

const USE_SERVE = "use `vkgold serve` to see the scene in a browser";

function notInstalled(cause: unknown): EnvironmentError {
  return new EnvironmentError("cannot open GLFW", { remedy: `install the package libglfw3, or ${USE_SERVE}`, cause });
}

/** The library, connected to the display. It must outlive its windows. */
export class Glfw implements Disposable {
  readonly functions: Library<typeof FUNCTIONS>["symbols"] = openLibrary(PATHS, FUNCTIONS, notInstalled).symbols;

  constructor() {
    const minor = new Int32Array(1);
    this.functions.glfwGetVersion(null, minor, null);
    // From 3.4 on GLFW tries Wayland first, whose library prints an error where there is only X11.
    const isX11 = Deno.build.os === "linux" && Deno.env.get("DISPLAY") && !Deno.env.get("WAYLAND_DISPLAY");
    if (isX11 && minor[0] >= 4) this.functions.glfwInitHint(PLATFORM, PLATFORM_X11);
    if (!this.functions.glfwInit()) throw this.failure("there is no display to open a window on");
  }

  /** What an instance needs to draw on a window. */
  instanceExtensions(): string[] {
    const count = new Uint32Array(1);
    const list = this.functions.glfwGetRequiredInstanceExtensions(count);
    if (!list) throw this.failure("no Vulkan driver can draw on a window");
    const names = new Deno.UnsafePointerView(list);
    return Array.from({ length: count[0] }, (_, i) => Deno.UnsafePointerView.getCString(names.getPointer(8 * i)!));
  }

  /** The error for a call that has just failed, with GLFW's own reason. */
  failure(problem: string): EnvironmentError {
    const address = new BigUint64Array(1);
    this.functions.glfwGetError(address);
    const reason = Deno.UnsafePointer.create(address[0]);
    const detail = reason ? ` (${Deno.UnsafePointerView.getCString(reason)})` : "";
    return new EnvironmentError(problem + detail, { remedy: USE_SERVE });
  }

  [Symbol.dispose](): void {
    this.functions.glfwTerminate();
  }
}
