#!/usr/bin/env node
// The command `vkgold-node` of an npm install: what installed.sh does, for a system without a POSIX shell.
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { installedDeno } from "./find_deno.js";

const own = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

// Where npm was told to run no scripts, a git URL gives no dist/. Deno then runs the source, and fetches its packages.
const isBuilt = existsSync(own("dist"));
const [config, main] = (isBuilt ? ["dist/deno.json", "dist/cli/main.js"] : ["deno.json", "cli/main.ts"]).map(own);

const tunings = readFileSync(own("tools/tunings.env"), "utf8");
const tuning = (name) => tunings.match(new RegExp(`^${name}=(\\S+)`, "m"))[1];
const given = process.env.VKGOLD_USER_TUNABLES = process.env.GLIBC_TUNABLES ?? "";
process.env.GLIBC_TUNABLES = [tuning("heap"), given].filter(Boolean).join(":");
const v8 = process.env.VKGOLD_V8_FLAGS = tuning("v8");

const flags = ["--allow-all", "--quiet", `--v8-flags=${v8}`, "--frozen", "--config", config];
const args = ["run", ...flags, main, ...process.argv.slice(2)];
const deno = spawn(installedDeno() ?? "deno", args, { stdio: "inherit" });
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => deno.kill(signal));

deno.on("error", () => {
  process.stderr.write("error: npm has no Deno for this system; put Deno 2.9 or later on PATH\n");
  process.exit(3);
});
deno.on("exit", (code, signal) => {
  if (!signal) process.exit(code);
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
});
