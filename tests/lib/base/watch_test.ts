import assert from "node:assert/strict";
import { FileWatcher } from "../../../lib/base/mod.ts";
import { tempFolder } from "../../support/mod.ts";

/** Returns a function that collects changes until `path` is among them. */
function collector(watcher) {
  const changes = watcher[Symbol.asyncIterator]();
  return async (path) => {
    const seen = new Set();
    const timer = setTimeout(() => watcher[Symbol.dispose](), 20_000);
    while (!seen.has(path)) {
      const { value, done } = await changes.next();
      assert.ok(!done, `${path} was never reported`);
      value.forEach((each) => seen.add(each));
    }
    clearTimeout(timer);
    return [...seen];
  };
}

Deno.test("a file is followed through saves by renaming, and its neighbours and readers are ignored", async () => {
  using folder = tempFolder({ "a.txt": "0", "b.txt": "0" });
  using watcher = new FileWatcher([folder.at("a.txt"), folder.at("b.txt")]);
  const until = collector(watcher);
  for (const content of ["1", "2"]) {
    Deno.readFileSync(folder.at("b.txt"));
    Deno.renameSync(folder.write("a.new", content), folder.at("a.txt"));
    assert.deepEqual(await until(folder.at("a.txt")), [folder.at("a.txt")]);
  }
});

Deno.test("a folder is watched with all below it, also after it was made again", async () => {
  using folder = tempFolder({ "scenes/deep/a.txt": "0" });
  using watcher = new FileWatcher([folder.at("scenes")]);
  const until = collector(watcher);
  await until(folder.write("scenes/deep/b.txt", "0"));
  Deno.removeSync(folder.at("scenes"), { recursive: true });
  Deno.mkdirSync(folder.at("scenes"));
  await until(folder.at("scenes"));
  await until(folder.write("scenes/c.txt", "0"));
});

Deno.test("a path is reported when its folder appears, and a link when its target changes", async () => {
  using folder = tempFolder({ "elsewhere/real.txt": "0" });
  Deno.symlinkSync(folder.at("elsewhere/real.txt"), folder.at("link.txt"));
  using watcher = new FileWatcher([folder.at("new/deep/a.txt"), folder.at("link.txt")]);
  const until = collector(watcher);
  await until(folder.write("new/deep/a.txt", "0"));
  await until(folder.write("new/deep/a.txt", "1"));
  folder.write("elsewhere/real.txt", "1");
  await until(folder.at("link.txt"));
});

Deno.test("the watched set can be replaced, and disposal ends the iteration", async () => {
  using folder = tempFolder({ "a/a.txt": "0", "a/deep/b.txt": "0" });
  using watcher = new FileWatcher([folder.at("a")]);
  watcher.watch([folder.at("a/deep/b.txt")]);
  folder.write("a/a.txt", "1");
  assert.deepEqual(await collector(watcher)(folder.write("a/deep/b.txt", "1")), [folder.at("a/deep/b.txt")]);
  const rest = Array.fromAsync(watcher);
  watcher[Symbol.dispose]();
  assert.deepEqual(await rest, []);
});
