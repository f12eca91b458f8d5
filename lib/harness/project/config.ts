/** The format of vkgold.json. @module */
import * as v from "valibot";
import { LimitsSchema, RequiresSchema } from "../../scene/mod.ts";
import { TARGET_ENVS } from "../../shader/mod.ts";
import { MAX_TIMEOUT } from "./project.ts";

type Optional<Value> = v.OptionalSchema<v.GenericSchema<unknown, Value>, undefined>;

function key<Value>(schema: v.GenericSchema<unknown, Value>, help: string): Optional<Value> {
  return v.optional(v.pipe(schema, v.description(help)));
}

const words = v.pipe(v.string(), v.nonEmpty("must not be empty"));
const version = v.pipe(v.string(), v.regex(/^\d+(\.\d+)*$/, 'must be a version such as "23.1"'));
const timeout = key(v.pipe(v.number(), v.minValue(0.1), v.maxValue(MAX_TIMEOUT)), "The seconds that a case may take.");
const targetEnv = key(v.picklist(TARGET_ENVS), "What the shaders of Amber scripts are compiled for.");

const RuleSchema = v.strictObject({
  cases: key(
    v.union([words, v.pipe(v.array(words), v.nonEmpty("must not be empty"))]),
    'Globs for the files that the rule is about, such as "scenes/sky/**".',
  ),
  driver: key(words, 'The driver that the rule is about, such as "lavapipe" or "swiftshader".'),
  versions: key(
    v.strictObject({
      from: key(version, "The first version that the rule is about."),
      before: key(version, "The first version that the rule is no longer about."),
    }),
    "The versions of the driver that the rule is about.",
  ),
  fails: key(words, "Why these cases are expected to fail. One that passes then fails the run."),
  skip: key(words, "Why these cases are not run."),
  limits: key(LimitsSchema, "Limits that override those of the scene."),
  requires: key(RequiresSchema, "What the device must have, or else these cases are skipped."),
  timeout,
  targetEnv,
});

export const ConfigSchema = v.strictObject({
  $schema: v.optional(v.string()),
  version: v.pipe(v.literal(1), v.description("The version of this format.")),
  folders: key(
    v.strictObject({
      scenes: key(words, 'Where cases are searched; "scenes" by default.'),
      golden: key(words, 'Where goldens are kept; "golden" by default.'),
      results: key(words, 'Where a run leaves its report and pictures; "results" by default.'),
    }),
    "Folders, from the one that holds this file.",
  ),
  limits: key(LimitsSchema, "How far an output may be from its golden, unless its scene says otherwise."),
  timeout,
  targetEnv,
  rules: key(v.array(RuleSchema), "Settings for some cases or drivers. Where several apply, the later one wins."),
});

export type Config = v.InferOutput<typeof ConfigSchema>;
export type Rule = v.InferOutput<typeof RuleSchema>;
