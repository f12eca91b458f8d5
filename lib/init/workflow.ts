/** The CI job of a new project. It lies at the repository's root, the only place where a service looks. @module */
import { join } from "node:path";
import { InputError, pathFrom, quote, readText, shellWord, statOf } from "../base/mod.ts";
import { type Project, repositoryRoot } from "../harness/mod.ts";
import { planInstall } from "./install.ts";
import type { Scaffold } from "./scaffold.ts";
import github from "./starter/github.yml" with { type: "text" };
import gitlab from "./starter/gitlab.yml" with { type: "text" };

interface Service {
  /** YAML in which each `"@KEY@"` stands for a string, and `@PACKAGES@` for the names of packages. */
  template: string;
  /** Whether it shows JUnit XML. */
  readsJunit: boolean;
  /** Where the job of this name goes. */
  place(root: string, name: string): Promise<{ file: string; warning?: string }>;
}

/** GitLab reads one file. Where that exists without our job, the job gets a file for it to include. */
async function placeForGitlab(root: string, name: string): ReturnType<Service["place"]> {
  const main = join(root, ".gitlab-ci.yml");
  const text = statOf(main) ? await readText(main, { lenient: true }) : undefined;
  if (text === undefined || text.includes(`${JSON.stringify(name)}:`)) return { file: main };
  const own = `.gitlab/${name}.yml`;
  const warning = text.includes(own) ? undefined : `${main} exists, so add this to it: include: [{ local: ${own} }]`;
  return { file: join(root, own), warning };
}

const SERVICES: Record<string, Service> = {
  github: {
    template: github,
    readsJunit: false,
    place: (root, name) => Promise.resolve({ file: join(root, ".github", "workflows", `${name}.yml`) }),
  },
  gitlab: { template: gitlab, readsJunit: true, place: placeForGitlab },
};

export const CI_SERVICES: string[] = [...Object.keys(SERVICES), "none"];

export interface CiOptions {
  /** One of {@link CI_SERVICES}; GitHub by default. */
  ci?: string;
  /** The git URL, npm tarball or .deb that the job installs vkgold from. */
  source?: string;
}

/** A JSON string is a YAML one too. */
function fill(template: string, values: Record<string, string>): string {
  const expanded = Object.values(values).find((value) => value.includes("$"));
  if (expanded) {
    const remedy = "rename the folder, or give --ci none";
    throw new InputError(`a CI service would take the "$" in ${quote(expanded)} for a variable`, { remedy });
  }
  return template.replace(/"@(\w+)@"/g, (_, key) => JSON.stringify(values[key]));
}

/** A line of shell that runs `words` in `folder`. A subshell, since GitLab runs all the lines of a job in one shell. */
function commandIn(folder: string, words: string[]): string {
  const command = words.map(shellWord).join(" ");
  return folder ? `(cd ${shellWord(`./${folder}`)} && ${command})` : command;
}

export async function writeWorkflow(scaffold: Scaffold, project: Project, options: CiOptions): Promise<void> {
  const service = SERVICES[options.ci ?? "github"];
  if (!service) return;
  const root = pathFrom(".", repositoryRoot(project.root) ?? project.root) || ".";
  const folder = pathFrom(root, project.root);
  const name = ["vkgold", ...folder.match(/[\p{L}\p{N}_]+/gu) ?? []].join("-");
  const { file, warning } = await service.place(root, name);
  if (warning) scaffold.warnings.push(warning);
  if (statOf(file)) return scaffold.keep(file);

  const install = await planInstall(scaffold, root, project.root, options.source);
  if (!install) return;
  const [html, junit] = ["report.html", "junit.xml"].map((name) => join(project.results, name));
  const reports = ["--html", pathFrom(project.root, html)];
  if (service.readsJunit) reports.push("--junit", pathFrom(project.root, junit));
  const text = fill(service.template.replace("@PACKAGES@", install.packages.join(" ")), {
    NAME: name,
    IMAGE: install.image,
    INSTALL: install.commands.map((words) => commandIn(pathFrom(root, install.folder), words)).join(" && "),
    TEST: commandIn(folder, [...install.vkgold, "test", ...reports]),
    RESULTS: `${pathFrom(root, project.results)}/`,
    JUNIT: pathFrom(root, junit),
  });
  scaffold.write(file, text);
}
