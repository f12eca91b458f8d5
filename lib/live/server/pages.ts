/** The server's own pages, in the look of the HTML report. @module */
import { htmlPage } from "../../harness/mod.ts";
import notice from "./page/notice.js" with { type: "text" };
import panel from "./page/panel.js" with { type: "text" };
import preview from "./page/preview.js" with { type: "text" };
import style from "./page/style.css" with { type: "text" };

export function previewPage(data: { readOnly: boolean; device: string }): Promise<string> {
  return htmlPage({ title: "preview", data, modules: [panel, preview], style, online: true });
}

/** A page of a few words, with a form to log in or a way back to the preview. */
export function noticePage(data: { title: string; text: string; offer?: "login" | "preview" }): Promise<string> {
  return htmlPage({ title: data.title, data, modules: [notice], style, online: true });
}
