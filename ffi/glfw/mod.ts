/** As much of GLFW 3 as one Vulkan window takes. @module */
export { Glfw } from "./library.ts";
export { Window, type WindowEvent } from "./window.ts";
