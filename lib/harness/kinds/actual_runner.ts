/** Images and arrays that another test suite has left: compared with goldens, without a device. @module */
import { hasExtension, readBytes, release } from "../../base/mod.ts";
import { readComparable } from "../../compare/mod.ts";
import { checkOutput, type Output } from "../goldens/compare.ts";
import { decodeGolden, isImage } from "../goldens/file.ts";
import type { Runner } from "./kind.ts";

async function readOutput(file: string): Promise<Output> {
  if (!hasExtension(file, ".png")) return { name: "", value: await readComparable(file) };
  const png = await readBytes(file);
  return { name: "", value: await decodeGolden(png, file), png };
}

export function createRunner(): Runner {
  return {
    async run(plan) {
      const output = await readOutput(plan.file);
      const outputs = [await checkOutput(plan.name, output, plan)];
      if (isImage(output.value)) release(output.value.data);
      return { outputs, files: [], built: [plan.file] };
    },
  };
}
