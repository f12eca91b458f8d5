/** Tables of numbers, as programs, spreadsheets and people write them. @module */
import { InputError, plural, quote } from "../base/mod.ts";
import type { Dtype, NumericArray } from "./array.ts";
import { ArrayBuilder, formatElement, isNumber } from "./element.ts";

interface Line {
  number: number;
  text: string;
}

interface Row {
  line: number;
  cells: string[];
}

/** How spreadsheets and libraries write a missing value. It must not be taken for a heading or a comment. */
const MISSING = /^(n\/?a|null|none|#n\/a|#[a-z/0]+[!?])(?![\w ])/i;
/** One mark and three digits: a fraction or a thousand, depending on the country. */
const EITHER_WAY = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = { ".": /^[-+]?[1-9]\d{0,2}([, ']\d{3})+(\.\d*)?$/, ",": /^[-+]?[1-9]\d{0,2}([. ']\d{3})+(,\d*)?$/ };

const isEmpty = (text: string): boolean => /^[\s,;|"]*$/.test(text);
const isComment = (text: string): boolean => text.startsWith("#") && !MISSING.test(text);

/** A title or header has no cell that starts like a number. */
function isHeading({ text }: Line): boolean {
  const cells = text.split(/[,;\t|]/).map((cell) => cell.replaceAll('"', "").trim());
  return !cells.some((cell) =>
    /^[-+\u2212$€£(']?\.?\d/.test(cell) || isNumber(cell.split(" ")[0]) || MISSING.test(cell)
  );
}

/** A comma comes after the others, because beside any of them it is a decimal mark. */
function delimiterOf(lines: Line[]): string {
  const unquoted = lines.map(({ text }) => text.replace(/"[^"]*"/g, "0"));
  const usedIn = (pattern: RegExp): boolean => unquoted.some((text) => pattern.test(text));
  if (usedIn(/;/)) return ";";
  if (usedIn(/\|/)) return "|";
  if (usedIn(/[^,\s] *\t[\t ]*[^,\s]/)) return "\t";
  return usedIn(/[^,\s] +[^,\s]/) ? " " : ",";
}

function splitCells(text: string, delimiter: string): string[] {
  const cells = [""];
  text.trimEnd().split('"').forEach((part, i) => {
    const isQuoted = i % 2 === 1;
    const pieces = isQuoted ? [part] : part.split(delimiter);
    cells[cells.length - 1] += pieces[0];
    for (let piece = 1; piece < pieces.length; piece++) cells.push(pieces[piece]);
  });
  const trimmed = cells.map((cell) => cell.trim().replace("\u2212", "-").replace(/\s/g, " "));
  while (trimmed.at(-1) === "") trimmed.pop();
  return delimiter === " " ? trimmed.filter(Boolean) : trimmed;
}

/** The decimal mark of the first number that shows it, or else the one that goes with the delimiter. */
function decimalMarkOf(rows: Row[], delimiter: string, file: string): "." | "," {
  let doubt: { line: number; cell: string } | undefined;
  for (const { line, cells } of rows) {
    for (const cell of cells.filter((each) => /[.,]/.test(each))) {
      if (!EITHER_WAY.test(cell)) {
        return GROUPED["."].test(cell) || !(GROUPED[","].test(cell) || cell.includes(",")) ? "." : ",";
      }
      if (cell.includes(",")) doubt ??= { line, cell };
    }
  }
  if (!doubt) return ".";
  if (delimiter === ";" && !rows.some(({ cells }) => cells.some((cell) => cell.includes(".")))) return ",";
  throw new InputError(`the comma in ${quote(doubt.cell)} may mark thousands or decimals`, {
    at: { file, line: doubt.line },
    remedy: "save the numbers with a decimal point and no thousands separator",
  });
}

function plainNumber(cell: string, mark: "." | ","): string {
  const ungrouped = GROUPED[mark].test(cell) ? cell.replace(mark === "." ? /[, ']/g : /[. ']/g, "") : cell;
  const plain = ungrouped.replace(mark, ".");
  return isNumber(plain) ? plain : cell;
}

/** The rows of numbers, without titles, headers, comments and empty rows. */
function rowsOf(text: string, file: string): { rows: Row[]; delimiter: string } {
  const lines = text.split("\n").map((text, i) => ({ number: i + 1, text }))
    .filter(({ text }) => !isEmpty(text) && !isComment(text.trimStart()));
  const start = lines.findIndex((line) => !isHeading(line));
  if (start < 0) throw new InputError("there are no numbers in this file", { at: file });
  const [header, body] = [lines[start - 1], lines.slice(start)];
  const declared = /^"?sep=(.)/i.exec(lines[0].text)?.[1];
  const delimiter = declared ?? delimiterOf(body);

  const headings = header && splitCells(header.text, delimiter);
  const couldBeOneColumn = body.every(({ text }) => /^\s*[-+]?\d+(,\d+(e[-+]?\d+)?)?\s*$/i.test(text));
  const withComma = body.filter(({ text }) => text.includes(","));
  if (
    !declared && couldBeOneColumn && withComma.length > 0 && (headings?.length === 1 || withComma.length < body.length)
  ) {
    throw new InputError(`the comma in ${quote(withComma[0].text)} may separate columns or mark decimals`, {
      at: { file, line: withComma[0].number },
      remedy: 'for decimal commas, make "sep=;" the first line',
    });
  }
  const rows = body.map(({ number, text }) => ({ line: number, cells: splitCells(text, delimiter) }));
  if (headings?.[0] === "" && headings.length === rows[0].cells.length && rows[0].cells[0] !== "") {
    throw new InputError("the first column has no name, so it may hold row numbers", {
      at: { file, line: header.number },
      remedy: "name it, or save the table without them (index=False in pandas)",
    });
  }
  return { rows, delimiter };
}

/** A table as an array of rows. A single row or column has one dimension. */
export function parseCsv(text: string, file: string, dtype: Dtype): NumericArray {
  const { rows, delimiter } = rowsOf(text, file);
  const mark = decimalMarkOf(rows, delimiter, file);
  const columns = rows[0].cells.length;
  const builder = new ArrayBuilder(dtype);
  for (const { line, cells } of rows) {
    const at = { file, line };
    if (cells.includes("")) {
      throw new InputError(`cell ${cells.indexOf("") + 1} is empty`, { at, remedy: "fill it in" });
    }
    for (const cell of cells) builder.add(plainNumber(cell, mark), () => at);
    if (cells.length !== columns) {
      throw new InputError(`this row has ${plural(cells.length, "number")}, and line ${rows[0].line} has ${columns}`, {
        at,
      });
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
