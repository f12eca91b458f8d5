/** Runs cases against their goldens in worker processes, and reports on them. @module */
export { accept, type AcceptOptions } from "./accept.ts";
export { assertGolden, type GoldenOptions } from "./assert.ts";
export { filterCases } from "./cases.ts";
export { initProject } from "./init.ts";
export { loadProject, MAX_TIMEOUT, type Project } from "./project.ts";
export {
  acceptable,
  type CaseResult,
  type DeviceRecord,
  isFailure,
  isSkip,
  type Report,
  type Shard,
  summarize,
} from "./report.ts";
export { readReports, writeReport } from "./report_file.ts";
export { listCases, runTests, type TestOptions } from "./run.ts";
export { UPDATE_MODES, type UpdateMode } from "./settle.ts";
export { mergeReports } from "./shards.ts";
export { githubAnnotations, githubSummary } from "./views/github.ts";
export { htmlReport } from "./views/html.ts";
export { junitReport } from "./views/junit.ts";
export { htmlPage } from "./views/page.ts";
export { watchTests } from "./watch.ts";
