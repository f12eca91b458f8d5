import assert from "node:assert/strict";
import { delimiter, join } from "node:path";
import { ROOT, run, tempFolder } from "./support/mod.ts";

/** Each command of the page's console blocks, with the lines that it shows as output. */
function commandsOf(page) {
  const session = [...page.matchAll(/```console\n([^]*?)```/g)].map(([, block]) => block).join("");
  return session.split(/^\$ /m).slice(1).map((part) => part.trimEnd().split("\n"));
}

/** Runs a page's commands in `folder`, checks what they print, and gives the folder in which they end. */
async function follow(page, folder) {
  folder.write("bin/.keep", "");
  Deno.symlinkSync(join(ROOT, "vkgold"), folder.at("bin", "vkgold"));
  const env = { PATH: folder.at("bin") + delimiter + Deno.env.get("PATH"), NO_COLOR: "1", GITHUB_ACTIONS: "" };
  for (const role of ["AUTHOR", "COMMITTER"]) {
    Object.assign(env, { [`GIT_${role}_NAME`]: "test", [`GIT_${role}_EMAIL`]: "test@example.com" });
  }
  const commands = commandsOf(Deno.readTextFileSync(join(ROOT, "docs/start", page)));
  assert.ok(commands.length > 1);

  let cwd = folder.path;
  for (const [command, ...shown] of commands) {
    const { code, out, err } = await run("sh", ["-c", command], { cwd, env });
    assert.equal(code, shown[0]?.startsWith("FAIL") ? 1 : 0, `${command}\n${out}${err}`);
    assert.doesNotMatch(err, /warning/);
    for (const line of shown) {
      assert.match(out, new RegExp(`^${line.split("...").map(RegExp.escape).join(".*")}$`, "m"));
    }
    if (command.startsWith("cd ")) cwd = join(cwd, command.slice(3));
  }
  return cwd;
}

Deno.test("the tutorial's commands print what it shows, and only the one that it says fails", async () => {
  using folder = tempFolder();
  const cwd = await follow("tutorial.md", folder);
  assert.match(Deno.readTextFileSync(folder.at("ci/results/report.html")), /data:image\/png|iVBORw0KGgo/);
  assert.equal((await run("git", ["status", "--porcelain"], { cwd })).out, "");
});

Deno.test("the tutorial of add makes a test of vkcube", async () => {
  using folder = tempFolder();
  await follow("add.md", folder);
  assert.deepEqual([...Deno.readDirSync(folder.at("golden"))].map(({ name }) => name), ["cube.frame-60.png"]);
});
