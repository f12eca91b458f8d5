/** Opens Vulkan, finds devices and runs the validation layer. Apart from lib/gpu, which probing does not load. @module */
export { createInstance, type Instance, matchDevices, validatesByDefault } from "./instance.ts";
export { type LayerLog, LayerLogReader } from "./log.ts";
export { kindsFirst, messageKey } from "./messages.ts";
export { type Enforcement, enforceSettings, VALIDATION_LAYER } from "./settings.ts";
export { installedLayerVersion } from "./validation.ts";
