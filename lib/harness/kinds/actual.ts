/** Images and arrays that another test suite has left: compared with goldens, without a device. @module */
import { readComparable } from "../../compare/mod.ts";
import { checkOutputs } from "../goldens/compare.ts";
import type { Runner } from "./kind.ts";

export function createRunner(): Runner {
  return {
    async run(plan) {
      const outputs = await checkOutputs(plan.name, [{ name: "", value: await readComparable(plan.file) }], plan);
      return { outputs, files: [], built: [plan.file] };
    },
  };
}
