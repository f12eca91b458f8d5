/** The two output streams. Control characters are escaped, so that a user's text cannot control the terminal. @module */

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

/**
 * Stands for our own escape codes until a line has been cleaned. The random part keeps a user's text from forging it.
 */
const MARK = `\ufdd0${Math.random().toString(36).slice(2, 8)}`;
const MARKED = new RegExp(`${MARK}(\\d+)m`, "g");
// deno-lint-ignore no-control-regex
const CONTROLS = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

type Stream = typeof Deno.stdout;
let progressShown = false;

/** Styles `text` where the stream that it is written to is a terminal. Pad before styling. */
export function styled(style: keyof typeof STYLES, text: string): string {
  return `${MARK}${STYLES[style]}m${text}${MARK}0m`;
}

function clean(stream: Stream, text: string): string {
  const coloured = !Deno.noColor && stream.isTerminal();
  return text
    .replace(CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replace(MARKED, coloured ? "\x1b[$1m" : "");
}

function write(stream: Stream, text: string): void {
  const bytes = new TextEncoder().encode(text);
  for (let done = 0; done < bytes.length;) {
    try {
      done += stream.writeSync(bytes.subarray(done));
    } catch (error) {
      // The reader has closed the pipe, as `head` does. The command still finishes, so that its exit code is right.
      if (error instanceof Deno.errors.BrokenPipe) return;
      if (!(error instanceof Deno.errors.WouldBlock)) throw error;
    }
  }
}

function writeLine(stream: Stream, text: string): void {
  clearProgress();
  write(stream, `${clean(stream, text)}\n`);
}

/** Writes a result to stdout. */
export function print(text: string = ""): void {
  writeLine(Deno.stdout, text);
}

/** Writes a message to stderr. */
export function note(text: string): void {
  writeLine(Deno.stderr, text);
}

export function warn(text: string): void {
  note(`${styled("yellow", "warning:")} ${text}`);
}

export function complain(text: string): void {
  note(`${styled("red", "error:")} ${text}`);
}

/** Draws a bar on stderr if that is a terminal. The next line of output takes its place. */
export function showProgress(done: number, total: number, label: string = ""): void {
  if (!Deno.stderr.isTerminal()) return;
  const bar = "#".repeat(Math.round(20 * done / total)).padEnd(20, "-");
  const line = clean(Deno.stderr, `[${bar}] ${done}/${total} ${label}`).replaceAll("\n", " ");
  write(Deno.stderr, `\r\x1b[K${line.slice(0, (Deno.consoleSize().columns || 80) - 1)}`);
  progressShown = true;
}

export function clearProgress(): void {
  if (progressShown) write(Deno.stderr, "\r\x1b[K");
  progressShown = false;
}

/** Lines in which the cells of each column start together. Cells may be styled. */
export function table(rows: string[][], indent: string = ""): string {
  const width = (cell: string): number => cell.replace(MARKED, "").length;
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, i) => widths[i] = Math.max(widths[i] ?? 0, width(cell)));
  const line = (row: string[]): string => row.map((cell, i) => cell + " ".repeat(widths[i] - width(cell))).join("  ");
  return rows.map((row) => (indent + line(row)).trimEnd()).join("\n");
}
