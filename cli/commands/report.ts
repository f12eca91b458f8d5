import { loadProject, mergeReports, readReports } from "../../lib/harness/mod.ts";
import { command } from "../args.ts";
import { CONFIG_OPTION, REPORT_OPTIONS } from "../options/report.ts";
import { publish } from "../text/report.ts";

export default command({
  operands: "[REPORT...]",
  description: "Shows a finished run again, or merges those of all its shards, and exits as the whole run would. A\n" +
    "missing shard is a failure. A REPORT is a result folder (results/ by default) or a JSON report.",
  options: { ...REPORT_OPTIONS, config: CONFIG_OPTION },
  examples: ["vkgold report --html report.html", "vkgold report shard-1/ shard-2/ --junit junit.xml"],
  async run(paths, options) {
    const reports = await readReports(paths.length > 0 ? paths : [(await loadProject(options.config)).results]);
    return await publish(mergeReports(reports), options);
  },
});
