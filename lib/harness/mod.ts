/** Runs cases against their goldens in worker processes, and reports on them. @module */
export { accept } from "./goldens/accept.ts";
export { assertGolden, type GoldenOptions } from "./goldens/assert.ts";
export { UPDATE_MODES, type UpdateMode } from "./goldens/update.ts";
export type { TestOptions } from "./options.ts";
export { filterCases } from "./project/cases.ts";
export type { DeviceRecord } from "./project/drivers.ts";
export { CONFIG_FILE, loadProject, type Project, repositoryRoot } from "./project/project.ts";
export { readReports, writeReport } from "./reports/file.ts";
export { githubAnnotations, githubSummary } from "./reports/github.ts";
export { encodedImagesOf, htmlReport, thumbnailFor } from "./reports/html.ts";
export { junitReport } from "./reports/junit.ts";
export { mergeReports } from "./reports/merge.ts";
export { htmlPage } from "./reports/page.ts";
export * from "./reports/report.ts";
export { discardReports, findResults, noteWritten, removeReports } from "./reports/results.ts";
export { describeUnchecked, withStrictFailures } from "./reports/unchecked.ts";
export { listCases, runTests } from "./run.ts";
export { watchTests } from "./watch.ts";
