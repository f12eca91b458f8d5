/** Runs cases against their goldens in worker processes, and reports on them. @module */
export { accept } from "./goldens/accept.ts";
export { assertGolden, type GoldenOptions } from "./goldens/assert.ts";
export { UPDATE_MODES, type UpdateMode } from "./goldens/update.ts";
export { filterCases } from "./project/cases.ts";
export type { DeviceRecord } from "./project/drivers.ts";
export { initProject } from "./project/init.ts";
export { loadProject, type Project } from "./project/project.ts";
export { mergeReports } from "./project/shards.ts";
export { readReports, writeReport } from "./reports/file.ts";
export { githubAnnotations, githubSummary } from "./reports/github.ts";
export { htmlReport } from "./reports/html.ts";
export { junitReport } from "./reports/junit.ts";
export { htmlPage } from "./reports/page.ts";
export * from "./reports/report.ts";
export { listCases, runTests, type TestOptions } from "./run.ts";
export { watchTests } from "./watch.ts";
