/** Runs cases against their goldens in worker processes, and reports on them. @module */
export { UPDATE_MODES, type UpdateMode } from "./goldens/update.ts";
export { assertGolden, type GoldenOptions } from "./kinds/assert_golden.ts";
export type { TestOptions } from "./options.ts";
export { filterCases } from "./project/cases.ts";
export { type DeviceRecord, driverKey } from "./project/drivers.ts";
export { CONFIG_FILE, loadProject, type Project, type ProjectOptions, repositoryRoot } from "./project/project.ts";
export { discardReports, findResults, noteWritten, removeReports } from "./reports/discard.ts";
export { githubAnnotations, githubSummary } from "./reports/github.ts";
export { encodedImagesOf, htmlReport, thumbnailFor } from "./reports/html.ts";
export { junitReport } from "./reports/junit.ts";
export { htmlPage } from "./reports/page.ts";
export { describeUnchecked, summarize, withStrictFailures } from "./reports/summary.ts";
export { accept } from "./results/accept.ts";
export { writeReport } from "./results/files.ts";
export { mergeResults, readResults, type SavedResult, standingResult } from "./results/merge.ts";
export * from "./results/result.ts";
export { listCases, runTests } from "./run.ts";
export { watchTests } from "./watch.ts";
