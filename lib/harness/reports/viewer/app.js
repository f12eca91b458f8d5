import { comparisonOf } from "./comparison.js";
import { button, clamp, data, element, fill, header, hints, link, post } from "./dom.js";

const SHORTCUTS = [["J K", "case"], ["[ ]", "output"], ["/", "filter"], ["+ −", "zoom"], ["←↑↓→", "pixel"]];

const state = { status: undefined, current: undefined, check: 0, keys: {} };
const search = element("input", { type: "search", placeholder: "Filter cases", "aria-label": "Filter cases" });
const [chips, list, main] = [element("div", { className: "chips" }), element("nav"), element("main")];

const toneOf = (result) => result.accepted ? "passed" : result.status;
const withImages = (result) => result.checks.filter(({ images }) => images.actual);

function visibleCases() {
  const words = search.value.toLowerCase().split(/\s+/);
  return data.cases.filter(({ file, status, message = "" }) =>
    (!state.status || status === state.status) &&
    words.every((word) => `${file} ${message}`.toLowerCase().includes(word))
  );
}

function showChips() {
  const chip = (status) => {
    const { length } = data.cases.filter((result) => result.status === status);
    const toggle = () => {
      state.status = state.status === status ? undefined : status;
      showList();
    };
    return length > 0 && button(`${length} ${status}`, toggle, { pressed: state.status === status, className: status });
  };
  fill(chips, ["failed", "error", "skipped", "passed"].map(chip));
}

function showList() {
  const cases = visibleCases();
  for (const result of cases) {
    result.row ??= button(element("span", {}, result.file), () => select(result), { className: toneOf(result) });
  }
  showChips();
  fill(list, cases.map(({ row }) => row));
  if (!cases.includes(state.current)) select(cases[0]);
}

async function acceptCase(result) {
  try {
    await post(data.acceptUrl, { file: result.file });
    Object.assign(result, { accepted: true, refusal: undefined });
    result.row.className = toneOf(result);
  } catch (error) {
    result.refusal = `Not accepted: ${error.message}`;
  }
  if (state.current === result) select(result, state.check);
}

const canAccept = (result) => data.acceptUrl && result.acceptable && !result.accepted;

function heading(result) {
  const { file, status, cause, seconds, device, accepted, checks } = result;
  const written = checks.some((check) => check.status === "written");
  const label = accepted
    ? "accepted"
    : cause === "expected-failure"
    ? "expected failure"
    : written
    ? "updated"
    : status;
  const facts = [`${seconds.toFixed(2)} s`, device && `${device.name}, ${device.driver} ${device.driverVersion}`];
  return element(
    "div",
    { className: "heading" },
    element("span", { className: `badge ${toneOf(result)}` }, label),
    element("div", {}, element("h2", {}, file), element("p", {}, facts.filter(Boolean).join(" · "))),
    canAccept(result) && button("Accept", () => acceptCase(result), { key: "A", className: "accept" }),
  );
}

function notesOn(result) {
  const { message, warnings = [], refusal, checks } = result;
  const note = (text, tone) => text && element("pre", { className: `note ${tone}` }, text);
  const goldens = checks.filter(({ status }) => status === "matched" || status === "written")
    .map(({ golden, status }) => `${status === "written" ? "Wrote" : "Matches"} ${golden}`);
  const absent = checks.flatMap((check) => check.absent).map((file) => `${file} could not be put in this page`);
  return [
    note(refusal, "error"),
    note(message, result.status),
    note([...warnings, ...absent].join("\n"), "skipped"),
    !message && note(goldens.join("\n") || "Every expectation holds.", "passed"),
  ];
}

async function select(result, checkIndex = 0) {
  state.current?.row.removeAttribute("aria-current");
  const checks = result ? withImages(result) : [];
  Object.assign(state, { current: result, check: clamp(checkIndex, 0, checks.length - 1), keys: {} });
  if (!result) return fill(main, element("p", { className: "empty" }, "No case matches."));
  result.row.setAttribute("aria-current", true);
  result.row.scrollIntoView({ block: "nearest" });

  const tab = ({ name }, i) => button(name || "main image", () => select(result, i), { pressed: i === state.check });
  const slot = element("div");
  const tabs = (checks.length > 1 || checks[0]?.name) && element("div", { className: "group tabs" }, checks.map(tab));
  fill(main, heading(result), notesOn(result), tabs, slot);
  if (checks.length === 0) return;
  const damaged = { node: element("p", { className: "empty" }, "These images are damaged."), keys: {} };
  const { node, keys } = await comparisonOf(checks[state.check]).catch(() => damaged);
  // Another case may have been chosen meanwhile.
  if (!slot.isConnected) return;
  slot.replaceWith(node);
  state.keys = keys;
}

function move(step) {
  const cases = visibleCases();
  select(cases[clamp(cases.indexOf(state.current) + step, 0, cases.length - 1)]);
}

const PAGE_KEYS = {
  j: () => move(1),
  k: () => move(-1),
  "]": () => select(state.current, state.check + 1),
  "[": () => select(state.current, state.check - 1),
  "/": () => search.focus(),
  a: () => state.current && canAccept(state.current) && acceptCase(state.current),
};

function onKey(event) {
  const { key, target, ctrlKey, metaKey } = event;
  if (target === search) return (key === "Enter" || key === "Escape") && search.blur();
  const action = !ctrlKey && !metaKey && (PAGE_KEYS[key] ?? state.keys[key]);
  if (!action) return;
  event.preventDefault();
  action();
}

const obsolete = data.obsolete.length > 0 && element(
  "details",
  {},
  element("summary", {}, `Obsolete goldens: ${data.obsolete.length}`),
  element("pre", {}, data.obsolete.join("\n")),
);
const preview = data.previewUrl && link("Preview", data.previewUrl);
const alarm = data.alarm && element("strong", { role: "alert" }, data.alarm);
document.body.append(
  header(preview, chips, alarm, element("p", {}, data.setting)),
  element("aside", {}, search, list, obsolete, hints(SHORTCUTS)),
  main,
);
search.oninput = showList;
document.addEventListener("keydown", onKey);
showList();
