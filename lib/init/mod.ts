/** Writes a new project and its CI job, and adds programs to one. @module */
export { type Added, addProgram } from "./add/add.ts";
export { initProject } from "./init.ts";
export { CI_SERVICES } from "./workflow.ts";
