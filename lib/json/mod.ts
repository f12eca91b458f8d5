/** JSON with comments, checked against a schema, with a line and column for every mistake. @module */
export { JsonDocument, type JsonPath } from "./document.ts";
export { key, text, texts, timeout } from "./fields.ts";
export { formatPath } from "./issues.ts";
export { Real, Side, whole } from "./numbers.ts";
