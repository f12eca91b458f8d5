/** The last run, in the HTML report's viewer. @module */
import { createHash } from "node:crypto";
import { InputError, isInside, quote, statOf } from "../../base/mod.ts";
import { accept, htmlReport, mergeReports, type Project, readReports, type Report } from "../../harness/mod.ts";
import { HttpError } from "./http.ts";

export class Review {
  /** The cases of one run that have been accepted here. */
  #accepted = { run: "", files: new Set<string>() };

  constructor(private readonly project: Project) {}

  /** `query` holds the ticket. */
  async page(query: string, readOnly: boolean): Promise<string> {
    const { report, run } = await this.#read();
    const cases = report.cases.map((result) => ({ ...result, accepted: this.#accepted.files.has(result.file) }));
    const acceptUrl = readOnly ? undefined : `accept${query}&run=${run}`;
    return await htmlReport({ ...report, cases }, { acceptUrl, previewUrl: `.${query}` });
  }

  /** Writes the goldens of one case, if the run is still the one that was looked at. */
  async accept(file: string, seenRun: string | null): Promise<string[]> {
    const { report, run } = await this.#read();
    if (run !== seenRun) throw new HttpError(409, "the tests have run again since; load this page again");
    const goldens = await accept(this.project, report.cases.filter((result) => result.file === file));
    if (goldens.length === 0) throw new InputError(`${quote(file)} has no output to accept`);
    this.#accepted.files.add(file);
    return goldens;
  }

  async #read(): Promise<{ report: Report; run: string }> {
    const { results } = this.project;
    if (!statOf(results)) throw new InputError("no test has run yet", { remedy: "run `vkgold test`" });
    const report = mergeReports(await readReports([results]));
    // A report may have been downloaded, and names its own images.
    const files = report.cases.flatMap(({ checks }) => checks).flatMap(({ artifacts }) =>
      Object.values(artifacts ?? {})
    );
    const stray = files.find((file) => !isInside(results, file));
    if (stray) {
      throw new InputError(`the report names ${quote(stray)}, which lies outside this folder`, { at: results });
    }
    const run = createHash("sha256").update(JSON.stringify(report)).digest("hex");
    if (run !== this.#accepted.run) this.#accepted = { run, files: new Set() };
    return { report, run };
  }
}
