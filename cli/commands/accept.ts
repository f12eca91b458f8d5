import { basename } from "node:path";
import { InputError, plural, quote, suggest } from "../../lib/base/mod.ts";
import {
  accept,
  acceptable,
  driverKey,
  filterCases,
  isFailure,
  outputsId,
  readResults,
  type SavedResult,
  standingResult,
} from "../../lib/harness/mod.ts";
import { command, flag, repeatable, text, type Values } from "../args.ts";
import { PROJECT_OPTIONS } from "../options/report.ts";
import { interruptible } from "../signals.ts";
import { note, print, warn } from "../text/terminal.ts";

const OPTIONS = {
  filter: repeatable(text("TEXT", "Accept only the cases whose name contains this text or matches this glob")),
  case: repeatable(text("PATH", "Accept only the case with exactly this path, as the report gives it")),
  driver: text("NAME", "Accept only the results of this driver"),
  shown: text("ID,...", "Accept only the outputs that an HTML report has shown; the page gives their IDs"),
  forDriver: flag("Write driver-specific goldens, for the driver that made the run"),
  force: flag("Accept results although their inputs or goldens have changed since the run"),
  dryRun: flag("Only print the goldens that would be written"),
  ...PROJECT_OPTIONS,
};

function withPaths(saved: SavedResult[], paths: string[]): SavedResult[] {
  const pathsOf = ({ result }: SavedResult): string[] => [result.file, result.origin?.path ?? result.file];
  const known = saved.flatMap(pathsOf);
  const unknown = paths.find((path) => !known.includes(path));
  if (unknown) throw new InputError(`the report has no case ${quote(unknown)}`, { remedy: suggest(unknown, known) });
  return saved.filter((each) => paths.length === 0 || pathsOf(each).some((path) => paths.includes(path)));
}

function withDriver(saved: SavedResult[], driver: string): SavedResult[] {
  const keyOf = ({ result }: SavedResult): string => driverKey(result.device?.driver ?? "");
  const chosen = saved.filter((each) => keyOf(each) === driverKey(driver));
  if (chosen.length > 0) return chosen;
  const remedy = suggest(driver, new Set(saved.map(keyOf).filter(Boolean)));
  throw new InputError(`there is no result of the driver ${quote(driver)}`, { remedy });
}

function withOutputs(saved: SavedResult[], ids: string[]): SavedResult[] {
  const chosen = saved.filter(({ result }) => ids.includes(outputsId(result)));
  if (ids.every((id) => chosen.some(({ result }) => outputsId(result) === id))) return chosen;
  throw new InputError("these results do not hold the outputs that the report showed, so nothing was accepted", {
    remedy: "download the result folder of that report, and add its path to this command",
  });
}

function choose(saved: SavedResult[], options: Values<typeof OPTIONS>): SavedResult[] {
  const { config, driver, shown } = options;
  // Results from elsewhere may be of a configuration that has another name here.
  const ofConfig = saved.filter(({ result }) => config && basename(result.origin?.config ?? "") === basename(config));
  let chosen = withPaths(ofConfig.length > 0 ? ofConfig : saved, options.case);
  if (driver) chosen = withDriver(chosen, driver);
  if (shown) chosen = withOutputs(chosen, shown.split(","));
  const matching = new Set(filterCases(chosen.map(({ result }) => result), options.filter));
  return chosen.filter(({ result }) => matching.has(result));
}

export default command({
  operands: "[REPORT...]",
  description: "Writes the missing and changed goldens of finished runs. A REPORT is a result folder (results/ by\n" +
    "default), also one downloaded from CI, or a JSON report. No GPU is needed.",
  options: OPTIONS,
  examples: ["vkgold accept", "vkgold accept --filter shadows", "vkgold accept ~/Downloads/results --for-driver"],
  run: (paths, options) =>
    interruptible(async () => {
      const { results } = await readResults(paths, options);
      const chosen = choose(results, options);
      const unfixable = chosen.filter(({ result }) => isFailure(result) && acceptable(result).length === 0);
      const others = (await Promise.all(unfixable.map(standingResult))).filter(isFailure);
      const goldens = await accept(chosen, { ...options, onWarning: warn }, results);
      for (const file of goldens) print(`${options.dryRun ? "would write" : "wrote"} ${file}`);
      if (goldens.length === 0) note("There is no new or changed output to accept.");
      if (others.length > 0) warn(`a new golden cannot fix ${plural(others.length, "failure")}; see \`vkgold report\``);
      return 0;
    }),
});
