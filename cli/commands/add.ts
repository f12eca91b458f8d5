import { LIMITS, plural } from "../../lib/base/mod.ts";
import { type Added, addProgram } from "../../lib/init/mod.ts";
import { assignment, command, count, number, repeatable } from "../args.ts";
import { CONFIG_OPTION } from "../options/report.ts";
import { interruptible } from "../signals.ts";
import { note, print, styled, warn } from "../text/terminal.ts";

const indented = (text: string): string => text.replace(/^/gm, "  ");

function printAdded({ config, entry, findings, goldens, messages, warnings }: Added): void {
  print(findings.join("\n"));
  print(`\nadded to ${config}:\n${indented(entry)}`);
  for (const file of goldens) print(`wrote ${file}`);
  if (messages) {
    const known = plural(messages.keys.length, "validation message");
    print(`wrote ${messages.file}, with ${known} that the test now tolerates:`);
    print(indented(messages.keys.join("\n")));
  }
  warnings.forEach(warn);
  const which = goldens.length === 1 ? goldens[0] : "the goldens";
  print(`\n${styled("bold", `Look at ${which}`)} before you commit. From now on, \`vkgold test\` runs the program.`);
}

export default command({
  operands: "NAME COMMAND...",
  description:
    "Makes a golden test of a program that draws to a window with Vulkan or OpenGL, or writes images into\n" +
    "{out}. It finds settings under which several runs agree, and writes the entry in vkgold.json, the goldens and\n" +
    "the known validation messages. If it fails, it changes nothing. Put -- before the command.",
  options: {
    frame: repeatable(count("Capture this frame, in place of the one that vkgold would choose", LIMITS.repeats)),
    repeat: number("N", "How many runs must agree; 3 to 5 by default", { min: 2, max: LIMITS.repeats, whole: true }),
    timeout: number("SECONDS", "Time limit for the program; 60 by default", { min: 0.001, max: LIMITS.timeout }),
    var: repeatable(assignment("NAME=VALUE", "Override one of the variables of vkgold.json")),
    config: CONFIG_OPTION,
  },
  examples: [
    "vkgold add game -- build/game --level 2",
    "vkgold add editor -- env QSG_RHI_BACKEND=vulkan build/editor",
    "vkgold add sky -- build/sky --screenshot {out}/noon.png",
    "vkgold add boss --frame 300 --frame 900 -- build/game --demo",
  ],
  run: ([name, ...words], options) =>
    interruptible(async (signal) => {
      const frames = options.frame.length > 0 ? [...new Set(options.frame)].sort((a, b) => a - b) : undefined;
      const variables = options.var.length > 0 ? Object.fromEntries(options.var) : undefined;
      const onProgress = (text: string): void => note(styled("dim", `${name}: ${text}`));
      printAdded(await addProgram(name, words, { ...options, frames, variables, signal, onProgress }));
      return 0;
    }),
});
