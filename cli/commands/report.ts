import { realPath } from "../../lib/base/mod.ts";
import { mergeResults, readResults, withStrictFailures } from "../../lib/harness/mod.ts";
import { command, flag } from "../args.ts";
import { PROJECT_OPTIONS, REPORT_OPTIONS } from "../options/report.ts";
import { removeReportFiles, salvageOptions } from "../report_files.ts";
import { printWarnings, publish } from "../text/report.ts";
import { warn } from "../text/terminal.ts";

export default command({
  operands: "[REPORT...]",
  description: "Shows the newest result of each case on each driver, whichever runs or shards left them, and exits\n" +
    "as one run of them all would. A missing shard is a failure. A REPORT is a result folder (results/ by\n" +
    "default) or a JSON report.",
  options: {
    strict: flag("Fail for each golden that nothing checks, although the run did not"),
    ...REPORT_OPTIONS,
    ...PROJECT_OPTIONS,
  },
  examples: ["vkgold report --html report.html", "vkgold report shard-1/ shard-2/ --junit junit.xml"],
  onUsageError: (args) => removeReportFiles(salvageOptions(args)),
  async run(paths, options) {
    const report = await readResults(paths, options).then((saved) => mergeResults(saved)).catch(async (error) => {
      // If --json names one of the inputs, that file must not be removed.
      const isInput = paths.some((path) => options.json && realPath(path) === realPath(options.json));
      await removeReportFiles({ ...options, json: isInput ? undefined : options.json });
      throw error;
    });
    report.cases.forEach(printWarnings);
    if (options.strict && !report.obsolete) warn("--strict has nothing to go by: this is not the report of a full run");
    const suites = new Set(report.cases.map(({ origin, kind }) => `${origin?.config} ${kind === "actual"}`));
    if (options.strict && suites.size > 1) {
      warn("--strict covers the goldens of the last run alone; give it to each run");
    }
    return await publish(options.strict ? withStrictFailures(report) : report, options, paths);
  },
});
