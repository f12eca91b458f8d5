/** One report of what Vulkan can do here, and what is asked of it: requirements, searches and comparisons. @module */
export { checkUp, type Finding } from "./checkup.ts";
export { probe } from "./collect.ts";
export { compareDevices, type Comparison } from "./compare.ts";
export { profileText } from "./profile.ts";
export {
  type DeviceReport,
  type Extensions,
  hasParts,
  type InstanceReport,
  leaves,
  type Plain,
  type Report,
  type Section,
  SECTIONS,
  showValue,
  type Struct,
  type Structs,
  type Subject,
} from "./report.ts";
export { checkExtension, findUnmet, jsonReference, type Unmet } from "./requirements.ts";
export { search } from "./search.ts";
export { savedSubject, subjectOf } from "./subject.ts";
