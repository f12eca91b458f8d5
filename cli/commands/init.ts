import { initProject } from "../../lib/harness/mod.ts";
import { command } from "../args.ts";
import { note, print } from "../text/terminal.ts";

export default command({
  operands: "[FOLDER]",
  description: "Writes vkgold.json, a first scene and a GitHub Actions workflow. Files that exist are kept.",
  options: {},
  examples: ["vkgold init", "vkgold init my-project"],
  async run([folder = "."]) {
    for (const { file, written } of await initProject(folder)) print(`${written ? "wrote" : "kept "} ${file}`);
    note("\nNext, in that folder: run `vkgold test --update missing`, look at the golden, and commit it.");
    return 0;
  },
});
