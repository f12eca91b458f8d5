/** `./dev bench [PATTERN...]`: runs the benchmarks that each `*.bench.ts` exports, and prints medians and ratios. @module */
import { pathToFileURL } from "node:url";
import { note, print, styled, table } from "../cli/text/terminal.ts";
import { walkFiles } from "../lib/base/mod.ts";
import { stage } from "../tools/package/stage.ts";
import { type Benchmark, INSTALLED, Missing, type Sample } from "./measure.ts";

function median(samples: Sample[]): Sample {
  const middle = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];
  return {
    seconds: middle(samples.map(({ seconds }) => seconds)),
    mebibytes: middle(samples.map(({ mebibytes = 0 }) => mebibytes)),
  };
}

function describe({ seconds, mebibytes }: Sample): string {
  const [scale, unit] = ([[1, "s"], [1e3, "ms"], [1e6, "µs"]] as const).find(([scale]) => seconds * scale >= 1) ??
    [1e9, "ns"];
  return `${(seconds * scale).toPrecision(3)} ${unit}${mebibytes ? `, ${mebibytes.toFixed(0)} MiB` : ""}`;
}

async function measure({ prepare, rounds = 9 }: Benchmark): Promise<Sample[]> {
  await using cleanUp = new AsyncDisposableStack();
  const folder = cleanUp.adopt(Deno.makeTempDirSync(), (path) => Deno.remove(path, { recursive: true }));
  const contenders = await prepare(folder, cleanUp);
  const samples: Sample[][] = [[], []];
  for (let round = 0; round <= rounds; round++) {
    for (const [index, contender] of contenders.entries()) samples[index].push(await contender());
  }
  return samples.map((each) => median(each.slice(1)));
}

note("packaging a copy to measure");
await Deno.remove(INSTALLED, { recursive: true }).catch(() => {});
await stage(INSTALLED);

const pattern = new RegExp(Deno.args.join("|"), "i");
const rows = [["Work", "vkgold", "Peer", "", "Ratio", "Target"].map((title) => styled("bold", title))];
for (const file of walkFiles(import.meta.dirname!).filter((each) => each.endsWith(".bench.ts"))) {
  const { default: benchmarks }: { default: Benchmark[] } = await import(pathToFileURL(file).href);
  for (const benchmark of benchmarks.filter(({ name }) => pattern.test(name))) {
    const { name, peer, target } = benchmark;
    try {
      note(`measuring ${name}`);
      const [ours, theirs] = await measure(benchmark);
      const ratio = ours.seconds / theirs.seconds;
      const verdict = target === undefined ? "" : `${target}x ${ratio <= target ? "met" : styled("red", "missed")}`;
      rows.push([name, describe(ours), peer, describe(theirs), `${ratio.toPrecision(3)}x`, verdict]);
    } catch (error) {
      if (!(error instanceof Missing)) throw error;
      note(`left out: ${error.message}`);
    }
  }
}
print(table(rows));
