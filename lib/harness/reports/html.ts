/** The report as one page that needs no other file. @module */
import { readBytes } from "../../base/mod.ts";
import { htmlPage } from "./page.ts";
import { acceptable, type CaseResult, type Check, isFailure, type Report, summarize } from "./report.ts";

/** The images past this many bytes are left out, so that a browser can still open the page. */
const IMAGE_BUDGET = 150 * 2 ** 20;

export interface PageOptions {
  /** Adds an Accept button to each failure. It posts `{ "file" }` as JSON to this address, on the page's own origin. */
  acceptUrl?: string;
  /** Adds a link to the live preview. */
  previewUrl?: string;
}

/** The viewer's modules, in the order in which they need each other. */
async function loadViewer(): Promise<string[]> {
  return (await Promise.all([
    import("./viewer/pixels.js", { with: { type: "text" } }),
    import("./viewer/viewport.js", { with: { type: "text" } }),
    import("./viewer/comparison.js", { with: { type: "text" } }),
    import("./viewer/app.js", { with: { type: "text" } }),
  ])).map((module) => module.default);
}

function rank(result: CaseResult): number {
  if (isFailure(result)) return 0;
  return result.checks.some(({ status }) => status === "written") ? 1 : result.status === "skipped" ? 2 : 3;
}

/** The cases as the viewer takes them: failures first, and images as base64. */
async function viewerCases(cases: CaseResult[]): Promise<object[]> {
  let budget = IMAGE_BUDGET;
  const embed = async ({ artifacts = {}, ...check }: Check): Promise<object> => {
    const images: Record<string, string> = {};
    const absent: string[] = [];
    for (const [artifact, file] of Object.entries(artifacts).filter(([, file]) => file.endsWith(".png"))) {
      const bytes = await readBytes(file, budget).catch(() => undefined);
      if (bytes && String.fromCharCode(...bytes.subarray(1, 4)) === "PNG") {
        images[artifact] = bytes.toBase64();
        budget -= bytes.length;
      } else absent.push(file);
    }
    return { ...check, images, absent };
  };
  const shown: object[] = [];
  for (const result of cases.toSorted((a, b) => rank(a) - rank(b))) {
    const checks: object[] = [];
    for (const check of result.checks) checks.push(await embed(check));
    shown.push({ ...result, checks, acceptable: acceptable(result).length > 0 });
  }
  return shown;
}

export async function htmlReport(report: Report, links: PageOptions = {}): Promise<string> {
  const summary = summarize(report);
  const obsolete = report.pruned ? [] : report.obsolete ?? [];
  const data = { ...summary, cases: await viewerCases(report.cases), obsolete, ...links };
  return await htmlPage({ title: summary.counts, data, modules: await loadViewer(), online: Boolean(links.acceptUrl) });
}
