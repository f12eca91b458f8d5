import * as vk from "../vulkan/mod.ts";
import type { Glfw } from "./library.ts";

const CLIENT_API = 0x22001;
const NO_API = 0;
const PRESS = 1;
const LEFT_BUTTON = 0;
const ESCAPE = 256;

export type WindowEvent =
  /** A character, in the user's keyboard layout, or "Escape". */
  | { type: "key"; key: string }
  /** The pointer moved by so many pixels with the left button held. */
  | { type: "drag"; x: number; y: number }
  | { type: "scroll"; steps: number }
  /** What the window showed was lost, and has to be presented again. */
  | { type: "damage" }
  | { type: "close" };

const cString = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(`${text}\0`);

/** A window without a GL context. GLFW calls back only within {@link Window.poll}, on this thread. */
export class Window implements Disposable {
  readonly #glfw: Glfw;
  readonly #raw: Deno.PointerObject;
  readonly #callbacks: { close(): void }[] = [];
  readonly #events: WindowEvent[] = [];
  #title: string;
  #minimized = false;

  constructor(glfw: Glfw, title: string, [width, height]: [number, number]) {
    this.#glfw = glfw;
    this.#title = title;
    glfw.functions.glfwWindowHint(CLIENT_API, NO_API);
    const raw = glfw.functions.glfwCreateWindow(width, height, cString(title), null, null);
    if (!raw) throw glfw.failure("cannot open a window");
    this.#raw = raw;
    this.#listen();
  }

  /** In pixels; undefined while there is nothing to draw on, as when it is minimized. */
  get size(): [width: number, height: number] | undefined {
    const [width, height] = [new Int32Array(1), new Int32Array(1)];
    this.#glfw.functions.glfwGetFramebufferSize(this.#raw, width, height);
    return this.#minimized || width[0] === 0 || height[0] === 0 ? undefined : [width[0], height[0]];
  }

  set title(title: string) {
    if (title !== this.#title) this.#glfw.functions.glfwSetWindowTitle(this.#raw, cString(title));
    this.#title = title;
  }

  /** The surface must be destroyed before the window. */
  createSurface(instance: vk.Instance): vk.SurfaceKHR {
    const surface = new BigUint64Array(1);
    const result = this.#glfw.functions.glfwCreateWindowSurface(instance.raw, this.#raw, null, surface);
    if (result !== vk.Result.Success) throw this.#glfw.failure("cannot draw on the window");
    return vk.SurfaceKHR.adopt(surface[0], instance);
  }

  /** What has happened since the last call. */
  poll(): WindowEvent[] {
    this.#glfw.functions.glfwPollEvents();
    return this.#events.splice(0);
  }

  [Symbol.dispose](): void {
    this.#glfw.functions.glfwDestroyWindow(this.#raw);
    for (const callback of this.#callbacks) callback.close();
  }

  #listen(): void {
    const events = this.#events;
    let pointer = [0, 0];
    let dragging = false;
    this.#on("Char", ["u32"], (code) => events.push({ type: "key", key: String.fromCodePoint(code) }));
    this.#on("Key", ["i32", "i32", "i32", "i32"], (key, _scancode, action) => {
      if (key === ESCAPE && action === PRESS) events.push({ type: "key", key: "Escape" });
    });
    this.#on("MouseButton", ["i32", "i32", "i32"], (button, action) => {
      if (button === LEFT_BUTTON) dragging = action === PRESS;
    });
    this.#on("CursorPos", ["f64", "f64"], (x, y) => {
      if (dragging) events.push({ type: "drag", x: x - pointer[0], y: y - pointer[1] });
      pointer = [x, y];
    });
    this.#on("Scroll", ["f64", "f64"], (_sideways, steps) => events.push({ type: "scroll", steps }));
    this.#on("WindowRefresh", [], () => events.push({ type: "damage" }));
    this.#on("WindowClose", [], () => events.push({ type: "close" }));
    this.#on("WindowIconify", ["i32"], (minimized) => this.#minimized = minimized !== 0);
  }

  #on(event: EventName, parameters: Deno.NativeNumberType[], handle: (...values: number[]) => void): void {
    const definition: Deno.UnsafeCallbackDefinition = { parameters: ["pointer", ...parameters], result: "void" };
    const callback = new Deno.UnsafeCallback(definition, (_window, ...values) => void handle(...values as number[]));
    this.#callbacks.push(callback);
    this.#glfw.functions[`glfwSet${event}Callback`](this.#raw, callback.pointer);
  }
}

type EventName = "Char" | "Key" | "CursorPos" | "MouseButton" | "Scroll" | `Window${"Close" | "Iconify" | "Refresh"}`;
