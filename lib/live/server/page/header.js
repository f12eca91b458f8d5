import { element } from "../../../harness/reports/viewer/dom.js";

/** What the server put in the page. */
export const data = JSON.parse(document.getElementById("data").textContent);

/** A link to another of the server's pages, which carries the ticket along. */
export const link = (label, path) => element("a", { className: "link", href: path + location.search }, label);

export function header(...children) {
  return element("header", {}, element("h1", {}, "vk", element("span", {}, "gold")), ...children);
}
