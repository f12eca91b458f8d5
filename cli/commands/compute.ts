import { formatElement, type NumericArray } from "../../lib/array/mod.ts";
import { InputError, LIMITS, plural, quote } from "../../lib/base/mod.ts";
import { type Counts, runOnFiles } from "../../lib/compute/mod.ts";
import { compileShader } from "../../lib/shader/mod.ts";
import { assignment, command, count, repeatable, value } from "../args.ts";
import { GPU_OPTIONS, TIMEOUT_OPTIONS } from "../options/gpu.ts";
import { printOptionsFor } from "../options/printf.ts";
import { parseSetValue } from "../options/set.ts";
import { compileOptionsOf, SHADER_OPTIONS } from "../options/shader.ts";
import { print, warn } from "../text/terminal.ts";

/** How many numbers are shown from each end of a long result. */
const SHOWN = 8;

function parseThreads(text: string): Counts | undefined {
  const [x, y, z] = text.split(/[,x]/).map(Number);
  if (!/^[1-9]\d*([,x][1-9]\d*){0,2}$/.test(text)) return undefined;
  return z ? [x, y, z] : y ? [x, y] : x;
}

function parseAlloc([name, text]: [string, string]): [string, number | [number, number]] {
  const [, width, height] = /^([1-9]\d*)(?:x([1-9]\d*))?$/.exec(text) ?? [];
  if (!width) throw new InputError(`--alloc ${name} takes a count of 1 or more, or WxH, not ${quote(text)}`);
  return [name, height ? [Number(width), Number(height)] : Number(width)];
}

function parseSet([name, text]: [string, string]): [string, (number | bigint)[]] {
  const values = parseSetValue(text);
  if (!values) throw new InputError(`--set ${name} takes numbers with commas between, not ${quote(text)}`);
  return [name, values.map((value) => typeof value === "boolean" ? Number(value) : value)];
}

function summary(name: string, { dtype, shape, data }: NumericArray): string {
  const numbers = (start: number, end?: number): string =>
    [...data.subarray(start, end)].map((each) => formatElement(each, dtype)).join(", ");
  const shown = data.length > 2 * SHOWN ? `${numbers(0, SHOWN)}, ..., ${numbers(-SHOWN)}` : numbers(0);
  return `${name}: ${dtype} [${shape.join(", ")}] = ${shown}`;
}

function timing(times: number[], device: string): string {
  const sorted = times.toSorted((a, b) => a - b).map((time) => `${Number(time.toPrecision(3))} ms`);
  const spread = `median ${sorted[sorted.length >> 1]}, least ${sorted[0]}, most ${sorted.at(-1)}`;
  return `GPU time of ${plural(times.length, "run")} on ${device}: ${spread}`;
}

export default command({
  operands: "SHADER",
  description: "Runs a compute shader once on files: .npy, .csv, .json, raw .bin, or images.\n" +
    "NAME is a block, instance or member name in the shader. If nothing is saved, the results are printed.",
  options: {
    bind: repeatable(assignment("NAME=FILE", "Load a buffer or image from a file")),
    alloc: repeatable(assignment("NAME=COUNT", "Allocate COUNT zeroed elements, or WxH pixels")),
    set: repeatable(assignment("NAME=VALUE", "Set a uniform, push or specialization constant; a vector is 1,2,3")),
    threads: value("X[,Y,Z]", "Invocations; by default one per element of the largest input or output", parseThreads),
    save: repeatable(assignment("NAME=FILE", "Write a buffer or image to a file afterwards")),
    repeat: count("Time N more runs on the GPU, each from the same data", LIMITS.repeats),
    ...SHADER_OPTIONS,
    ...GPU_OPTIONS,
    ...TIMEOUT_OPTIONS,
  },
  examples: [
    "vkgold compute saxpy.comp --bind x=x.csv --bind y=y.npy --set a=2 --save y=result.npy",
    "vkgold compute reduction.comp --bind values=data.npy --alloc sums=8 --threads 1024 --repeat 100",
    "vkgold compute blur.comp --bind source=in.png --alloc target=640x480 --set direction=1,0 --save target=out.png",
  ],
  supervision: (_operands, { timeout }) => ({ timeout }),
  async run([file], options) {
    const { bind, save, threads, repeat, device, validation } = options;
    const [alloc, set] = [options.alloc.map(parseAlloc), options.set.map(parseSet)];
    const shader = await compileShader(file, { ...compileOptionsOf(options), stage: "compute" });
    shader.warnings.forEach(warn);
    const deviceOptions = { device, validation, ...printOptionsFor([shader], validation) };
    const result = await runOnFiles(shader, { bind, alloc, set, save, threads, repeat }, deviceOptions);
    for (const [name, array] of save.length === 0 ? result.outputs() : []) print(summary(name, array));
    if (repeat) print(timing(result.times, result.device));
    return 0;
  },
});
