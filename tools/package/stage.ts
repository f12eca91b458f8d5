/** Lays out a copy of vkgold that needs nothing else, as it would lie below /usr. @module */
import { join } from "node:path";
import { writeFile } from "../../lib/base/mod.ts";
import { PACKED_SELF } from "../../lib/init/install.ts";
import manifest from "../../package.json" with { type: "json" };
import { licences } from "./licences.ts";
import { manualPage } from "./manual.ts";
import { run } from "./run.ts";

const ROOT = join(import.meta.dirname!, "..", "..");

/** What is taken from the npm package. Its TypeScript serves only as types. */
const UNPACKED = ["package.json", "LICENSE", "dist", "schema", "tools"];

const COMPLETIONS = {
  bash: "bash-completion/completions/vkgold",
  fish: "fish/vendor_completions.d/vkgold.fish",
  zsh: "zsh/vendor-completions/_vkgold",
};

/** Unpacks the npm package into `home`, and keeps it there for `init`. */
async function addCode(home: string): Promise<void> {
  const pack = ["npm", "pack", "--silent", "--no-update-notifier", "--pack-destination", home];
  await run(pack, { cwd: ROOT, env: { VKGOLD_DENO: Deno.execPath() } });
  Deno.renameSync(join(home, `vkgold-${manifest.version}.tgz`), join(home, PACKED_SELF));
  const members = UNPACKED.map((name) => `package/${name}`);
  await run(["tar", "--extract", "--touch", "--strip-components=1", "--file", PACKED_SELF, ...members], { cwd: home });
}

/** Installs the pinned Deno, and the packages in the versions of deno.lock. */
async function addPackages(home: string, scratch: string): Promise<void> {
  const pinned = Object.entries({ ...manifest.dependencies, ...manifest.optionalDependencies });
  const imports = Object.fromEntries(pinned.map(([name, version]) => [name, `npm:${name}@${version}`]));
  writeFile(join(scratch, "deno.json"), JSON.stringify({ imports }));
  Deno.copyFileSync(join(ROOT, "deno.lock"), join(scratch, "deno.lock"));
  const layout = ["--node-modules-dir=manual", "--node-modules-linker=hoisted"];
  await run([Deno.execPath(), "install", "--quiet", ...layout], { cwd: scratch });

  // Deno's own files are links into its cache, so they are copied. It also takes the builds for musl.
  const modules = join(home, "node_modules");
  await run(["cp", "--recursive", join(scratch, "node_modules"), modules]);
  await run(["sh", "-c", "rm -rf .bin .deno @*/*musl*"], { cwd: modules });
}

/** Runs in the new copy, whose sources decide the names of its libraries. */
async function addLibraries(home: string, scratch: string): Promise<void> {
  const code = `
    import { prebuild } from "./ffi/layer/build.js";
    import { LIBRARIES } from "./ffi/layer/mod.js";
    for (const library of Object.values(LIBRARIES)) await prebuild(library, Deno.args[0]);`;
  await run([Deno.execPath(), "eval", code, scratch], { cwd: join(home, "dist") });
}

async function addCompletions(command: string, share: string): Promise<void> {
  for (const [shell, file] of Object.entries(COMPLETIONS)) {
    const script = await run([command, "completions", shell]);
    // zsh loads the file at the first Tab, which it must then answer too.
    const forZsh = `#compdef vkgold\n${script}_bash_complete -o default -F _vkgold\n`;
    writeFile(join(share, file), shell === "zsh" ? forZsh : script);
  }
}

/** Fills the new folder `prefix` with bin/, lib/ and share/. */
export async function stage(prefix: string): Promise<void> {
  const [home, share, command] = ["lib/vkgold", "share", "bin/vkgold"].map((path) => join(prefix, path));
  for (const folder of [home, join(prefix, "bin")]) Deno.mkdirSync(folder, { recursive: true });
  const scratch = Deno.makeTempDirSync({ prefix: "vkgold-" });
  try {
    await addCode(home);
    await Promise.all([addPackages(home, scratch), addLibraries(home, join(scratch, "c"))]);
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
  Deno.symlinkSync(`../lib/vkgold/${manifest.bin.vkgold}`, command);

  await addCompletions(command, share);
  writeFile(join(share, "doc/vkgold/copyright"), licences(home));
  writeFile(join(share, "man/man1/vkgold.1"), await manualPage());
  await run(["gzip", "--best", "--no-name", join(share, "man/man1/vkgold.1")]);
  await run(["chmod", "--recursive", "u+w,go-w,a+rX", prefix]);
}
