import assert from "node:assert/strict";
import { join } from "node:path";
import { assignment, choice, flag, flagOf, number, onOff, parse, repeatable, text } from "../../cli/args.ts";
import { COMMANDS, loadCommand } from "../../cli/commands/mod.ts";
import { assertRefused, ROOT, run, tempFolder, vkgold } from "../support/mod.ts";

const sample = {
  operands: "INPUT [MORE]",
  options: {
    output: { ...text("FILE", ""), short: "o" },
    maxDelta: number("LEVELS", "", { min: -9, max: 9, whole: true }),
    mode: choice(["a", "b"], ""),
    shadows: onOff(""),
    quick: flag(""),
    set: repeatable(assignment("NAME=VALUE", "")),
  },
};
const parsed = (line) => parse("sample", sample, line.split(" ").filter(Boolean));

Deno.test("options are typed, and may stand anywhere before --", () => {
  assert.deepEqual(parsed("-o x --max-delta -3 in --shadows=off --set a=1 --set b=c=d -- --quick"), [
    ["in", "--quick"],
    { output: "x", maxDelta: -3, mode: undefined, shadows: false, quick: false, set: [["a", "1"], ["b", "c=d"]] },
  ]);
});

Deno.test("each kind of bad usage says what would be right", () => {
  const mistakes = {
    "": "INPUT is missing; usage: vkgold sample INPUT [MORE]",
    "a b c": 'unexpected argument "c"; usage: vkgold sample INPUT [MORE]',
    "a --max-detla 1": 'unknown flag "--max-detla"; did you mean "--max-delta"?',
    "a --constructor": 'unknown flag "--constructor"; see `vkgold sample --help`',
    "a --max-delta 0x1": '--max-delta takes a whole number from -9 to 9, not "0x1"',
    "a --output --quick": "--output needs a value; write --output FILE",
    "a --quick=1": "--quick takes no value",
    "a --mode c": '--mode takes one of a, b, not "c"',
    "a --set x": '--set takes NAME=VALUE, not "x"',
  };
  for (const [line, message] of Object.entries(mistakes)) assert.throws(() => parsed(line), { message });
});

Deno.test("every command has examples, and they use only flags that exist", async () => {
  for (const name of COMMANDS.keys()) {
    const { examples, options } = await loadCommand(name);
    const own = examples.flatMap((example) => example.match(new RegExp(`vkgold ${name}\\b[^|&>)]*`, "g")) ?? []);
    assert.ok(own.length > 0, name);
    // What follows -- belongs to the user's program.
    const ours = own.map((example) => example.split(" -- ")[0]);
    for (const used of ours.join(" ").match(/(?<= )--[\w-]+/g) ?? []) {
      assert.ok(Object.keys(options).map(flagOf).includes(used), `${name} ${used}`);
    }
  }
});

Deno.test("the version, help and a mistyped command", async () => {
  assert.match((await vkgold(["--version"])).out, /^vkgold \d+\.\d+\.\d+\n$/);
  assert.match((await vkgold(["help", "diff"])).out, /vkgold diff EXPECTED ACTUAL[^]*--max-delta LEVELS[^]*Examples/);
  assertRefused(await vkgold(["rendr"]), 2, /^error: unknown command "rendr"; did you mean "render"\?\n$/);
});

Deno.test("a file's name cannot steer the terminal", async () => {
  assertRefused(await vkgold(["diff", "\x1b[2Ja.png", "b.png"]), 2, /^error: (\\u001b\[2Ja|b)\.png: cannot read/);
  assertRefused(await vkgold(["shader", "\x1b[2Ja.comp"]), 2, /^error: \\u001b\[2Ja\.comp: cannot read/);
});

Deno.test("a closed pipe ends the output quietly", async () => {
  const result = await run("bash", ["-o", "pipefail", "-c", '"$0" info --json | true', join(ROOT, "vkgold")]);
  assert.deepEqual(result, { code: 0, out: "", err: "" });
});

Deno.test("bash completes commands, flags and choices", async () => {
  using folder = tempFolder({ script: (await vkgold(["completions", "bash"])).out });
  const complete = async (...words) => {
    const script = 'source ./script; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _vkgold; echo "${COMPREPLY[*]}"';
    return (await run("bash", ["-c", script, "bash", "vkgold", ...words], { cwd: folder.path })).out.trim();
  };
  assert.equal(await complete("ren"), "render");
  assert.equal(await complete("diff", "a.png", "--max-d"), "--max-delta");
  assert.equal(await complete("test", "--update", ""), "missing changed all");
});
