/** What a saved report must look like. It may have been downloaded, so nothing in it is trusted. @module */
import * as v from "valibot";
import { JsonDocument, whole } from "../../json/mod.ts";
import { ARTIFACT_ENDING, GOLDEN_ENDING } from "../goldens/names.ts";
import { ARTIFACTS, CAUSES, type Check, CHECK_STATUSES, type Report, STATUSES } from "./report.ts";

const text = v.optional(v.string());
const artifact = v.pipe(v.string(), v.regex(ARTIFACT_ENDING, "does not name an artifact"));

const CheckSchema = v.object({
  name: v.string(),
  status: v.picklist(CHECK_STATUSES),
  message: text,
  line: v.optional(whole(0)),
  golden: v.optional(v.pipe(v.string(), v.regex(GOLDEN_ENDING, "must name a .png or .npy file"))),
  comparison: v.optional(v.custom<Check["comparison"]>((value) => typeof value === "object" && value !== null)),
  artifacts: v.optional(v.record(v.picklist(ARTIFACTS), artifact)),
  digest: text,
});

const CaseSchema = v.object({
  file: v.string(),
  name: v.string(),
  status: v.picklist(STATUSES),
  cause: v.optional(v.picklist(CAUSES)),
  message: text,
  at: v.optional(v.object({ file: v.string(), line: v.optional(whole(0)), column: v.optional(whole(0)) })),
  seconds: v.number(),
  device: v.optional(v.object({ name: v.string(), driver: v.string(), driverVersion: v.string() })),
  warnings: v.optional(v.array(v.string())),
  checks: v.array(CheckSchema),
});

const ReportSchema = v.object({
  version: v.literal(1),
  cases: v.array(CaseSchema),
  seconds: v.number(),
  validation: v.boolean(),
  shard: v.optional(
    v.object({ index: whole(1), count: whole(1), selection: v.string(), positions: v.array(whole(0)) }),
  ),
  obsolete: v.optional(v.array(v.string())),
  pruned: v.optional(v.boolean()),
});

export async function parseReport(file: string): Promise<Report> {
  const document = await JsonDocument.read(file);
  // The version comes first: another one may differ in everything else.
  document.check(v.object({ version: v.literal(1, "is not 1, the only one that this vkgold reads") }));
  const report = document.check(ReportSchema);
  const { shard, cases } = report;
  if (shard && (shard.index > shard.count || shard.positions.length !== cases.length)) {
    throw document.error(["shard"], "the shard does not fit the report's cases", "download the report again");
  }
  if (!shard && cases.length === 0) throw document.error(["cases"], "there is no case, so nothing was tested");
  return report;
}
