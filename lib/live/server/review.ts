/** The last run, in the HTML report's viewer. @module */
import { createHash } from "node:crypto";
import { InputError, isInside, Limiter, quote, statOf } from "../../base/mod.ts";
import {
  accept,
  acceptable,
  type Check,
  encodedImagesOf,
  htmlReport,
  keyOf,
  loadProject,
  mergeResults,
  needsOwnGolden,
  outputsId,
  type Project,
  readResults,
  type Report,
  type SavedResult,
  standingResult,
  thumbnailFor,
} from "../../harness/mod.ts";
import { HttpError } from "./http.ts";

/** A run as it was last read, with the cases that have been accepted here. */
interface Run {
  /** A digest of its report. A page names it in each request, so that what is accepted is what was looked at. */
  id: string;
  report: Report;
  saved: SavedResult[];
  /** The keys of those results. */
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
    const cases = report.cases.map((result) => ({ ...result, accepted: accepted.has(keyOf(result)) }));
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
   * driver's golden gets a golden for its own driver. `shown` picks among the results of several drivers.
   */
  async accept(files: string[], seenRun: string | null, byDriver: boolean, shown?: string[]): Promise<Accepted> {
    const { id, saved, accepted } = await this.#read();
    if (id !== seenRun) throw outdated();
    const wanted = new Set(files);
    const chosen = saved.filter(({ result }) =>
      wanted.has(result.file) && acceptable(result).length > 0 && (shown?.includes(outputsId(result)) ?? true)
    );
    const idle = wanted.difference(new Set(chosen.map(({ result }) => result.file)));
    if (idle.size > 0) throw new InputError(`${quote([...idle][0])} has no output to accept`);

    const groups = Map.groupBy(chosen, ({ result }) => byDriver && needsOwnGolden(result));
    for (const [forDriver, group] of groups) {
      // Each is tried alone, since `accept` leaves out an outdated result where it has others to write.
      for (const each of group) await accept([each], { forDriver, dryRun: true });
    }
    const answer: Accepted = { written: [], warnings: [] };
    for (const [forDriver, group] of groups) {
      const onWarning = (warning: string): void => void answer.warnings.push(warning);
      answer.written.push(...await accept(group, { forDriver, onWarning }));
    }
    for (const { result } of chosen) accepted.add(keyOf(result));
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
    // The configuration may have been edited since the server started.
    const { file } = this.project;
    const read = await readResults([results], {}, statOf(file) ? await loadProject(file) : this.project);
    const cases = read.results.map(({ result }) => result);
    this.#checkArtifacts(cases.flatMap(({ checks }) => checks));
    const id = createHash("sha256").update(JSON.stringify(cases)).digest("hex");
    const accepted = this.#run?.id === id ? this.#run.accepted : new Set<string>();
    // Accepting a result puts it out of date, but the page goes on showing it.
    const report = await mergeResults(
      read,
      (each) => accepted.has(keyOf(each.result)) ? each.result : standingResult(each),
    );
    return this.#run = { id, report, saved: read.results, accepted };
  }
}
