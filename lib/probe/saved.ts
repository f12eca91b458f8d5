import { JsonDocument } from "../json/mod.ts";
import { isStruct, type Report, REPORT_VERSION } from "./report.ts";
import { ReportSchema } from "./schema.ts";

export async function readReport(file: string): Promise<Report> {
  const document = await JsonDocument.read(file);
  const { version, devices } = isStruct(document.value) ? document.value : { version: undefined, devices: undefined };
  if (devices === undefined) {
    throw document.error([], "this is not a device report", "save one with `vkgold info --json`");
  }
  if (typeof version === "number" && version > REPORT_VERSION) {
    throw document.error(["version"], `this report has version ${version}`, "update vkgold to read it");
  }
  return document.check(ReportSchema);
}
