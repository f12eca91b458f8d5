/** The tools' errors and warnings, placed in the user's files. @module */
import { formatLocation, InputError, type Location } from "../../base/mod.ts";

const MOST_ERRORS_SHOWN = 10;

/** An error or warning. It holds no path, so it can be cached by the source's content. */
export interface Diagnostic {
  severity: "error" | "warning";
  message: string;
  /** The index of a source file, 0 if not given; or the name that a `#line` gave. */
  file?: number | string;
  line?: number;
  column?: number;
}

export function error(message: string, line?: number, column?: number): Diagnostic {
  return { severity: "error", message, line, column };
}

export const isError = ({ severity }: Diagnostic): boolean => severity === "error";

/** Where the text of a source file came from. */
export interface Origin {
  file: string;
  /** The lines of that file before the text. */
  lineOffset: number;
}

function locationOf({ file = 0, line, column }: Diagnostic, origins: Origin[]): Location {
  const origin = typeof file === "string" ? { file, lineOffset: 0 } : origins[file] ?? origins[0];
  // A fault in all of an embedded shader is put at the line before it, which declares it.
  return { file: origin.file, line: (line ?? 0) + origin.lineOffset || undefined, column };
}

export function describeDiagnostic(diagnostic: Diagnostic, origins: Origin[]): string {
  return `${formatLocation(locationOf(diagnostic, origins))}: ${diagnostic.message}`;
}

/** One error that is placed at the first of `errors`, with the others on further lines. */
export function compileError([first, ...others]: Diagnostic[], origins: Origin[]): InputError {
  const lines = [...new Set(others.map((each) => describeDiagnostic(each, origins)))];
  const hidden = lines.splice(MOST_ERRORS_SHOWN - 1).length;
  const message = [first.message, ...lines, ...hidden ? [`and ${hidden} more`] : []].join("\n");
  return new InputError(message, { at: locationOf(first, origins) });
}
