// Runs the shell steps of a CI job on this machine, as GitHub or GitLab would.
import assert from "node:assert/strict";
import { delimiter, join } from "node:path";
import { parse } from "yaml";
import { run, tempFolder } from "./mod.ts";

// Set-up has installed every package that a job may ask for, but for Git LFS.
const APT_GET = `#!/bin/sh
for word; do case $word in update | install | git-lfs | ca-certificates | -*) ;; *) dpkg --status "$word" >/dev/null || exit ;; esac; done`;

export const readYaml = (file) => parse(Deno.readTextFileSync(file));

/** The shell steps of a GitHub workflow's or a GitLab file's only job. */
export function stepsOf(file) {
  const yaml = readYaml(file);
  const [job] = Object.values(yaml.jobs ?? yaml);
  return job.steps ?? [{ run: [...job.before_script, ...job.script].join("\n") }];
}

/** Runs them up to the first that fails, and returns the result of the last one run. */
export async function runSteps(steps, { cwd, env = {}, context = {} }) {
  using tools = tempFolder({ "apt-get": APT_GET, sudo: '#!/bin/sh\nexec "$@"' });
  for (const name of ["apt-get", "sudo"]) Deno.chmodSync(tools.at(name), 0o755);
  const PATH = [tools.path, env.PATH ?? Deno.env.get("PATH")].join(delimiter);
  const expand = (text) => text.replace(/\$\{\{ (.*?) }}/g, (_, name) => context[name] ?? assert.fail(name));
  let result;
  for (const step of steps.filter((step) => step.run)) {
    const own = Object.fromEntries(Object.entries(step.env ?? {}).map(([name, value]) => [name, expand(value)]));
    const options = { cwd: join(cwd, expand(step["working-directory"] ?? ".")), env: { ...env, ...own, PATH } };
    result = await run(step.shell ?? "sh", ["-e", "-c", expand(step.run)], options);
    if (result.code !== 0) break;
  }
  return result;
}
