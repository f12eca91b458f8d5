/** Opens Vulkan and finds devices. Apart from lib/gpu, so that probing loads none of that. @module */
export { createInstance, type Instance, matchDevices, VALIDATION_LAYER } from "./instance.ts";
