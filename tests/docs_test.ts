import assert from "node:assert/strict";
import { dirname, join, relative } from "node:path";
import { flagOf } from "../cli/args.ts";
import { COMMANDS, loadCommand } from "../cli/commands/mod.ts";
import { statOf, walkFiles } from "../lib/base/mod.ts";
import { ROOT } from "./support/mod.ts";

const read = Deno.readTextFileSync;
const pages = [
  join(ROOT, "README.md"),
  join(ROOT, "CONTRIBUTING.md"),
  ...walkFiles(join(ROOT, "docs")).filter((file) => file.endsWith(".md")),
];

/** All that may name a page: messages, help, comments, schemas, workflows and the package's scripts. */
const sources = [
  ...["api", "cli", "lib", "ffi", "schema", "tools", "bench", "examples", "tests", ".github", ".ci"]
    .map((folder) => join(ROOT, folder))
    .filter((folder) => statOf(folder))
    .flatMap((folder) => walkFiles(folder)),
  ...["action.yml", "package.json", "deno.json", "dev", "vkgold"].map((file) => join(ROOT, file)),
];

const proseOf = (page) => read(page).replace(/```[^]*?```/g, "");
const anchorOf = (heading) => heading.toLowerCase().replace(/^#+ |[^\w -]/g, "").replaceAll(" ", "-");
const anchorsOf = (page) => proseOf(page).match(/^#+ .*/gm).map(anchorOf);
const leadsNowhere = ({ target, anchor }) => !statOf(target) || (anchor && !anchorsOf(target).includes(anchor));

Deno.test("every link leads to a file and a heading that exist", () => {
  const links = pages.flatMap((page) =>
    [...proseOf(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)]
      .map(([, path, anchor]) => ({ page, target: path ? join(dirname(page), path) : page, anchor }))
  );
  assert.ok(links.length > 100);
  assert.deepEqual(links.filter(leadsNowhere), []);
});

Deno.test("every page and heading that the source names exists", () => {
  // A heading is named by its anchor, or in quotes before the word "in" and the page.
  const mention = /(?:"([^"\n]+)" in )?\b(docs\/[\w/-]+\.md)(?:#([\w-]+))?/g;
  const links = sources.flatMap((file) =>
    [...read(file).matchAll(mention)].map(([, heading, path, anchor]) => ({
      file,
      target: join(ROOT, path),
      anchor: heading ? anchorOf(heading) : anchor,
    }))
  );
  assert.ok(links.some(({ anchor }) => anchor));
  assert.deepEqual(links.filter(leadsNowhere), []);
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
