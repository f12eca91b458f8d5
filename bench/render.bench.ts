import { join } from "node:path";
import { readText, writeFile } from "../lib/base/mod.ts";
import {
  type Benchmark,
  type Contender,
  findData,
  findProgram,
  inSequence,
  startDisplay,
  timed,
  VKGOLD,
} from "./measure.ts";

function ours(inputs: string[], output: string, size: string): Contender {
  return timed([VKGOLD, "render", ...inputs, "-o", output, "--size", size, "--samples", "1"]);
}

function f3d(model: string, folder: string, side: number, env: Record<string, string>): Contender {
  const output = join(folder, "f3d.png");
  return timed([findProgram("f3d"), model, "--dry-run", `--output=${output}`, `--resolution=${side},${side}`], { env });
}

/** Writes a wavy sheet of quads, without normals, and returns its path. */
function writeGrid(folder: string, side: number): string {
  const rows = (count: number, line: (x: number, y: number) => string): string[] =>
    Array.from({ length: count }, (_, y) => Array.from({ length: count }, (_, x) => line(x, y)).join(""));
  const vertices = rows(side + 1, (x, y) => {
    const point = [2 * x / side - 1, 2 * y / side - 1, 0.1 * Math.sin(x / 50) * Math.cos(y / 50)];
    return `v ${point.map((value) => value.toFixed(6)).join(" ")}\n`;
  });
  const faces = rows(side, (x, y) => {
    const first = y * (side + 1) + x + 1;
    return `f ${first} ${first + 1} ${first + side + 2} ${first + side + 1}\n`;
  });
  const file = join(folder, "grid.obj");
  writeFile(file, [...vertices, ...faces].join(""));
  return file;
}

function oneModel(name: string, target: number, modelIn: (folder: string) => string): Benchmark {
  return {
    name: `render: ${name} at 1024x1024`,
    peer: "f3d",
    target,
    async prepare(folder, cleanUp): Promise<[Contender, Contender]> {
      const model = modelIn(folder);
      return [
        ours([model], join(folder, "ours.png"), "1024x1024"),
        f3d(model, folder, 1024, await startDisplay(cleanUp)),
      ];
    },
  };
}

const allModels: Benchmark = {
  name: "render: all sample models at 256x256",
  peer: "f3d, once a model that it can open",
  target: 0.2,
  rounds: 3,
  async prepare(folder, cleanUp): Promise<[Contender, Contender]> {
    const cases: { model: string }[] = JSON.parse(await readText(findData("gltf/cases.json")));
    const models = cases.map(({ model }) => findData(`gltf/${model}`));
    const env = await startDisplay(cleanUp);
    const runs: Contender[] = [];
    for (const run of models.map((model) => f3d(model, folder, 256, env))) {
      await run().then(() => runs.push(run), () => {});
    }
    return [ours(models, join(folder, "ours"), "256x256"), inSequence(runs)];
  },
};

/** Ours on much work against ours on little: the ratio of the times should stay below that of the work. */
function growth(name: string, peer: string, factor: number, sceneOf: (amount: number) => object): Benchmark {
  return {
    name: `render growth: ${name}`,
    peer,
    target: factor,
    rounds: 3,
    prepare(folder): Promise<[Contender, Contender]> {
      const [much, little] = [factor, 1].map((amount) => {
        const file = join(folder, `${amount}.scene.json`);
        writeFile(file, JSON.stringify({ version: 1, size: 1024, samples: 1, ...sceneOf(amount) }));
        return timed([VKGOLD, "render", file, "-o", join(folder, "out.png")]);
      });
      return Promise.resolve([much, little]);
    },
  };
}

const cubeAt = (i: number): object => ({
  mesh: "cube",
  position: [i % 100, 0, Math.floor(i / 100)],
  scale: 0.8,
  material: { color: [i % 7 / 7, i % 11 / 11, i % 13 / 13] },
});

export default [
  oneModel("WaterBottle", 0.5, () => findData("gltf/WaterBottle/WaterBottle.gltf")),
  oneModel("Box", 0.6, () => findData("gltf/Box/Box.glb")),
  { ...oneModel("an OBJ of 1000x1000 quads", 0.8, (folder) => writeGrid(folder, 1000)), rounds: 3 },
  allModels,
  growth("1,000,000 triangles", "100,000 triangles", 10, (amount) => ({
    nodes: [{ mesh: { type: "sphere", segments: Math.round(Math.sqrt(amount * 100_000)) } }],
  })),
  growth("10,000 nodes, each with its material", "1,000 nodes", 10, (amount) => ({
    nodes: Array.from({ length: amount * 1000 }, (_, i) => cubeAt(i)),
  })),
  growth(
    "4096x4096 pixels",
    "1024x1024 pixels",
    16,
    (amount) => ({ size: 1024 * Math.sqrt(amount), nodes: [{ mesh: "torus" }] }),
  ),
] satisfies Benchmark[];
