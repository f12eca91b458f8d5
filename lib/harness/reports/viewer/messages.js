// The validation messages of all cases, by identifier.
import { linkTo, shortName } from "./cases.js";
import { data, element } from "./dom.js";

const countOf = ({ length }, state) => length > 0 && `${state} in ${length} ${length === 1 ? "case" : "cases"}`;

function linkToCase(index, className) {
  const result = data.cases[index];
  return element("a", { href: linkTo(result), title: result.file, className }, shortName(result));
}

function messageGroup({ key, example, new: fresh, known }) {
  const counts = [countOf(fresh, "new"), countOf(known, "known")].filter(Boolean).join(", ");
  const links = [
    ...fresh.map((index) => linkToCase(index, "failed")),
    ...known.map((index) => linkToCase(index, "passed")),
  ];
  return element(
    "details",
    { className: `note ${fresh.length > 0 ? "failed" : "skipped"}` },
    element("summary", {}, element("code", {}, key), element("small", {}, counts)),
    example && element("pre", {}, example),
    element("p", {}, links),
  );
}

/** Undefined if no case has a message. */
export function messageGroups() {
  if (data.messages.length === 0) return undefined;
  const title = element("h3", {}, "Validation messages");
  return element("section", { className: "messages" }, title, data.messages.map(messageGroup));
}
