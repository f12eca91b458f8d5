import { InputError, plural, quote, suggest } from "../../lib/base/mod.ts";
import {
  accept,
  acceptable,
  type CaseResult,
  filterCases,
  isFailure,
  loadProject,
  readReports,
} from "../../lib/harness/mod.ts";
import { command, flag, repeatable, text } from "../args.ts";
import { CONFIG_OPTION } from "../options/report.ts";
import { interruptible } from "../signals.ts";
import { note, print, warn } from "../text/terminal.ts";

function withPaths(results: CaseResult[], paths: string[]): CaseResult[] {
  const files = results.map(({ file }) => file);
  const unknown = paths.find((path) => !files.includes(path));
  if (unknown) throw new InputError(`the report has no case ${quote(unknown)}`, { remedy: suggest(unknown, files) });
  return results.filter(({ file }) => paths.length === 0 || paths.includes(file));
}

export default command({
  operands: "[REPORT...]",
  description: "Writes the missing and changed goldens of a finished run. A REPORT is a result folder (results/ by\n" +
    "default), also one downloaded from CI, or a JSON report. No GPU is needed.",
  options: {
    filter: repeatable(text("TEXT", "Accept only the cases whose path contains this text or matches this glob")),
    case: repeatable(text("PATH", "Accept only the case with exactly this path, as the report gives it")),
    forDriver: flag("Write driver-specific goldens, for the driver that made the run"),
    force: flag("Accept results although their inputs or goldens have changed since the run"),
    dryRun: flag("Only print the goldens that would be written"),
    config: CONFIG_OPTION,
  },
  examples: ["vkgold accept", "vkgold accept --filter shadows", "vkgold accept ~/Downloads/results --for-driver"],
  run: (paths, options) =>
    interruptible(async () => {
      const project = await loadProject(options.config);
      const reports = await readReports(paths.length > 0 ? paths : [project.results]);
      const cases = filterCases(withPaths(reports.flatMap((report) => report.cases), options.case), options.filter);
      const goldens = await accept(project, cases, { ...options, onWarning: warn });
      for (const file of goldens) print(`${options.dryRun ? "would write" : "wrote"} ${file}`);
      if (goldens.length === 0) note("There is no new or changed output to accept.");
      const others = cases.filter((result) => isFailure(result) && acceptable(result).length === 0);
      if (others.length > 0) warn(`a new golden cannot fix ${plural(others.length, "failure")}; see \`vkgold report\``);
      return 0;
    }),
});
