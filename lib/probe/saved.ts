import * as v from "valibot";
import { JsonDocument } from "../json/mod.ts";
import { isStruct, type Plain, type Report, REPORT_VERSION } from "./report.ts";

const PlainSchema: v.GenericSchema<Plain> = v.lazy((input) =>
  Array.isArray(input)
    ? v.array(PlainSchema)
    : isStruct(input)
    ? v.record(v.string(), PlainSchema)
    : v.union([v.string(), v.number(), v.boolean()])
);
export const StructsSchema = v.record(v.string(), v.record(v.string(), PlainSchema));
export const ExtensionsSchema = v.record(v.string(), v.number());

const LayerSchema = v.object({
  description: v.string(),
  apiVersion: v.string(),
  revision: v.number(),
  extensions: ExtensionsSchema,
});

const DeviceSchema = v.object({
  index: v.number(),
  name: v.string(),
  type: v.string(),
  apiVersion: v.string(),
  driver: v.string(),
  error: v.optional(v.string()),
  extensions: v.optional(ExtensionsSchema),
  properties: v.optional(StructsSchema),
  features: v.optional(StructsSchema),
  queues: v.optional(v.array(StructsSchema)),
  memory: v.optional(StructsSchema),
  formats: v.optional(v.record(v.string(), StructsSchema)),
});

const ReportSchema = v.object({
  version: v.literal(REPORT_VERSION),
  instance: v.object({
    apiVersion: v.string(),
    extensions: v.optional(ExtensionsSchema),
    layers: v.optional(v.record(v.string(), LayerSchema)),
  }),
  devices: v.pipe(v.array(DeviceSchema), v.nonEmpty()),
});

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
