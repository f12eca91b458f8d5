import { realPath } from "../../lib/base/mod.ts";
import { loadProject, mergeReports, readReports, type Report, withStrictFailures } from "../../lib/harness/mod.ts";
import { command, flag } from "../args.ts";
import { CONFIG_OPTION, REPORT_OPTIONS } from "../options/report.ts";
import { removeReportFiles, salvageOptions } from "../report_files.ts";
import { printWarnings, publish } from "../text/report.ts";
import { warn } from "../text/terminal.ts";

export default command({
  operands: "[REPORT...]",
  description: "Shows a finished run again, or merges those of all its shards, and exits as the whole run would. A\n" +
    "missing shard is a failure, and those of assertGolden are shown too. A REPORT is a result folder\n" +
    "(results/ by default) or a JSON report.",
  options: {
    strict: flag("Fail for each golden that nothing checks, although the run did not"),
    ...REPORT_OPTIONS,
    config: CONFIG_OPTION,
  },
  examples: ["vkgold report --html report.html", "vkgold report shard-1/ shard-2/ --junit junit.xml"],
  onUsageError: (args) => removeReportFiles(salvageOptions(args)),
  async run(paths, options) {
    const read = async (): Promise<Report> =>
      mergeReports(await readReports(paths.length > 0 ? paths : [(await loadProject(options.config)).results]));
    const report = await read().catch(async (error) => {
      // A report that was to be written over is still an input.
      const isInput = paths.some((path) => options.json && realPath(path) === realPath(options.json));
      await removeReportFiles({ ...options, json: isInput ? undefined : options.json });
      throw error;
    });
    report.cases.forEach(printWarnings);
    if (options.strict && !report.obsolete) warn("--strict has nothing to go by: this is not the report of a full run");
    return await publish(options.strict ? withStrictFailures(report) : report, options);
  },
});
