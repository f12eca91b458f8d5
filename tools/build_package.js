// Writes dist/, which an npm install runs: the source as JavaScript, with its other files beside it. Deno does not run
// TypeScript from node_modules, and JavaScript needs no cache folder. npm calls this when it packs or installs from git.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { installedDeno } from "./find_deno.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
// An installed copy is built already, and `vkgold init` packs it as it is.
if (/[\\/]node_modules[\\/]/.test(process.cwd())) process.exit(0);
const { name, version, optionalDependencies } = JSON.parse(fs.readFileSync("package.json", "utf8"));

function filesIn(folder) {
  return fs.readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`);
}

/** Installs packages into `folder`. The npm that runs this script hands its own flags down, so those are undone. */
function npmInstall(folder, ...packages) {
  const flags = ["--global=false", "--dry-run=false", "--force=false", "--ignore-scripts", "--no-save", "--no-audit"];
  execFileSync(process.execPath, [process.env.npm_execpath, "install", ...flags, "--prefix", folder, ...packages]);
}

/**
 * For a git URL, npm first runs `npm install` in a temporary clone. Under --global that goes wrong: it replaces the
 * folder that is being installed, dependencies included, by a link to the clone. This puts the folder back.
 */
function repairGlobalInstall() {
  const lib = process.platform === "win32" ? "" : "lib";
  const folder = resolve(process.env.npm_config_global_prefix ?? "", lib, "node_modules", name);
  const isLinkedHere = fs.existsSync(folder) && fs.realpathSync(folder) === fs.realpathSync(".");
  if (!process.env._PACOTE_NO_PREPARE_ || !isLinkedHere) return;
  fs.unlinkSync(folder);
  fs.mkdirSync(folder, { recursive: true });
  // The first npm may still be unpacking, and has left parts of packages here through the link.
  fs.rmSync("node_modules", { recursive: true, force: true });
  npmInstall(process.cwd());
  const isPackage = (path) => !path.endsWith(".bin");
  fs.cpSync("node_modules", join(folder, "node_modules"), { recursive: true, filter: isPackage });
}

/** A Deno that can transpile. A fresh clone has none, so one goes to `scratch`. */
function findDeno(scratch) {
  const candidates = [process.env.VKGOLD_DENO, installedDeno(), ".tools/deno", "deno"];
  const found = candidates.find((deno) => deno && spawnSync(deno, ["help", "transpile"]).stdout?.includes("--outdir"));
  if (found) return found;
  npmInstall(scratch, `deno@${optionalDependencies.deno}`);
  return installedDeno(scratch);
}

/** The JavaScript of each module, by its path. */
function transpile(modules) {
  const folder = fs.mkdtempSync(join(tmpdir(), "vkgold-"));
  try {
    execFileSync(findDeno(folder), ["transpile", "--quiet", "--no-config", "--outdir", folder, ...modules]);
    return modules.map((module) => module.replace(/\.ts$/, ".js")).map((file) => {
      // Modules name one another only in strings that end in .ts.
      return [file, fs.readFileSync(join(folder, file), "utf8").replace(/\.ts(?=["`])/g, ".js")];
    });
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

repairGlobalInstall();
const sources = ["api", "cli", "ffi", "lib"].flatMap(filesIn).filter((file) =>
  !/^(ffi\/generator|lib\/simd\/kernels)\//.test(file)
);
const built = new Map([
  ...transpile(sources.filter((file) => /(?<!\.d)\.ts$/.test(file))),
  ...sources.filter((file) => !file.endsWith(".ts")).map((file) => [file, fs.readFileSync(file)]),
  // Packages come from node_modules, whatever the user's own deno.json says.
  ["deno.json", JSON.stringify({ version, nodeModulesDir: "manual", lock: false })],
].map(([file, content]) => [`dist/${file}`, Buffer.from(content)]));

// Only what changed is touched, so that one build does not disturb an `npm pack` that is under way.
for (const [file, content] of built) {
  if (fs.existsSync(file) && content.equals(fs.readFileSync(file))) continue;
  fs.mkdirSync(dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}
for (const file of filesIn("dist")) if (!built.has(file)) fs.rmSync(file);
