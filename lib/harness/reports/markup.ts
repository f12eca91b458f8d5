// deno-lint-ignore no-control-regex
const NOT_IN_XML = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;
const ENTITIES: Record<string, string> = { "<": "&lt;", ">": "&gt;", "&": "&amp;", '"': "&quot;" };

/** Text for XML or HTML, in an element or an attribute. It stays on one line, so it cannot end a block of Markdown. */
export function escapeMarkup(text: string): string {
  return text.toWellFormed()
    .replace(NOT_IN_XML, "\ufffd")
    .replace(/[<>&"'\t\r\n]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}
