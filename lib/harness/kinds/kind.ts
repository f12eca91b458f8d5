/** What passes between the harness and a kind of case: a case, its plan, and its outcome. @module */
import type { Adapter, vk } from "../../gpu/mod.ts";
import type { ShaderLanguage, TargetEnv } from "../../shader/mod.ts";
import type { ExpectedFailure } from "../expected_failure.ts";
import type { CheckedOutput, GoldenSettings } from "../goldens/compare.ts";
import type { ListName } from "../goldens/lists.ts";
import type { Program } from "../../programs/mod.ts";
import type { Project } from "../project/project.ts";
import type { Verdict } from "../reports/report.ts";

/** A program of vkgold.json, for one of its cases. Paths are from the current folder. */
export interface ProgramRun extends Omit<Program, "reads"> {
  /** The vkgold.json that names it, in whose folder it runs. */
  config: string;
  /** The file that `{input}` stands for. */
  input?: string;
  /** The files that its `reads` match. */
  reads: string[];
}

export interface Case {
  /** The path from the current folder. */
  file: string;
  /** `a/b` for `scenes/a/b.scene.json`. A case that has no golden keeps its extension. */
  name: string;
  /** Its key in the table of kinds. */
  kind: string;
  /** Another file with the same name, and so the same golden. */
  conflictsWith?: string;
  /** Whether it is a case only because this run names it. */
  isNamedOnly?: boolean;
  /** Set for cases that should be there and are not, such as an absent folder's, to say why. It is an error. */
  absent?: string;
  /** What reports point at, if `file` is only a name. */
  at?: Verdict["at"];
  program?: ProgramRun;
}

/** What vkgold.json and the options ask of one case on one device. It goes to a worker as JSON. */
export interface CasePlan extends Case, GoldenSettings {
  /** What the rules require, one entry a rule. */
  requires: vk.Needs[];
  language?: ShaderLanguage;
  targetEnv?: TargetEnv;
  /** For VkRunner scripts. Of two for one token, the first counts. */
  replace?: [token: string, text: string][];
  /** In seconds. */
  timeout: number;
  /** Why the case is not run. */
  skip?: string;
  fails?: string | ExpectedFailure;
}

export interface Outcome {
  /** Absent if the outputs decide. */
  verdict?: Verdict;
  outputs?: CheckedOutput[];
  warnings?: string[];
  /** The files that the case read, if it could be loaded. */
  files?: string[];
  /** Other files that it read, which a build makes and another checkout need not have. */
  built?: string[];
  /** The end of what a program printed, for a failure that is found later. */
  printed?: string;
}

/** Runs cases of one kind. A worker creates one for each kind, and keeps it. */
export interface Runner {
  /** Compiles the shaders of many cases at once, into the cache. */
  precompile?(plans: CasePlan[]): Promise<void>;
  /** Throws for bad input, a validation message or a lost device. */
  run(plan: CasePlan): Promise<Outcome>;
}

export interface Kind {
  /** The extensions that folders are searched for. */
  searched?: readonly string[];
  /** The extensions of files that are cases only when named, since other cases use such files too. */
  named?: readonly string[];
  /** Whether a worker opens Vulkan for it. If not, its runner is given no adapter. */
  needsDevice: boolean;
  hasGoldens: boolean;
  /** Its cases run in processes of their own, which its runner times. They cannot harm or hang the worker. */
  isolated?: boolean;
  /** The list that its goldens go on, if an ordinary run does not find its cases. */
  list?: ListName;
  /** The cases that are not found by their extension. */
  declaredCases?(project: Project): Promise<Case[]>;
  load(): Promise<{ createRunner(adapter: Adapter): Runner }>;
}
