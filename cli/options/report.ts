import { flag, onOff, text } from "../args.ts";

export const CONFIG_OPTION = text("FILE", "The configuration file; by default vkgold.json, in this folder or above");

export const REPORT_OPTIONS = {
  json: text("FILE", "Write the report as JSON"),
  junit: text("FILE", "Write the report as JUnit XML"),
  html: text("FILE", "Write the report as one HTML page that embeds its images"),
  github: onOff("Annotate failures and write a step summary; on in GitHub Actions"),
  failOnSkip: flag("Exit with 1 if a case was skipped"),
};
