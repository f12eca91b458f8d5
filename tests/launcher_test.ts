import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run, tempFolder } from "./support/mod.ts";

Deno.test("the launcher works through a link, in the caller's folder, and says nothing once set up", async () => {
  using folder = tempFolder({ "a.npy": "no array" });
  Deno.symlinkSync(join(ROOT, "vkgold"), folder.at("link"));
  const { err, code } = await run(folder.at("link"), ["diff", "a.npy", "a.npy"], { cwd: folder.path });
  assert.match(err, /^error: a\.npy: (?!cannot read).*\n$/);
  assert.equal(code, 2);
});

/** Runs the set-up script among stand-ins that note their calls, on a machine that lacks one package. */
async function setUp(mode, standIns) {
  using folder = tempFolder({ "deno.lock": "", calls: "" });
  cpSync(join(ROOT, "tools", "setup.sh"), folder.at("tools", "setup.sh"));
  const scripts = {
    "dpkg-query": 'case "$*" in *glslc) exit 1 ;; *) echo install ok installed ;; esac',
    "apt-get": "",
    deno: `case $1 in --version) echo deno 2.10.1 ;; eval) echo "$0" ;; esac`,
    ...standIns,
  };
  for (const [name, body] of Object.entries(scripts)) {
    Deno.chmodSync(
      folder.write(`bin/${name}`, `#!/bin/sh\necho "${name} $*" >>"${folder.at("calls")}"\n${body}\n`),
      0o755,
    );
  }
  const env = { PATH: `${folder.at("bin")}:/usr/bin:/bin` };
  const result = await run("sh", [folder.at("tools", "setup.sh"), mode], { env });
  return { ...result, calls: Deno.readTextFileSync(folder.at("calls")) };
}

Deno.test("set-up installs only what is missing, and takes a recent Deno from PATH", async () => {
  const { code, out, calls } = await setUp("run", { id: "echo 0", npm: "" });
  assert.equal(code, 0);
  assert.match(out, /installing glslc\n/);
  assert.match(calls, /^apt-get install --yes --no-install-recommends glslc$/m);
  assert.doesNotMatch(calls, /^npm/m);
});

Deno.test("set-up goes through sudo where it may, and prints the command where it may not", async () => {
  assert.match((await setUp("run", { id: "echo 1000", sudo: "" })).calls, /^sudo .*apt-get install .* glslc$/m);
  const { code, out, calls } = await setUp("dev", { id: "echo 1000", sudo: "exit 1" });
  assert.equal(code, 1);
  assert.match(out, /sudo apt-get update && sudo apt-get install --no-install-recommends glslc\n/);
  assert.doesNotMatch(calls, /^apt-get/m);
});

Deno.test("set-up fetches the pinned Deno when the one on PATH is too old", async () => {
  const { calls } = await setUp("run", { id: "echo 0", deno: "echo deno 2.8.9", npm: "exit 1" });
  assert.match(calls, /^npm install --prefix \.tools\/npm .* deno@2\.9\.\d+$/m);
});
