import { CI_SERVICES, initProject } from "../../lib/init/mod.ts";
import { choice, command, text } from "../args.ts";
import { note, print, warn } from "../text/terminal.ts";

export default command({
  operands: "[FOLDER]",
  description: "Writes vkgold.json, a first scene and a CI job at the repository's root. Files that exist are kept.\n" +
    "The job installs vkgold from your package.json if that lists it, or else from a tarball put in .vkgold/.",
  options: {
    ci: choice(CI_SERVICES, "The service to write a job for; github by default"),
    source: text("URL|FILE", "Have the job install vkgold from this git URL, npm tarball or .deb"),
  },
  examples: ["vkgold init", "vkgold init packages/sky --ci gitlab"],
  async run([folder = "."], options) {
    const { files, warnings } = await initProject(folder, options);
    for (const { file, written } of files) print(`${written ? "wrote" : "kept "} ${file}`);
    warnings.forEach(warn);
    note("\nNext, in that folder: run `vkgold test --update missing`, look at the golden, and commit it.");
    return 0;
  },
});
