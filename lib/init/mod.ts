/** Writes a new project and its CI job. @module */
export { initProject } from "./init.ts";
export { CI_SERVICES } from "./workflow.ts";
