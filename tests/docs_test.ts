import assert from "node:assert/strict";
import { dirname, join, relative } from "node:path";
import { flagOf } from "../cli/args.ts";
import { COMMANDS, loadCommand } from "../cli/commands/mod.ts";
import { statOf, walkFiles } from "../lib/base/mod.ts";
import { ROOT } from "./support/mod.ts";

const pages = [join(ROOT, "README.md"), ...walkFiles(join(ROOT, "docs")).filter((file) => file.endsWith(".md"))];
const read = Deno.readTextFileSync;
const anchorsOf = (page) =>
  read(page).match(/^#+ .*/gm).map((line) => line.toLowerCase().replace(/^#+ |[^\w -]/g, "").replaceAll(" ", "-"));

Deno.test("every link leads to a file and a heading that exist", () => {
  for (const page of pages) {
    for (
      const [, path, anchor] of read(page).replace(/```[^]*?```/g, "").matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)
    ) {
      const target = path ? join(dirname(page), path) : page;
      assert.ok(statOf(target) && (!anchor || anchorsOf(target).includes(anchor)), `${page}: ${path}#${anchor}`);
    }
  }
});

Deno.test("the README links every page", () => {
  assert.deepEqual(pages.slice(1).filter((page) => !read(pages[0]).includes(`(${relative(ROOT, page)})`)), []);
});

Deno.test("every command line in the docs names a command and flags that exist", async () => {
  const lines = pages.flatMap((page) => [...read(page).matchAll(/(?:^|`|\.\/|: |- )vkgold ([a-z]+)([^`\n|#]*)/gm)])
    .filter(([line, name]) => COMMANDS.has(name) || / --/.test(line));
  assert.ok(lines.length > 30);
  for (const [line, name, rest] of lines) {
    const flags = [...Object.keys((await loadCommand(name)).options).map(flagOf), "--help"];
    assert.deepEqual(rest.match(/(?<= )--[\w-]+/g)?.filter((flag) => !flags.includes(flag)) ?? [], [], line);
  }
});
