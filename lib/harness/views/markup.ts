// deno-lint-ignore no-control-regex
const NOT_IN_XML = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;

/** Text for XML or HTML, in an element or an attribute. It is one line, and holds nothing that Markdown acts on there. */
export function escapeMarkup(text: string): string {
  return text.toWellFormed()
    .replace(NOT_IN_XML, "\ufffd")
    .replace(/[<>&"'\t\r\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}
