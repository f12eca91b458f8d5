import type { Limits } from "../compare/mod.ts";
import type { ShaderLanguage, TargetEnv } from "../shader/mod.ts";
import type { UpdateMode } from "./goldens/update.ts";
import type { Selection } from "./project/cases.ts";
import type { CaseResult, Shard } from "./reports/report.ts";
import type { DeviceChoice } from "./workers/protocol.ts";

export interface TestOptions extends Selection, DeviceChoice {
  /** The configuration's file; by default the vkgold.json at or above the current folder. */
  config?: string;
  shard?: Shard;
  /** These override the limits of the configuration and of scenes. */
  limits?: Limits;
  language?: ShaderLanguage;
  targetEnv?: TargetEnv;
  /** For VkRunner scripts. Of two for one token, the first counts. */
  replace?: [token: string, text: string][];
  update?: UpdateMode;
  /** Writes goldens for this run's driver alone, below `@DRIVER/`. */
  forDriver?: boolean;
  /** Fails the run for each golden that nothing checks. It overrides the configuration. */
  strict?: boolean;
  jobs?: number;
  /** The seconds that one run of a case may take. */
  timeout?: number;
  repeat?: number;
  /** Stops at the first failure. */
  bail?: boolean;
  /** Ends the run, which then throws its reason and saves no report. */
  signal?: AbortSignal;
  /** Called as each case ends, with the files that it read. */
  onResult?(result: CaseResult, progress: { done: number; total: number; files?: string[] }): void;
  /** Called for what changes no verdict, such as trouble with the result folder. */
  onWarning?(message: string): void;
}
