/** How a CI job gets vkgold, which is in no registry. It needs no variable or secret, since a fork has none. @module */
import { join, resolve } from "node:path";
import manifest from "../../deno.json" with { type: "json" };
import { foldersAbove, InputError, isInside, messageOf, pathFrom, readBytes, readText, statOf } from "../base/mod.ts";
import type { Scaffold } from "./scaffold.ts";

const TARBALL = `vkgold-${manifest.version}.tgz`;

export interface Install {
  /** Where `command` runs. */
  folder: string;
  command: string[];
  /** The words that start vkgold afterwards. */
  vkgold: string[];
}

/** The version of vkgold that the package.json in `folder` asks for, if it does. */
async function dependencyIn(folder: string): Promise<string | undefined> {
  const json = await readText(join(folder, "package.json")).then(JSON.parse).catch(() => undefined);
  return json?.devDependencies?.vkgold ?? json?.dependencies?.vkgold;
}

/** The project's own dependency on vkgold, if it has one. */
async function ownDependency(scaffold: Scaffold, root: string, project: string): Promise<Install | undefined> {
  for (const owner of foldersAbove(project, root)) {
    const version = await dependencyIn(owner);
    if (typeof version !== "string") continue;
    if (/^(git\+)?file:/.test(version) && !isInside(root, resolve(owner, version.replace(/^.*?file:/, "")))) {
      const file = join(pathFrom(".", owner), "package.json");
      scaffold.warnings.push(`${file} takes vkgold from outside the repository, where CI cannot; move it inside`);
    }
    const locked = foldersAbove(owner, root).find((folder) => statOf(join(folder, "package-lock.json")));
    return { folder: locked ?? owner, command: ["npm", locked ? "ci" : "install"], vkgold: ["npx", "--no", "vkgold"] };
  }
}

/** The npm package of the copy that is running. */
async function packSelf(): Promise<Uint8Array> {
  const own = import.meta.dirname &&
    foldersAbove(import.meta.dirname).find((each) => statOf(join(each, "package.json")));
  if (!own) throw new Error("this copy has no package.json");
  const scratch = Deno.makeTempDirSync({ prefix: "vkgold-" });
  try {
    const args = [
      "pack",
      "--loglevel=error",
      "--no-update-notifier",
      "--cache",
      scratch,
      "--pack-destination",
      scratch,
    ];
    const env = { VKGOLD_DENO: Deno.execPath() };
    const { success, stderr } = await new Deno.Command("npm", { args, cwd: own, env, stdin: "null" }).output();
    if (!success) throw new Error(new TextDecoder().decode(stderr).trim().split("\n")[0]);
    return await readBytes(join(scratch, TARBALL));
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}

/** Puts this very version into the repository, and returns its file. */
async function vendor(scaffold: Scaffold, root: string): Promise<string> {
  const file = join(root, ".vkgold", TARBALL);
  // The usual .gitignore of a Node project leaves out every tarball.
  scaffold.offer(join(root, ".vkgold", ".gitignore"), "!*.tgz\n");
  try {
    if (statOf(file)) scaffold.keep(file);
    else scaffold.write(file, await packSelf());
  } catch (error) {
    const cause = error instanceof Deno.errors.NotFound ? "npm is not installed" : messageOf(error);
    scaffold.warnings.push(`the workflow needs ${file}, which could not be made (${cause}); copy it from \`npm pack\``);
  }
  return file;
}

/** Takes `source`, or else the project's own dependency, or else a tarball that it adds to the repository. */
export async function planInstall(
  scaffold: Scaffold,
  root: string,
  project: string,
  source?: string,
): Promise<Install> {
  const globally = (what: string): Install => (
    { folder: root, command: ["npm", "install", "--global", what], vkgold: ["vkgold"] }
  );
  if (source && /^(git\+\w+|git|https?|github|gitlab|bitbucket):/.test(source)) return globally(source);
  if (source && !(statOf(source)?.isFile && isInside(root, source))) {
    const remedy = "give a git URL such as git+https://HOST/vkgold.git#COMMIT, or a tarball in the repository";
    throw new InputError("CI could not install vkgold from here", { at: source, remedy });
  }
  const own = source ? undefined : await ownDependency(scaffold, root, project);
  return own ?? globally(`./${pathFrom(root, source ?? await vendor(scaffold, root))}`);
}
