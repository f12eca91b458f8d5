import assert from "node:assert/strict";
import { relative } from "node:path";
import sharp from "sharp";
import { readArray } from "../../../../lib/array/mod.ts";
import { walkFiles } from "../../../../lib/base/mod.ts";
import { loadProject } from "../../../../lib/harness/mod.ts";
import { GoldenStore } from "../../../../lib/harness/goldens/store.ts";
import { checkGlobs } from "../../../../lib/harness/project/rules.ts";
import { runOn } from "../../../../lib/harness/run.ts";
import { Pool } from "../../../../lib/harness/workers/pool.ts";
import { encodePng, pngText, readImage } from "../../../../lib/image/mod.ts";
import { tempFolder } from "../../../support/mod.ts";
import { runWith } from "../../programs/support.ts";
import { acceptIn, flat, grey, resultOf, savedReport, tempProject } from "../support.ts";

const ppm = (level) => `P3 1 1 255 ${level} ${level} ${level}\n`;
const goldensIn = (folder) => walkFiles(folder.at("golden")).map((file) => relative(folder.at("golden"), file));
const projectIn = (folder) => loadProject(folder.at("vkgold.json"));

Deno.test("test --actual", async (t) => {
  await using pool = new Pool({ jobs: 1, actual: "out" });
  const test = (folder, options, settings) => runWith(pool, folder, settings, { actual: folder.at("out"), ...options });

  await t.step("each image and array is a case, without a device; HDR keeps its range", async () => {
    const hdr = Uint8Array.of(
      ...new TextEncoder().encode("Pf\n1 1\n-1\n"),
      ...new Uint8Array(Float32Array.of(50).buffer),
    );
    using folder = tempFolder({ "out/a/b.ppm": ppm(9), "out/a/b.pfm": hdr, "out/v1.2.PPM": ppm(1), "out/log.txt": "" });
    const { report } = await test(folder, { update: "missing" });
    assert.ok(report.cases.every(({ status, device }) => status === "passed" && !device));
    assert.deepEqual(goldensIn(folder), ["a/b.npy", "a/b.png", "v1.2.png"]);
    assert.deepEqual([...(await readArray(folder.at("golden/a/b.npy"))).data], [50, 50, 50, 1]);

    folder.write("out/a/b.ppm", ppm(19));
    folder.write("out/new.ppm", ppm(5));
    const rules = [{ cases: "out/a/*.ppm", limits: { maxDelta: 10 } }];
    const { report: { cases } } = await test(folder, {}, { rules });
    assert.deepEqual(cases.map(({ status }) => status), ["passed", "passed", "failed", "passed"]);
    await acceptIn(await projectIn(folder), cases);
    assert.ok(goldensIn(folder).includes("new.png"));
    // The rule is no mistake in a run of scenes, where the folder need not exist.
    Deno.removeSync(folder.at("out"), { recursive: true });
    const project = await projectIn(folder);
    assert.deepEqual(checkGlobs(project, new GoldenStore(project), []), []);
  });

  await t.step("a plain PNG only gets a record, and any other is encoded anew", async () => {
    const image = grey(9, 64, 64);
    const [plain, dated] = [await encodePng(image), await encodePng(image, { text: { Date: "today" } })];
    const recompressed = await sharp(plain).png({ compressionLevel: 1 }).toBuffer();
    using folder = tempFolder({ "out/plain.png": recompressed, "out/dated.png": dated });
    await test(folder, { update: "missing" });
    const [copied, encoded] = ["plain", "dated"].map((name) => Deno.readFileSync(folder.at(`golden/${name}.png`)));
    assert.deepEqual(copied.subarray(0, recompressed.length - 12), new Uint8Array(recompressed.subarray(0, -12)));
    assert.deepEqual(Object.keys(pngText(encoded, "dated.png")), ["vkgold"]);
    assert.equal((await test(folder)).plain.status, "passed");

    for (const side of ["out", "golden"]) folder.write(`${side}/dated.png`, plain.subarray(0, -20));
    folder.write("out/plain.png", await encodePng(grey(19, 64, 64)));
    const { report } = await test(folder);
    assert.deepEqual(report.cases.map(({ status }) => status), ["error", "failed"]);
  });

  await t.step("a golden whose image is gone fails, recorded or not, until it is pruned", async () => {
    using folder = tempFolder({
      "out/a.ppm": ppm(1),
      "out/@x/b.ppm": ppm(2),
      "golden/copied.png": await encodePng(grey(3)),
    });
    assert.match((await test(folder, { update: "missing" })).copied.message, /its image is gone.*delete the golden/);
    for (const file of ["golden/copied.png", "out/@x/b.ppm"]) Deno.removeSync(folder.at(file));
    assert.match((await test(folder, { update: "all" }))["@x/b"].message, /golden\/@x\/b\.png: its image is gone/);
    assert.deepEqual((await test(folder, { prune: true })).report.cases.map(({ status }) => status), ["passed"]);
    assert.deepEqual(goldensIn(folder), ["a.png"]);

    Deno.removeSync(folder.at("out/a.ppm"));
    assert.equal((await test(folder, { prune: true })).a.status, "error");
    assert.deepEqual(goldensIn(folder), ["a.png"]);
  });

  await t.step("its goldens and those of scenes share a folder, and neither run touches the other's", async () => {
    using folder = tempFolder({ ...flat("sky", 0), "out/title.ppm": ppm(1), "vkgold.json": '{ "version": 1 }' });
    const project = await projectIn(folder);
    await resultOf(project, "sky", { "": grey(7), depth: grey(8) }, { update: "missing" });
    await resultOf(project, "removed", { "": grey(7) }, { update: "missing" });
    const { report } = await test(folder, { update: "missing", prune: true, strict: true });
    assert.deepEqual(report.cases.map(({ name, status }) => [name, status]), [["title", "passed"]]);
    assert.deepEqual(goldensIn(folder), ["removed.png", "sky.depth.png", "sky.png", "title.png"]);

    for (const name of ["sky.ppm", "sky.depth.ppm", "title.pgm"]) folder.write(`out/${name}`, ppm(200));
    const clashing = (await test(folder, { update: "all" })).report.cases;
    assert.ok(clashing.length === 4 && clashing.every(({ message }) => /map to the same golden/.test(message)));
    assert.equal((await readImage(folder.at("golden/sky.depth.png"))).data[0], 8);
    const title = await resultOf(project, "title", { "": grey(1) }, { update: "all" });
    assert.match(title.message, /the scene "title" and the --actual image "title" map to the same golden/);
  });

  await t.step("a new image is accepted in another checkout, but not in another project or for a driver", async () => {
    using ci = tempFolder({ "out/old.ppm": ppm(1) });
    await test(ci, { update: "missing" });
    ci.write("out/new.ppm", ppm(2));
    const { cases } = (await test(ci)).report;
    using laptop = await tempProject({ "golden/other.png": "" });
    await assert.rejects(acceptIn(laptop.project, cases), /new\.ppm is of another project/);
    laptop.write("golden/old.png", "");
    await assert.rejects(acceptIn(laptop.project, cases, { forDriver: true }), /no driver is recorded/);
    laptop.write("scenes/new.scene.json", "");
    await assert.rejects(acceptIn(laptop.project, cases), /the scene "new" map to the same golden/);
    Deno.removeSync(laptop.at("scenes/new.scene.json"));
    assert.deepEqual(await acceptIn(laptop.project, cases), [laptop.at("golden/new.png")]);
  });

  await t.step("a driver that is named has goldens and rules, and a rule that cannot be decided is named", async () => {
    using folder = tempFolder({ "out/a.ppm": ppm(10) });
    await test(folder, { update: "missing", driver: "lavapipe" });
    folder.write("out/a.ppm", ppm(20));
    const rules = [{ cases: "out/*", driver: "radv", versions: { from: "25" }, limits: { maxDelta: 10 } }];
    const run = async (options) => (await test(folder, options, { rules })).a;
    assert.equal((await run({ driver: "radv@25.1" })).status, "passed");
    assert.match((await run({ driver: "radv" })).warnings[0], /driver's version is not known/);
    assert.match((await run()).warnings[0], /rule for "radv" was not applied, since the driver is not known/);
    await run({ driver: "nvidia", update: "changed", forDriver: true });
    assert.deepEqual(goldensIn(folder), ["@nvidia/a.png", "a.png"]);
    assert.equal((await run({ driver: "nvidia" })).status, "passed");
  });

  await t.step("a rule for the images in another folder is named, and fails a strict run", async () => {
    using folder = tempFolder({ "out/ui/a.ppm": ppm(10) });
    await test(folder, { update: "missing" });
    const warnings = [];
    const rules = [{ cases: "build/ui/**", limits: { maxDelta: 0 } }];
    await test(folder, { onWarning: (text) => warnings.push(text) }, { rules });
    assert.match(warnings.join(), /the rule for "build\/ui\/\*\*" applies to no case of this run/);
    await assert.rejects(test(folder, { strict: true }, { rules }), /applies to no case/);
    await test(folder, { strict: true }, { rules: [{ cases: ["build/ui/**", "out/ui/**"] }] });
  });

  await t.step("a second suite neither replaces nor prunes the goldens of the first", async () => {
    using folder = tempFolder({ "out/a.ppm": ppm(1), "out/b.ppm": ppm(1), "world/a.ppm": ppm(90) });
    await test(folder, { update: "missing" });
    const world = await loadProject(folder.write("world.json", '{ "version": 1 }'));
    const { cases: [a] } = await runOn(pool, world, { actual: folder.at("world"), update: "all", prune: true });
    assert.match(a.message, /a.png is a golden of .*vkgold.json/);
    assert.deepEqual(await acceptIn(world, [a]), []);
    assert.deepEqual(goldensIn(folder), ["a.png", "b.png"]);
  });

  await t.step(
    "a lost image fails under a second configuration of the suite, and after its golden was moved",
    async () => {
      using folder = tempFolder({ "out/a.ppm": ppm(1), "out/b.ppm": ppm(1) });
      await test(folder, { update: "missing" });
      Deno.removeSync(folder.at("out/b.ppm"));
      const lostUnder = async (file, settings) => {
        const project = await loadProject(folder.write(file, JSON.stringify({ version: 1, ...settings })));
        const { cases } = await runOn(pool, project, { actual: folder.at("out"), prune: true });
        return cases.filter(({ message }) => /its image is gone/.test(message)).map(({ name }) => name);
      };
      assert.deepEqual(await lostUnder("ci.json"), ["b"]);
      Deno.mkdirSync(folder.at("tests"));
      Deno.renameSync(folder.at("golden"), folder.at("tests/golden"));
      const folders = { golden: "tests/golden" };
      assert.deepEqual(await lostUnder("vkgold.json", { folders }), ["b"]);
      Deno.renameSync(folder.at("tests/golden/b.png"), folder.at("tests/golden/c.png"));
      assert.deepEqual(await lostUnder("vkgold.json", { folders }), ["c"]);
    },
  );

  await t.step("one driver neither prunes the goldens nor clears the failures of another", async () => {
    using folder = tempFolder({ "out/a.ppm": ppm(1), "out/rays.ppm": ppm(1) });
    await test(folder, { driver: "nvidia", update: "missing", forDriver: true });
    Deno.removeSync(folder.at("out/rays.ppm"));
    await test(folder, { driver: "nvidia" });
    assert.equal((await test(folder, { driver: "radv", update: "missing", prune: true })).report.cases.length, 1);
    assert.deepEqual(goldensIn(folder), ["@nvidia/a.png", "@nvidia/rays.png", "a.png"]);
    const { cases } = await savedReport(await projectIn(folder));
    assert.deepEqual(cases.filter(({ status }) => status === "error").map(({ name }) => name), ["@nvidia/rays"]);
  });

  await t.step("a result outlasts its build folder, until the image of another build replaces it", async () => {
    using folder = tempFolder({ "out/a.ppm": ppm(1), "debug/a.ppm": ppm(90) });
    await test(folder, { update: "missing" });
    await test(folder, { actual: folder.at("debug") });
    Deno.removeSync(folder.at("debug"), { recursive: true });
    const statuses = async () => (await savedReport(await projectIn(folder))).cases.map(({ status }) => status);
    assert.deepEqual(await statuses(), ["failed"]);
    await test(folder, { filters: ["a"] });
    assert.deepEqual(await statuses(), ["passed"]);
  });

  await t.step("the shards of two suites must each be complete", async () => {
    using folder = tempFolder({ "out/a.ppm": ppm(1) });
    const shard = (driver, index) => test(folder, { driver, update: "missing", shard: { index, count: 2 } });
    for (const [driver, index] of [["radv", 1], ["nvidia", 1], ["nvidia", 2]]) await shard(driver, index);
    await assert.rejects(savedReport(await projectIn(folder)), /1 shard is missing: 2\/2/);
    await shard("radv", 2);
    assert.equal((await savedReport(await projectIn(folder))).cases.length, 2);
  });

  await t.step("a shard from before its image changed fails the merged report", async () => {
    using folder = tempFolder({ "out/a.ppm": ppm(1), "out/b.ppm": ppm(1) });
    for (const index of [1, 2]) await test(folder, { update: "missing", shard: { index, count: 2 } });
    folder.write("out/a.ppm", ppm(90));
    const { cases } = await savedReport(await projectIn(folder));
    assert.deepEqual(cases.map(({ status, cause }) => [status, cause]), [["failed", "outdated"], [
      "passed",
      undefined,
    ]]);
  });

  await t.step("a folder that is absent, empty or the goldens' own is an error, as is a damaged image", async () => {
    using folder = tempFolder();
    await assert.rejects(test(folder), /no such folder/);
    folder.write("out/log.txt", "");
    await assert.rejects(test(folder), /no image found/);
    folder.write("out/cut.ppm", "P6 9 9 255\n");
    assert.equal((await test(folder, { update: "all" })).cut.status, "error");
    folder.write("golden/a.png", "");
    await assert.rejects(test(folder, { actual: folder.at("golden") }), /the goldens themselves/);
  });
});
