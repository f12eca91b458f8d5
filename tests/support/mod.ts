// What tests of every layer share.
import assert from "node:assert/strict";
import { dirname, join } from "node:path";

export const ROOT = join(import.meta.dirname, "..", "..");

/** A fresh folder that `using` removes, holding `files` by relative path. */
export function tempFolder(files = {}) {
  const path = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "vkgold-test-" }));
  const folder = {
    path,
    at: (...parts) => join(path, ...parts),
    write(name, content) {
      const file = join(path, name);
      Deno.mkdirSync(dirname(file), { recursive: true });
      Deno.writeFileSync(file, typeof content === "string" ? new TextEncoder().encode(content) : content);
      return file;
    },
    [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }),
  };
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return folder;
}

/** Runs a program to its end. `options` are those of `Deno.Command`. */
export async function run(program, args, options = {}) {
  const { code, stdout, stderr } = await new Deno.Command(program, { args, ...options }).output();
  const decoder = new TextDecoder();
  return { code, out: decoder.decode(stdout), err: decoder.decode(stderr) };
}

/** Asserts that a program succeeds, and returns what it printed. */
export async function succeed(program, args, options) {
  const result = await run(program, args, options);
  assert.equal(result.code, 0, `${program} ${args.join(" ")}\n${result.out}${result.err}`);
  return result.out;
}

/** Runs the command line as a user does. */
export const vkgold = (args, options) => run(join(ROOT, "vkgold"), args, options);

/** Asserts that a run ended with `code` and one clear message. */
export function assertRefused(result, code, pattern) {
  assert.match(result.err, pattern);
  assert.doesNotMatch(result.err, /^\s+at |bug in vkgold/m);
  assert.equal(result.code, code, result.err);
}

/** The variables that make SwiftShader, which comes with Debian's Chromium, the only driver. */
export function swiftShaderEnv() {
  const { stdout } = new Deno.Command("dpkg", { args: ["-L", "chromium-common"] }).outputSync();
  const manifest = new TextDecoder().decode(stdout).split("\n").find((file) => file.includes("swiftshader_icd"));
  assert.ok(manifest, "SwiftShader is missing: run ./dev setup");
  return { VK_DRIVER_FILES: manifest, VK_ICD_FILENAMES: manifest };
}

/** The same options for every property test, so that a failure repeats. */
export const SEEDED = { seed: 20_240_229, numRuns: Number(Deno.env.get("VKGOLD_FUZZ_RUNS") ?? 100) };
