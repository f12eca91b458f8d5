import { flag, grouped, onOff, text } from "../args.ts";

export const CONFIG_OPTION = text("FILE", "The configuration file; by default vkgold.json, in this folder or above");

/** The options of the commands that work on a project's goldens and results. */
export const PROJECT_OPTIONS = grouped("Project", {
  config: CONFIG_OPTION,
  golden: text("FOLDER", "The golden folder, in place of the configuration's"),
  results: text("FOLDER", "The result folder, in place of the configuration's"),
});

export const REPORT_OPTIONS = grouped("Reports", {
  json: text("FILE", "Write the report as JSON"),
  junit: text("FILE", "Write the report as JUnit XML"),
  html: text("FILE", "Write the report as one HTML page that embeds its images"),
  github: onOff("Annotate failures and write a step summary; on in GitHub Actions"),
  failOnSkip: flag("Exit with 1 if a case was skipped"),
});
