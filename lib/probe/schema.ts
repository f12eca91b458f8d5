/** The format of a device report. Only code that reads files imports its values, which load valibot. @module */
import * as v from "valibot";

/**
 * A value under the names of C: enums are names, and flags are lists of names. An integer that a double cannot
 * hold is a string of digits.
 */
export type Plain = string | number | boolean | Plain[] | Struct;
export type Struct = { [member: string]: Plain };

const PlainSchema: v.GenericSchema<Plain> = v.lazy((input) => {
  if (Array.isArray(input)) return v.array(PlainSchema);
  if (typeof input === "object" && input !== null) return v.record(v.string(), PlainSchema);
  return v.union([v.string(), v.number(), v.boolean()]);
});
/** Structs by C name. */
export const StructsSchema = v.record(v.string(), v.record(v.string(), PlainSchema));
/** Revisions by name. */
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
  /** `cpu`, `discrete`, `integrated`, `virtual` or `other`. */
  type: v.string(),
  apiVersion: v.string(),
  driver: v.string(),
  /** Why the device could not be read. It then has no sections. */
  error: v.optional(v.string()),
  extensions: v.optional(ExtensionsSchema),
  properties: v.optional(StructsSchema),
  features: v.optional(StructsSchema),
  queues: v.optional(v.array(StructsSchema)),
  memory: v.optional(StructsSchema),
  /** By C name. A format with no features is left out. */
  formats: v.optional(v.record(v.string(), StructsSchema)),
});

/** A section is absent if it was not asked for. */
export const ReportSchema = v.object({
  version: v.literal(1),
  instance: v.object({
    apiVersion: v.string(),
    extensions: v.optional(ExtensionsSchema),
    layers: v.optional(v.record(v.string(), LayerSchema)),
  }),
  devices: v.pipe(v.array(DeviceSchema), v.nonEmpty()),
});

export type Report = v.InferOutput<typeof ReportSchema>;
