#!/usr/bin/env node
// The `vkgold` of an npm install: runs the command line on the Deno that npm brought along.
// Deno runs TypeScript below node_modules only while it keeps packages in its own cache, so it fetches ours there.
import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import process from "node:process";
import { fileURLToPath } from "node:url";

const own = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The binary itself: the `deno` package's wrapper would start Node again, and write to the install folder. */
function findDeno() {
  const { platform, arch } = process;
  const binary = `@deno/${platform}-${arch}${platform === "linux" ? "-glibc" : ""}/deno${
    platform === "win32" ? ".exe" : ""
  }`;
  try {
    return createRequire(createRequire(import.meta.url).resolve("deno/package.json")).resolve(binary);
  } catch {
    return "deno";
  }
}

// The same tuning as in ../vkgold.
process.env.GLIBC_TUNABLES = ["glibc.malloc.hugetlb=1", process.env.GLIBC_TUNABLES].filter(Boolean).join(":");
const tuning = "--v8-flags=--max-semi-space-size=2";

const flags = ["--allow-all", "--quiet", tuning, "--frozen", "--config", own("deno.json")];
const deno = spawn(findDeno(), ["run", ...flags, own("cli/main.ts"), ...process.argv.slice(2)], { stdio: "inherit" });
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
