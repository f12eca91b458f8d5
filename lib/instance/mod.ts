/** Opens Vulkan and finds devices. Apart from lib/gpu, so that probing loads none of that. @module */
export { createInstance, type Instance, matchDevices, validatesByDefault } from "./instance.ts";
export { installedLayerVersion, VALIDATION_LAYER } from "./validation.ts";
