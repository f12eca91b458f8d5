/** The format of vkgold.json. @module */
import * as v from "valibot";
import { closest, quote } from "../../base/mod.ts";
import { JsonDocument, key, text, texts, timeout } from "../../json/mod.ts";
import { LimitsSchema, RequiresSchema } from "../../scene/mod.ts";
import { SHADER_LANGUAGES, TARGET_ENVS } from "../../shader/mod.ts";
import { checkPrograms, ProgramSchema } from "../../programs/schema.ts";
import { EXPECTABLE_CAUSES } from "../results/result.ts";
import { compareVersions, driverKey } from "./drivers.ts";

/** A rule may name any driver, but a name that is close to one of these is reported as a misspelling. */
const SOFTWARE_DRIVERS = ["lavapipe", "llvmpipe", "swiftshader"];

const version = v.pipe(v.string(), v.regex(/^\d+(\.\d+)*$/, 'must be a version such as "23.1"'));
const targetEnv = key(v.picklist(TARGET_ENVS), "What the shaders of scripts are compiled for.");

const ExpectedFailureSchema = v.strictObject({
  reason: v.pipe(text, v.description("Why these cases are expected to fail.")),
  cause: key(v.picklist(EXPECTABLE_CAUSES), "How they fail. A failure with another cause fails the run."),
  message: key(texts, "A part of the message, or several. A fault whose message holds none of them fails the run."),
});

const RuleSchema = v.strictObject({
  cases: key(
    texts,
    'Globs for the files that the rule applies to, such as "scenes/sky/**".',
  ),
  outputs: key(
    texts,
    'Globs for the outputs that "limits" apply to, such as "frame-60" or "depth". A case\'s own image is "main".',
  ),
  driver: key(text, 'The driver that the rule applies to, such as "lavapipe" or "swiftshader".'),
  versions: key(
    v.strictObject({
      from: key(version, "The first version that the rule applies to."),
      before: key(version, "The first version that the rule no longer applies to."),
    }),
    "The versions of the driver that the rule applies to.",
  ),
  fails: key(
    v.union([text, ExpectedFailureSchema]),
    "Why these cases are expected to fail. One that passes then fails the run.",
  ),
  skip: key(text, "Why these cases are not run."),
  limits: key(LimitsSchema, "Limits that override those of the scene."),
  requires: key(RequiresSchema, "What the device must have, or else these cases are skipped."),
  timeout,
  targetEnv,
  replace: key(v.record(v.string(), v.string()), "Tokens of VkRunner scripts, and the text that replaces each."),
  language: key(v.picklist(SHADER_LANGUAGES), "The language of their shaders, where the names do not give it."),
});

export const ConfigSchema = v.strictObject({
  $schema: v.optional(v.string()),
  version: v.pipe(v.literal(1), v.description("The version of this format.")),
  folders: key(
    v.strictObject({
      scenes: key(text, 'Where cases are searched; "scenes" by default.'),
      golden: key(text, 'Where goldens are kept; "golden" by default.'),
      results: key(text, 'Where a run leaves its report and images; "results" by default.'),
    }),
    "Folders, from the one that holds this file.",
  ),
  cases: key(
    v.union([text, v.array(text)]),
    'Globs for more cases than the scene folder gives, such as "shaders/*.frag". One that starts with "!" takes files out again.',
  ),
  variables: key(
    v.record(
      v.pipe(v.string(), v.regex(/^(?!(out|input)$)\w+$/, 'must be a word other than "out" and "input"')),
      v.pipe(v.string(), v.regex(/^[^\0]*$/, "must not hold a zero byte")),
    ),
    'Values for {NAME} in "command", "each", "reads", "env" and rules. `--var NAME=VALUE` overrides one.',
  ),
  programs: key(v.array(ProgramSchema), "Your own programs, whose images and frames are compared with goldens."),
  strict: key(v.boolean(), "Whether a golden that nothing checks fails the run."),
  device: key(
    v.union([text, v.pipe(v.number(), v.integer(), v.minValue(0))]),
    'The device to test on: "cpu" for a software driver, "discrete", "integrated", part of a name, or an index.',
  ),
  validation: key(v.boolean(), "Whether to run under the validation layer. By default it is on where it is installed."),
  limits: key(LimitsSchema, "How far an output may be from its golden, unless its scene says otherwise."),
  timeout,
  targetEnv,
  rules: key(v.array(RuleSchema), "Settings for some cases or drivers. Where several apply, the later one wins."),
});

export type Config = v.InferOutput<typeof ConfigSchema>;
export type Rule = v.InferOutput<typeof RuleSchema>;

/** Only limits can differ between the outputs of a case. */
function checkOutputRule(document: JsonDocument, rule: Rule, index: number): void {
  const allowed = ["cases", "outputs", "driver", "versions", "limits"];
  const other = Object.keys(rule).find((name) => !allowed.includes(name));
  if (other) {
    const problem = `${quote(other)} applies to a whole case, not to "outputs"`;
    throw document.error(["rules", index, other], problem, "give it a rule of its own");
  }
  if (!rule.limits) throw document.error(["rules", index, "outputs"], "these outputs get nothing", 'add "limits"');
}

/** Throws for a mistake in the file, and for a rule that no device can meet. */
export async function readConfig(file: string, content?: string): Promise<Config> {
  const document = content === undefined ? await JsonDocument.read(file) : new JsonDocument(file, content);
  const config = document.check(ConfigSchema);
  config.rules?.forEach((rule, i) => {
    const { driver, versions } = rule;
    if (rule.outputs) checkOutputRule(document, rule, i);
    if (versions && !driver) throw document.error(["rules", i, "versions"], "versions need a driver", 'add "driver"');
    if (versions?.from && versions.before && compareVersions(versions.from, versions.before) >= 0) {
      const remedy = '"before" is the first version that is left out';
      throw document.error(["rules", i, "versions"], "no version lies in this range", remedy);
    }
    const near = driver && closest(driverKey(driver), SOFTWARE_DRIVERS);
    if (near && near !== driverKey(driver)) {
      throw document.error(["rules", i, "driver"], `unknown driver ${quote(driver)}`, `did you mean ${quote(near)}?`);
    }
  });
  checkPrograms(document, config.programs);
  return config;
}
