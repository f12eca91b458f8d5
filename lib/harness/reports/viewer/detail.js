// One case: its verdict, its messages, and the comparison of each output.
import { acceptCases, canAccept } from "./accept.js";
import { labelOf, linkTo, toneOf } from "./cases.js";
import { comparisonOf } from "./comparison.js";
import { attachment, button, clamp, data, element, fill, pathText } from "./dom.js";

const noteOf = (text, tone) => text && element("pre", { className: `note ${tone}` }, text);

function notesOn(result) {
  const { message, warnings = [], reply, checks } = result;
  const goldens = checks.filter(({ status }) => status === "matched" || status === "written")
    .map(({ golden, status }) => `${status === "written" ? "Wrote" : "Matches"} ${golden}`);
  return [
    reply && noteOf(reply.text, reply.tone),
    noteOf(message, result.status),
    noteOf(warnings.join("\n"), "skipped"),
    !message && noteOf(goldens.join("\n") || "Every expectation holds.", "passed"),
  ];
}

/** The message of a text output, with its changed lines in colour. */
function changedLines(text) {
  const toneOfLine = (line) => ({ "- ": "failed", "+ ": "passed" })[line.slice(0, 2)] ?? "";
  const lines = text.split("\n").map((line) => element("div", { className: toneOfLine(line) }, line));
  return element("pre", { className: "lines" }, lines);
}

/** The comparison of an output, or what stands in its place, and what each key does there. */
async function viewOfOutput({ attached, url, file, comparison, isOfRuns, text }) {
  const instead = (text) => ({ node: element("p", { className: "empty" }, text), keys: {} });
  if (text) return { node: changedLines(text), keys: {} };
  if (!file) return instead("This pass matches its golden.");
  if (!url && attached === undefined) {
    return instead(`${file} is not in this page; \`vkgold serve\` shows every image.`);
  }
  const response = url && await fetch(url).catch(() => undefined);
  if (url && !response?.ok) return instead(await response?.text() ?? "The server does not answer.");
  const images = await (url ? response.json() : attachment(attached));
  if (!images.actual) return instead(`This output is an array: ${file}`);
  const isPreview = file.endsWith(".npy");
  return await comparisonOf({ images, comparison, isPreview, isOfRuns }).catch(() =>
    instead("These images are damaged.")
  );
}

export class Detail {
  node = element("section", { className: "detail" });
  /** What each key does to the comparison that is shown. */
  keys = {};
  #result;
  #output = 0;
  #onChange;

  /** `onChange` is called when the case has been accepted, or the server has refused that. */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  async show(result, index = result === this.#result ? this.#output : result.worst ?? 0) {
    const { outputs } = result;
    [this.#result, this.#output, this.keys] = [result, clamp(index, 0, outputs.length - 1), {}];
    const tab = ({ name, status }, i) =>
      button(name || "main image", () => this.show(result, i), { pressed: i === this.#output, className: status });
    const tabs = (outputs.length > 1 || outputs[0]?.name) &&
      element("div", { className: "group tabs" }, outputs.map(tab));
    const slot = element("div");
    fill(this.node, this.#heading(), notesOn(result), tabs, slot);
    this.node.querySelector(".tabs [aria-pressed=true]")?.scrollIntoView({ block: "nearest" });
    if (outputs.length === 0) return;
    const { node, keys } = await viewOfOutput(outputs[this.#output]);
    // Another case may have been chosen meanwhile.
    if (!slot.isConnected) return;
    slot.replaceWith(node);
    this.keys = keys;
  }

  stepOutput(step) {
    this.show(this.#result, this.#output + step);
  }

  async accept() {
    const result = this.#result;
    if (!data.acceptUrl || !canAccept(result)) return;
    result.reply = await acceptCases([result]);
    this.#onChange();
  }

  #heading() {
    const result = this.#result;
    const { file, seconds, device, forDriver } = result;
    const facts = [`${seconds.toFixed(2)} s`, device && `${device.name}, ${device.driver} ${device.driverVersion}`];
    const title = element(
      "h2",
      {},
      element("a", { href: linkTo(result), title: "A link to this case" }, pathText(file)),
    );
    const label = forDriver ? `Accept for ${device.driver}` : "Accept";
    return element(
      "div",
      { className: "heading" },
      element("span", { className: `badge ${toneOf(result)}` }, labelOf(result)),
      element("div", {}, title, element("p", {}, facts.filter(Boolean).join(" · "))),
      data.acceptUrl && canAccept(result) && button(label, () => this.accept(), { key: "A", className: "accept" }),
    );
  }
}
