// Writes dist/, which an npm install runs: the source as JavaScript, with its other files beside it. Deno does not run
// TypeScript from node_modules, and JavaScript needs no cache folder. npm calls this when it packs or installs from git.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { installedDeno } from "./find_deno.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
// An installed copy is built already, and `vkgold init` packs it as it is.
if (!fs.existsSync("deno.json")) process.exit(0);
const { version, optionalDependencies } = JSON.parse(fs.readFileSync("package.json", "utf8"));

function filesIn(folder) {
  return fs.readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`);
}

/** The program and first arguments that start a Deno which can transpile. A fresh clone has none, so npm lends one. */
function denoCommand() {
  const canTranspile = (deno) => deno && spawnSync(deno, ["help", "transpile"]).stdout?.includes("--outdir");
  const deno = [process.env.VKGOLD_DENO, installedDeno(), ".tools/deno", "deno"].find(canTranspile);
  const lent = ["exec", "--yes", `--package=deno@${optionalDependencies.deno}`, "--", "deno"];
  return deno ? [deno] : [process.execPath, process.env.npm_execpath, ...lent];
}

/** The JavaScript of each module, by its path. */
function transpile(modules) {
  const folder = fs.mkdtempSync(join(tmpdir(), "vkgold-"));
  try {
    const [program, ...args] = denoCommand();
    execFileSync(program, [...args, "transpile", "--quiet", "--no-config", "--outdir", folder, ...modules]);
    return modules.map((module) => module.replace(/\.ts$/, ".js")).map((file) => {
      // Modules name one another only in strings that end in .ts.
      return [file, fs.readFileSync(join(folder, file), "utf8").replace(/\.ts(?=["`])/g, ".js")];
    });
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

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
