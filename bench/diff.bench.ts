import { join } from "node:path";
import sharp from "sharp";
import { writeFile } from "../lib/base/mod.ts";
import { encodePng, readImage } from "../lib/image/mod.ts";
import { PACKED_SELF } from "../lib/init/install.ts";
import {
  type Benchmark,
  type Contender,
  findData,
  findProgram,
  inSequence,
  INSTALLED,
  ROOT,
  run,
  timed,
  VKGOLD,
} from "./measure.ts";

const [WIDTH, HEIGHT] = [1920, 1080];
const MODELS = [
  "WaterBottle",
  "Fox",
  "Suzanne",
  "NormalTangentTest",
  "MetalRoughSpheresNoTextures",
  "AlphaBlendModeTest",
];
const PAIRS = 50;
const [SCREENSHOTS, CHANGED] = [200, 20];

/** Whether the pixel at a place is changed. */
type Area = (x: number, y: number) => boolean;

const PATCH: Area = (x, y) => x >= 200 && x < 550 && y >= 200 && y < 450;

/** Six renders side by side, and a copy with another red in `area`, both written by libpng. */
async function writePair(folder: string, area: Area): Promise<[expected: string, actual: string]> {
  const [width, height] = [WIDTH / 3, HEIGHT / 2];
  const tiles = await Promise.all(MODELS.map(async (model, i) => ({
    input: await sharp(findData(`gltf/${model}/reference.png`)).resize(width, height, { fit: "fill" }).toBuffer(),
    left: i % 3 * width,
    top: Math.floor(i / 3) * height,
  })));
  const raw = { width: WIDTH, height: HEIGHT, channels: 4 } as const;
  const pixels = await sharp({ create: { ...raw, background: "black" } }).composite(tiles).raw().toBuffer();
  const changed = pixels.map((level, i) => i % 4 === 0 && area(i / 4 % WIDTH, i / 4 / WIDTH) ? level ^ 24 : level);
  const [expected, actual] = [join(folder, "expected.png"), join(folder, "actual.png")];
  await sharp(pixels, { raw }).png({ adaptiveFiltering: true }).toFile(expected);
  await sharp(changed, { raw }).png({ adaptiveFiltering: true }).toFile(actual);
  return [expected, actual];
}

function flip(name: string, target: number, area: Area): Benchmark {
  return {
    name,
    peer: "NVIDIA's flip",
    target,
    async prepare(folder) {
      const [expected, actual] = await writePair(folder, area);
      return [
        timed([VKGOLD, "diff", expected, actual, "--max-flip", "1"]),
        timed([findProgram("flip"), "--reference", expected, "--test", actual, "--no-error-map"]),
      ];
    },
  };
}

// Both tools have an exit code of their own for images that differ.
const ours = (...paths: string[]): Contender => timed([VKGOLD, "diff", ...paths], { codes: [1] });
const odiff = (...files: string[]): Contender =>
  timed([findProgram("odiff"), "--threshold", "0", ...files], { codes: [0, 22] });

const screenshots: Benchmark = {
  name: `test --actual on ${SCREENSHOTS} 1080p images, ${CHANGED} changed, with the HTML report`,
  peer: "odiff, once a pair, writing difference images",
  target: 0.7,
  rounds: 3,
  async prepare(folder) {
    const [expected, changed] = await writePair(folder, PATCH);
    // Goldens are ours and screenshots libpng's, so no pair can be settled by its bytes.
    const golden = await encodePng(await readImage(expected));
    const runs = Array.from({ length: SCREENSHOTS }, (_, i) => {
      const files = ["golden", "actual", "odiff"].map((side) => join(folder, side, `${i}.png`));
      writeFile(files[0], golden);
      writeFile(files[1], Deno.readFileSync(i % (SCREENSHOTS / CHANGED) === 0 ? changed : expected));
      return odiff(...files);
    });
    Deno.mkdirSync(join(folder, "odiff"));
    const test = [VKGOLD, "test", "--actual", "actual", "--max-delta", "0", "--html", "report.html"];
    return [timed(test, { cwd: folder, codes: [1] }), inSequence(runs)];
  },
};

const byNpm: Benchmark = {
  name: "diff of a small pair by npm's command",
  peer: "a clone's",
  target: 1.15,
  rounds: 31,
  async prepare(folder) {
    const tarball = join(INSTALLED, "lib", "vkgold", PACKED_SELF);
    await run([findProgram("npm"), "install", "--global", "--prefer-offline", "--prefix", folder, tarball]);
    const pair = ["triangle", "lines"].map((name) => join(ROOT, "golden", `${name}.png`));
    const diffBy = (command: string): Contender => timed([command, "diff", ...pair], { codes: [1] });
    return [diffBy(join(folder, "bin", "vkgold")), diffBy(join(ROOT, "vkgold"))];
  },
};

export default [
  byNpm,
  {
    name: "diff of two 1080p PNGs",
    peer: "odiff",
    target: 2,
    async prepare(folder) {
      const pair = await writePair(folder, PATCH);
      return [ours(...pair), odiff(...pair)];
    },
  },
  {
    name: `diff of two folders of ${PAIRS} such pairs`,
    peer: "odiff, once a pair",
    target: 0.6,
    rounds: 3,
    async prepare(folder) {
      const pair = await writePair(folder, PATCH);
      const sides = ["expected", "actual"].map((side) => join(folder, side));
      const names = Array.from({ length: PAIRS }, (_, i) => `${i}.png`);
      sides.forEach((side, i) => {
        Deno.mkdirSync(side);
        for (const name of names) Deno.copyFileSync(pair[i], join(side, name));
      });
      return [ours(...sides), inSequence(names.map((name) => odiff(...sides.map((side) => join(side, name)))))];
    },
  },
  screenshots,
  flip("FLIP at 1080p, 4% changed", 0.2, PATCH),
  flip("FLIP at 1080p, all changed", 0.8, () => true),
] satisfies Benchmark[];
