/** Tables of numbers, as programs, spreadsheets and people write them. @module */
import { InputError, plural, quote } from "../base/mod.ts";
import type { Dtype, NumericArray } from "./array.ts";
import { ArrayBuilder, formatElement, isNumber } from "./element.ts";

interface Line {
  /** Its number in the file. */
  line: number;
  text: string;
}

interface Row {
  line: number;
  cells: string[];
}

type Mark = "." | ",";

/** How spreadsheets and libraries write a missing value. It must not be taken for a heading or a comment. */
const MISSING = /^(n\/?a|null|none|#n\/a|#[a-z/0]+[!?])(?![\w ])/i;
const STARTS_NUMBER = /^[-+~<>=≈≤≥±–('\p{Sc} ]*\.?\d/u;
/** One mark and three digits: a fraction or a thousand, depending on the country. */
const EITHER_WAY = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
/** A number with separated thousands, by its decimal mark. */
const GROUPED = { ".": /^[-+]?[1-9]\d{0,2}([, ']\d{3})+(\.\d*)?$/, ",": /^[-+]?[1-9]\d{0,2}([. ']\d{3})+(,\d*)?$/ };

/** The lines that are neither empty nor comments, with typographic minus signs and full-width digits made plain. */
function linesOf(text: string): Line[] {
  const plain = text.replaceAll("\u2212", "-").replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"));
  return plain.split("\n").map((text, i) => ({ line: i + 1, text }))
    .filter(({ text }) => /[^\s,;|"]/.test(text) && (!/^\s*#/.test(text) || MISSING.test(text.trim())));
}

/** A title or header has no cell that starts like a number, with or without a sign such as `~` or `$`. */
function isHeading({ text }: Line): boolean {
  const cells = text.split(/[,;\t|]/).map((cell) => cell.replaceAll('"', "").trim());
  return !cells.some((cell) => STARTS_NUMBER.test(cell) || isNumber(cell.split(" ")[0]) || MISSING.test(cell));
}

/** Refuses a header that could as well be a first row with a remark: `about 1.5`, but not `Sensor 1,Sensor 2`. */
function checkHeader({ line, text }: Line, delimiter: string, columns: number, file: string): void {
  const cells = columns === 1 ? [text.trim()] : splitCells(text, delimiter);
  const isDoubtful = (cell: string): boolean => /[.,]\d/.test(cell) || (columns === 1 && /\s[-+]?\d+"?$/.test(cell));
  if (cells.length !== columns || !cells.every(isDoubtful)) return;
  const remedy = "start a header with #, or leave only the numbers";
  throw new InputError(`${quote(text)} may be a header or a row of numbers`, { at: { file, line }, remedy });
}

/** A comma comes after the others, because beside any of them it is a decimal mark. */
function delimiterOf(lines: Line[]): string {
  const unquoted = lines.map(({ text }) => text.replace(/"[^"]*"/g, "0"));
  const isUsed = (pattern: RegExp): boolean => unquoted.some((text) => pattern.test(text));
  if (isUsed(/;/)) return ";";
  if (isUsed(/\|/)) return "|";
  if (isUsed(/[^,\s] *\t[\t ]*[^,\s]/)) return "\t";
  return isUsed(/\d +[-+.\d]/) || !isUsed(/,/) ? " " : ",";
}

/** Empty cells at the end are dropped, unless they are among the first `named`. */
function splitCells(text: string, delimiter: string, named: number = 0): string[] {
  const cells = [""];
  text.split('"').forEach((part, i) => {
    const isQuoted = i % 2 === 1;
    const pieces = isQuoted ? [part] : part.split(delimiter);
    cells[cells.length - 1] += pieces[0];
    for (let piece = 1; piece < pieces.length; piece++) cells.push(pieces[piece]);
  });
  const trimmed = cells.map((cell) => cell.trim().replace(/\s/g, " "));
  while (trimmed.length > named && trimmed.at(-1) === "") trimmed.pop();
  return delimiter === " " ? trimmed.filter(Boolean) : trimmed;
}

/** `1,5` on every line is two columns, unless a single heading or a line without a comma speaks for one. */
function checkCommas(body: Line[], headings: string[], file: string): void {
  if (!body.every(({ text }) => /^[-+]?\d+(,\d+(e[-+]?\d+)?)?$/i.test(text.trim()))) return;
  const withComma = body.filter(({ text }) => text.includes(","));
  if (withComma.length === 0 || (headings.length !== 1 && withComma.length === body.length)) return;
  const remedy = 'make the first line "sep=," for columns, or "sep=;" for decimals';
  throw new InputError(`the comma in ${quote(withComma[0].text)} may separate columns or mark decimals`, {
    at: { file, line: withComma[0].line },
    remedy,
  });
}

function readTable(text: string, file: string): { rows: Row[]; delimiter: string } {
  const lines = linesOf(text);
  const start = lines.findIndex((line) => !isHeading(line));
  if (start < 0) throw new InputError("there are no numbers in this file", { at: file });
  const body = lines.slice(start);
  const declared = /^"?sep=(.)/i.exec(lines[0].text)?.[1];
  const delimiter = declared ?? delimiterOf(body);
  const headings = start > 0 ? splitCells(lines[start - 1].text, delimiter) : [];
  if (!declared) checkCommas(body, headings, file);
  if (start === 1 && headings[0] === "") {
    const remedy = "name it, or save the table without them (index=False in pandas)";
    throw new InputError("the first column has no name, so it may hold row numbers", {
      at: { file, line: lines[0].line },
      remedy,
    });
  }
  const rows = body.map(({ line, text }) => ({ line, cells: splitCells(text, delimiter, headings.length) }));
  if (start > 0) checkHeader(lines[start - 1], delimiter, rows[0].cells.length, file);
  return { rows, delimiter };
}

function markIn(cell: string): Mark {
  if (GROUPED["."].test(cell)) return ".";
  return GROUPED[","].test(cell) || cell.includes(",") ? "," : ".";
}

/** The decimal mark of the first number that shows it, or else the one that goes with the delimiter. */
function decimalMarkOf(rows: Row[], delimiter: string, file: string): Mark {
  const marked = rows.values().flatMap(({ cells }) => cells).filter((cell) => /[.,]/.test(cell));
  const telling = marked.find((cell) => !EITHER_WAY.test(cell));
  if (telling) return markIn(telling);

  const [usual, other] = delimiter === ";" ? [",", "."] as const : [".", ","] as const;
  for (const { line, cells } of rows) {
    const doubtful = cells.find((cell) => cell.includes(other));
    if (!doubtful) continue;
    const remedy = "save the table with commas between columns, decimal points, and no separator of thousands";
    throw new InputError(`the "${other}" in ${quote(doubtful)} may mark thousands or decimals`, {
      at: { file, line },
      remedy,
    });
  }
  return usual;
}

function plainNumber(cell: string, mark: Mark): string {
  const ungrouped = GROUPED[mark].test(cell) ? cell.replace(mark === "." ? /[, ']/g : /[. ']/g, "") : cell;
  const plain = ungrouped.replace(mark, ".");
  return isNumber(plain) ? plain : cell;
}

/** A table as an array of rows, without its titles and header. A single row or column has one dimension. */
export function parseCsv(text: string, file: string, dtype: Dtype): NumericArray {
  const { rows, delimiter } = readTable(text, file);
  const mark = decimalMarkOf(rows, delimiter, file);
  const columns = rows[0].cells.length;
  const builder = new ArrayBuilder(dtype);
  for (const { line, cells } of rows) {
    const at = { file, line };
    const empty = cells.indexOf("");
    if (empty >= 0) throw new InputError(`cell ${empty + 1} is empty`, { at, remedy: "fill it in" });
    for (const cell of cells) builder.add(plainNumber(cell, mark), () => at);
    if (cells.length !== columns) {
      const problem = `this row has ${plural(cells.length, "number")}, and line ${rows[0].line} has ${columns}`;
      throw new InputError(problem, { at });
    }
  }
  return builder.build(rows.length === 1 || columns === 1 ? [rows.length * columns] : [rows.length, columns]);
}

/** One number a line, or with more dimensions, the last one along each line. */
export function formatCsv({ dtype, shape, data }: NumericArray): string {
  const columns = shape.length > 1 ? shape.at(-1)! : 1;
  const ending = (i: number): string => (i + 1) % columns === 0 ? "\n" : ",";
  return Array.from({ length: data.length }, (_, i) => formatElement(data[i], dtype) + ending(i)).join("");
}
