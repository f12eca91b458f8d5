/** The last run, in the HTML report's viewer. @module */
import { createHash } from "node:crypto";
import { InputError, isInside, Limiter, quote, statOf } from "../../base/mod.ts";
import {
  accept,
  acceptable,
  type Check,
  encodedImagesOf,
  htmlReport,
  mergeReports,
  needsOwnGolden,
  type Project,
  readReports,
  type Report,
  thumbnailFor,
} from "../../harness/mod.ts";
import { HttpError } from "./http.ts";

/** A run as it was last read, with the cases that have been accepted here. */
interface Run {
  /** A digest of its report. A page names it in each request, so that what is accepted is what was looked at. */
  id: string;
  report: Report;
  accepted: Set<string>;
}

interface Accepted {
  /** The goldens' paths. */
  written: string[];
  warnings: string[];
}

const outdated = (): HttpError => new HttpError(409, "the tests have run again since; load this page again");

export class Review {
  #run?: Run;
  /** An overview asks for all its thumbnails at once, and each takes two decoded images. */
  readonly #decoding = new Limiter(2);

  constructor(private readonly project: Project) {}

  async page(ticket: string | undefined, readOnly: boolean): Promise<string> {
    const { id, report, accepted } = await this.#read();
    const cases = report.cases.map((result) => ({ ...result, accepted: accepted.has(result.file) }));
    const query = ticket ? `ticket=${ticket}&run=${id}` : `run=${id}`;
    return await htmlReport({ ...report, cases }, {
      acceptUrl: readOnly ? undefined : `accept?${query}`,
      imagesUrl: `images?${query}`,
      previewUrl: ticket ? `.?ticket=${ticket}` : ".",
    });
  }

  /** A check's thumbnail as a PNG, or else all its images. The query names it by its place in the report. */
  async images(query: URLSearchParams): Promise<Uint8Array | Record<string, string>> {
    const { id, report } = this.#run ?? await this.#read();
    if (id !== query.get("run")) throw outdated();
    const check = report.cases[Number(query.get("case"))]?.checks[Number(query.get("check"))];
    if (check) this.#checkArtifacts([check]);
    const read = query.has("thumbnail") ? thumbnailFor : encodedImagesOf;
    const images = check &&
      await this.#decoding.run<Uint8Array | Record<string, string> | undefined>(() => read(check));
    if (!images) throw new HttpError(404, "there is no such image");
    return images;
  }

  /**
   * Writes the goldens of these cases, or none if one is refused. With `byDriver`, a case that failed against another
   * driver's golden gets a golden for its own driver.
   */
  async accept(files: string[], seenRun: string | null, byDriver: boolean): Promise<Accepted> {
    const { id, report, accepted } = await this.#read();
    if (id !== seenRun) throw outdated();
    const wanted = new Set(files);
    const results = report.cases.filter((result) => wanted.has(result.file) && acceptable(result).length > 0);
    const idle = wanted.difference(new Set(results.map(({ file }) => file)));
    if (idle.size > 0) throw new InputError(`${quote([...idle][0])} has no output to accept`);

    const groups = Map.groupBy(results, (result) => byDriver && needsOwnGolden(result));
    for (const [forDriver, group] of groups) await accept(this.project, group, { forDriver, dryRun: true });
    const answer: Accepted = { written: [], warnings: [] };
    for (const [forDriver, group] of groups) {
      const onWarning = (warning: string): void => void answer.warnings.push(warning);
      answer.written.push(...await accept(this.project, group, { forDriver, onWarning }));
    }
    for (const file of files) accepted.add(file);
    return answer;
  }

  /** A report may have been downloaded, and names its own images. */
  #checkArtifacts(checks: Check[]): void {
    const { results } = this.project;
    const stray = checks.flatMap(({ artifacts = {} }) => Object.values(artifacts)).find((file) =>
      !isInside(results, file)
    );
    if (!stray) return;
    throw new InputError(`the report names ${quote(stray)}, which lies outside this folder`, { at: results });
  }

  async #read(): Promise<Run> {
    const { results } = this.project;
    if (!statOf(results)) throw new InputError("no test has run yet", { remedy: "run `vkgold test`" });
    const report = mergeReports(await readReports([results]));
    this.#checkArtifacts(report.cases.flatMap(({ checks }) => checks));
    const id = createHash("sha256").update(JSON.stringify(report)).digest("hex");
    return this.#run = this.#run?.id === id ? this.#run : { id, report, accepted: new Set() };
  }
}
