// The life of a known validation message, under the real layer.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { statOf } from "../../lib/base/mod.ts";
import { loadProject, summarize } from "../../lib/harness/mod.ts";
import { runOn } from "../../lib/harness/run.ts";
import { Pool } from "../../lib/harness/workers/pool.ts";
import { assertRefused, ROOT, run, tempFolder, vkgold } from "../support/mod.ts";

const USAGE = "VUID-vkCmdFillBuffer-dstBuffer-00029";
const HAZARD = "SYNC-HAZARD-WRITE-AFTER-WRITE vkCmdFillBuffer";

const keysIn = (file) => Deno.readTextFileSync(file).split("\n").slice(1, -1);

async function testIn(pool, folder, options) {
  return await runOn(pool, await loadProject(folder.at("vkgold.json")), { strict: true, ...options });
}

Deno.test("a program's known messages", async (t) => {
  const programs = [{ name: "old", command: ["sh", "-c", "./sloppy $0/a.ppm $(cat mistakes)", "{out}"] }];
  const files = { "vkgold.json": JSON.stringify({ version: 1, programs }), "mistakes": "usage" };
  using folder = tempFolder(files);
  const source = join(ROOT, "tests", "lib", "programs", "sloppy.c");
  assert.equal((await run("cc", [source, "-o", folder.at("sloppy"), "-lvulkan"])).code, 0);
  await using pool = new Pool({ jobs: 1 });
  const list = folder.at("golden/old.messages.txt");
  const accept = (...args) => vkgold(["accept", ...args], { cwd: folder.path });

  await t.step("neither --update nor a plain accept makes a message known", async () => {
    const [{ cause, message }] = (await testIn(pool, folder, { update: "all" })).cases;
    assert.equal(cause, "validation");
    assert.match(message, /`vkgold accept --messages`/);
    assert.match((await accept()).err, /cannot fix 1 failure.*accept --messages/);
    assert.match((await accept("--messages", "--dry-run")).out, new RegExp(`^would change .*\n  \\+ ${USAGE}\n$`));
    assertRefused(await accept("--prune"), 2, /--prune needs --messages/);
    assert.equal(statOf(folder.at("golden")), undefined);
  });

  await t.step("the results of another checkout serve, unless its entry was another", async () => {
    using desk = tempFolder(files);
    cpSync(folder.at("results"), desk.at("download"), { recursive: true });
    assert.equal((await vkgold(["accept", "download", "--messages"], { cwd: desk.path })).code, 0);
    cpSync(desk.at("golden"), folder.at("golden"), { recursive: true });
    assert.deepEqual(keysIn(list), [USAGE]);

    Deno.removeSync(desk.at("golden/old.messages.txt"));
    desk.write("vkgold.json", files["vkgold.json"].replace("a.ppm", "b.ppm"));
    assertRefused(await vkgold(["accept", "download", "--messages"], { cwd: desk.path }), 2, /out of date/);
  });

  await t.step("the case then passes, gets its golden, and is counted", async () => {
    const report = await testIn(pool, folder, { update: "missing", prune: true });
    assert.equal(summarize(report).counts, "1 passed, 1 golden written, 1 known validation message");
    assert.deepEqual([report.obsolete, report.unchecked, report.cases[0].warnings], [[], [], undefined]);
  });

  await t.step("a new message fails it, and is the one that is shown", async () => {
    folder.write("mistakes", "usage refill");
    const [{ message, messageKeys }] = (await testIn(pool, folder)).cases;
    assert.deepEqual(messageKeys, { new: [HAZARD], known: [USAGE], gone: [] });
    assert.match(message, /^the program got 1 validation message\n.*\n.*SYNC-HAZARD/);
    assert.doesNotMatch(message, /00029/);
    await accept("--messages");
    assert.deepEqual(keysIn(list), [HAZARD, USAGE]);
  });

  await t.step("one that no longer occurs is named, and dropped only on request", async () => {
    folder.write("mistakes", "refill");
    folder.write("golden/old.messages.txt", Deno.readTextFileSync(list).replaceAll("\n", "\r\n"));
    const [unvalidated] = (await testIn(pool, folder, { validation: false })).cases;
    assert.deepEqual([unvalidated.status, unvalidated.messageKeys], ["passed", undefined]);
    const [{ status, warnings }] = (await testIn(pool, folder)).cases;
    assert.equal(status, "passed");
    assert.match(warnings.join(), new RegExp(`^1 known message did not occur \\(${USAGE}\\)`));
    assert.equal((await accept("--messages")).out, "");
    await accept("--messages", "--prune");
    assert.deepEqual(keysIn(list), [HAZARD]);
  });

  await t.step("the summary claims validation only for the cases that had it", async () => {
    const bare = { ...programs[0], name: "bare", validation: false };
    folder.write("vkgold.json", JSON.stringify({ version: 1, programs: [...programs, bare] }));
    assert.match(summarize(await testIn(pool, folder)).setting, /validation on except in 1 case$/);
    assert.match(summarize(await testIn(pool, folder, { filters: ["bare"] })).setting, /validation off$/);
  });
});

/** It uses a feature that it does not ask for. lavapipe runs it all the same. */
const script = (expected) =>
  `#!amber
SHADER compute kernel GLSL
#version 450
layout(binding = 0) buffer Out { int value; };
void main() { value = int(double(value) + 2.0lf); }
END
BUFFER out DATA_TYPE int32 DATA 5 END
PIPELINE compute pipeline
  ATTACH kernel
  BIND BUFFER out AS storage DESCRIPTOR_SET 0 BINDING 0
END
RUN pipeline 1 1 1
EXPECT out IDX 0 EQ ${expected}
`;

Deno.test("a script runs on past its known message, which another case does not inherit", async () => {
  const scripts = { "scenes/a.amber": script(7), "scenes/b.amber": script(7), "scenes/c.amber": script(8) };
  using folder = tempFolder({ "vkgold.json": '{ "version": 1 }', ...scripts });
  await using pool = new Pool({ jobs: 1 });
  const causes = async () => (await testIn(pool, folder)).cases.map(({ status, cause }) => cause ?? status);
  await testIn(pool, folder, { filters: ["a.amber", "c.amber"] });
  assert.equal((await vkgold(["accept", "--messages"], { cwd: folder.path })).code, 0);
  assert.deepEqual(await causes(), ["passed", "validation", "comparison"]);
});
