/** The page of `diff --html`: the HTML report of a test run, with a case for each pair of files. @module */
import { join } from "node:path";
import { writeArray } from "../lib/array/mod.ts";
import { writeFile } from "../lib/base/mod.ts";
import { type Comparable, differenceImage, type FileDiff, flipImage, type Limits } from "../lib/compare/mod.ts";
import { type CaseResult, type Check, htmlReport } from "../lib/harness/mod.ts";
import { sameSize, writePng } from "../lib/image/mod.ts";

function viewsOf([expected, actual]: NonNullable<FileDiff["values"]>, limits: Limits): Record<string, Comparable> {
  if ("dtype" in expected || "dtype" in actual) return { expected, actual };
  const views = { expected, actual, diff: differenceImage(expected, actual, limits) };
  return sameSize(expected, actual) ? { ...views, flip: flipImage(expected, actual, limits) } : views;
}

export class DiffPage implements Disposable {
  /**
   * The images are kept in this folder until the page is written, since those of many pairs would not fit in memory.
   */
  readonly #folder = Deno.makeTempDirSync({ prefix: "vkgold-" });
  readonly #started = Date.now();
  readonly #cases: CaseResult[] = [];

  constructor(private readonly limits: Limits) {}

  async add(file: string, diff: FileDiff): Promise<void> {
    const { status, message, values } = diff;
    const cause = ({ passed: undefined, failed: values ? "comparison" : "output", error: "input" } as const)[status];
    const checks = status === "failed" && values ? [await this.#checkOf(diff)] : [];
    this.#cases.push({ file, name: file, status, cause, message, checks, seconds: 0 });
  }

  async write(file: string): Promise<void> {
    const seconds = (Date.now() - this.#started) / 1000;
    const page = await htmlReport({ version: 1, cases: this.#cases, seconds, validation: false });
    writeFile(file, page);
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.#folder, { recursive: true });
  }

  async #checkOf({ message, comparison, values }: FileDiff): Promise<Check> {
    const artifacts: Record<string, string> = {};
    for (const [name, view] of Object.entries(viewsOf(values!, this.limits))) {
      const stem = join(this.#folder, `${this.#cases.length}.${name}`);
      artifacts[name] = stem + ("dtype" in view ? ".npy" : ".png");
      await ("dtype" in view ? writeArray(artifacts[name], view) : writePng(artifacts[name], view));
    }
    return { name: "", status: "different", message, comparison, artifacts };
  }
}
