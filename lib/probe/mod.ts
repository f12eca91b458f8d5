/** The device report, and the queries on it: requirements, searches and comparisons. @module */
export { checkUp, type Finding } from "./doctor.ts";
export { probe } from "./collect.ts";
export { compareDevices, type Comparison } from "./compare.ts";
export { profileText } from "./profile.ts";
export * from "./report.ts";
export { checkExtension, findUnmet, jsonReference, type Unmet } from "./requirements.ts";
export { search } from "./search.ts";
export { savedSubject, subjectOf } from "./subject.ts";
