import assert from "node:assert/strict";
import { encodeNpy, numericArray } from "../../lib/array/mod.ts";
import { encodePng, readImage } from "../../lib/image/mod.ts";
import { altered, flat, noise, picture } from "../lib/image/support.ts";
import { assertRefused, tempFolder, vkgold } from "../support/mod.ts";

const grey = flat(8, 8, [100, 100, 100]);
const [GREY, SPOTTED] = [await encodePng(grey), await encodePng(altered(grey, [2, 1, [103]]))];
const floats = (...values) => encodeNpy(numericArray(Float32Array.from(values)));

const diff = (folder, line) => vkgold(["diff", ...line.split(" ")], { cwd: folder.path });
const report = (folder) => JSON.parse(Deno.readTextFileSync(folder.at("report.json")));

Deno.test("diff of two images gives its verdict as words, exit code, JSON and pictures", async () => {
  using folder = tempFolder({ "a.png": GREY, "b.png": SPOTTED });
  const { code, out } = await diff(folder, "a.png b.png --max-flip 0 -o d.png --flip-map f.png --json report.json");
  assert.match(out, /^failed: 1 pixel \(1.57%\) differs\. The worst, at \(2, 1\), is off by 3 levels/);
  const { version, passed, pixels, flip } = report(folder);
  assert.deepEqual([code, version, passed, pixels.different], [1, 1, false, 1]);
  assert.ok(0 < flip.mean && flip.mean < flip.max);
  assert.deepEqual([...(await readImage(folder.at("d.png"))).data.subarray(40, 43)], [230, 0, 0]);
  assert.equal((await readImage(folder.at("f.png"))).width, 8);
  for (
    const limit of [
      "--max-delta 3",
      "--max-pixels 2%",
      "--ignore 7,7,1,1 --ignore 2,1,1,1",
      "--max-shift 1 --max-cluster 1",
    ]
  ) {
    assert.equal((await diff(folder, `a.png b.png ${limit}`)).code, 0, limit);
  }
});

Deno.test("diff of two arrays has limits of its own", async () => {
  using folder = tempFolder({ "a.npy": floats(1, 2), "b.NPY": floats(1, 2.5) });
  const { code, out } = await diff(folder, "a.npy b.NPY --max-delta 255");
  assert.match(out, /at \[1\]: expected 2, got 2.5/);
  assert.equal(code, 1);
  assert.equal((await diff(folder, "a.npy b.NPY --max-absolute 0.5")).code, 0);
});

Deno.test("diff of two folders goes through all files, and one on a single side fails", async () => {
  const next = noise(256);
  const large = await encodePng(picture(200, 200, () => [next(), next(), next()]));
  using folder = tempFolder({
    ...{ "e/large.png": large, "e/sub/spot.png": GREY, "e/x.npy": floats(1), "e/é.png": GREY, "e/old.png": GREY },
    ...{
      "a/large.png": large,
      "a/sub/spot.png": SPOTTED,
      "a/x.npy": floats(1),
      "a/e\u0301.png": GREY,
      "a/new.png": GREY,
    },
    "a/notes.txt": "not compared",
  });
  const { code, out } = await diff(folder, "e a -o out --json report.json");
  assert.deepEqual(report(folder).files.map(({ file, status }) => `${file} ${status}`), [
    "large.png passed",
    "new.png failed",
    "old.png failed",
    "sub/spot.png failed",
    "x.npy passed",
    "é.png passed",
  ]);
  assert.match(out, /new.png: It is missing from e\.\n.*old.png: It is missing from a\.\n.*\n3 passed, 3 failed\n$/);
  assert.equal(code, 1);
  assert.equal((await readImage(folder.at("out/sub/spot.png"))).height, 8);

  folder.write("a/large.png", large.subarray(0, -1));
  const damaged = await diff(folder, "e a");
  assert.match(damaged.out, /^error: large.png: .*cut short[^]*2 passed, 3 failed, 1 error\n$/);
  assert.equal(damaged.code, 2);
});

Deno.test("diff of two folders compares every format, HDR as floats, and names what it leaves out", async () => {
  const pfm = (level) =>
    Uint8Array.from([...new TextEncoder().encode("Pf 1 1 -1\n"), ...new Uint8Array(Float32Array.of(level).buffer)]);
  using folder = tempFolder({
    ...{ "e/a.ppm": "P3 1 1 255 255 0 0", "e/sun.pfm": pfm(50), "e/sky.pfm": pfm(2), "e/only.pgm": "P2 1 1 1 0" },
    ...{
      "a/a.ppm": "P3 1 1 255 0 0 255",
      "a/sun.pfm": pfm(60),
      "a/sky.pfm": pfm(2.5),
      "a/b.gif": "GIF89a",
      "a/run.log": "",
    },
  });
  const { code, out, err } = await diff(folder, "e a --max-absolute 1 -o out --json report.json");
  assert.match(
    out,
    /^failed: a.ppm: .*\n.*only.pgm: It is missing.*\n.*sun.pfm: .*expected 50, got 60.*\n1 passed, 3 failed, 1 left out\n$/,
  );
  assert.match(err, /^warning: a\/b.gif is left out.*\nwarning: a.ppm: --max-absolute cannot apply to an image.*\n$/);
  assert.deepEqual([code, report(folder).leftOut], [1, ["a/b.gif"]]);
  assert.deepEqual([...(await readImage(folder.at("out/sun.pfm.png"))).data], [230, 0, 0, 255]);
});

Deno.test("diff refuses what it cannot compare, and never writes over its inputs", async () => {
  using folder = tempFolder({ "e/a.png": GREY, "a/b.png": GREY, "a.npy": floats(1) });
  assertRefused(await diff(folder, "e a"), 2, /no image or .npy file of the same name/);
  assertRefused(await diff(folder, "e absent --json report.json"), 2, /absent: cannot list/);
  assert.equal(report(folder).status, "error");
  assertRefused(await diff(folder, "e a.npy"), 2, /only e is a folder/);
  assertRefused(await diff(folder, "e/a.png a.npy"), 2, /only one of .* is an array/);
  assertRefused(await diff(folder, "e/a.png a/b.png --max-pixels 101%"), 2, /a share such as 0.5%/);
  assertRefused(await diff(folder, "e/a.png a/b.png -o ./e/a.png"), 2, /would change e\/a.png/);
  assertRefused(await diff(folder, "e e -o e/out"), 2, /would change e/);
});

Deno.test("bad usage leaves no green JSON report behind, and touches no other file", async () => {
  using folder = tempFolder({ "a.pgm": "P2 1 1 255 9", "mine.json": "{}" });
  const diff = (...args) => vkgold(["diff", ...args], { cwd: folder.path });
  const statusOf = () => JSON.parse(Deno.readTextFileSync(folder.at("diff.json"))).status;
  for (const mistake of [["a.pgm", "a.pgm", "--max-delta", "x"], ["a.pgm", "."]]) {
    await diff("a.pgm", "a.pgm", "--json", "diff.json");
    assert.equal(statusOf(), "passed");
    assert.equal((await diff("--json", "diff.json", ...mistake)).code, 2);
    assert.equal(statusOf(), "error");
  }
  await diff("--json", "mine.json");
  assert.equal(Deno.readTextFileSync(folder.at("mine.json")), "{}");
});
