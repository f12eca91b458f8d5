#!/usr/bin/env node
// The `vkgold` of an npm install: runs the command line on the Deno that npm brought along.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { installedDeno } from "./find_deno.js";

const own = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

// Where npm was told to run no scripts, a git URL gives no dist/. Deno then runs the source, and fetches its packages.
const isBuilt = existsSync(own("dist"));
const [config, main] = (isBuilt ? ["dist/deno.json", "dist/cli/main.js"] : ["deno.json", "cli/main.ts"]).map(own);

// The same tuning as in ../vkgold.
const heap = ["hugetlb=1", "arena_max=1", "top_pad=0x400000", "mmap_threshold=0x900000"];
const given = process.env.VKGOLD_USER_TUNABLES = process.env.GLIBC_TUNABLES ?? "";
process.env.GLIBC_TUNABLES = [...heap.map((each) => `glibc.malloc.${each}`), given].filter(Boolean).join(":");
const v8 = process.env.VKGOLD_V8_FLAGS = "--max-semi-space-size=2,--no-lazy";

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
