/** Where in a user's file a fault lies. Lines and columns count from 1. */
export interface Location {
  /** The path as the user gave it. */
  file: string;
  /** The line, in a text file. */
  line?: number;
  /** The column on that line. */
  column?: number;
}

/** What an error can say besides its cause. */
export interface ErrorDetails {
  /** The file, or the place in it, that is at fault. */
  at?: Location | string;
  /** What the user can do about it, as a clause: `did you mean "spot"?`. */
  remedy?: string;
  /** The lower-level error, for programs. */
  cause?: unknown;
}

/** A fault that is not a bug of ours. Its message reads `where: what; what to do`. */
export class VkgoldError extends Error {
  /** Where the fault lies, if in a file. */
  readonly at?: Location;

  /** Builds the message from its three parts. */
  constructor(problem: string, { at, remedy, cause }: ErrorDetails = {}) {
    const location = typeof at === "string" ? { file: at } : at;
    super(`${location ? `${formatLocation(location)}: ` : ""}${problem}${remedy ? `; ${remedy}` : ""}`, { cause });
    this.name = new.target.name;
    this.at = location;
  }
}

/** Bad usage or a bad file. The command line exits with 2. */
export class InputError extends VkgoldError {}

/** The machine lacks something (loader, driver, compiler, disk space) or lost it. The command line exits with 3. */
export class EnvironmentError extends VkgoldError {}

/** A fault of our own. The command line exits with 3, since neither the input nor a comparison is to blame. */
export class Bug extends EnvironmentError {}

/** The error for a file that starts as one of `format`, but does not go on as one. */
export function damaged(file: string, format: string, problem: string): InputError {
  return new InputError(`damaged ${format}: ${problem}`, { at: file, remedy: "restore the file, or save it again" });
}

export function formatLocation({ file, line, column }: Location): string {
  return [file, line, column].filter((part) => part !== undefined).join(":");
}

/** The line and column of a UTF-16 offset into `text`. */
export function locate(file: string, text: string, offset: number): Location {
  const before = text.slice(0, offset);
  return { file, line: before.split("\n").length, column: offset - before.lastIndexOf("\n") };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What went wrong at the root of `thrown`, as one of our errors. Anything unforeseen becomes a {@link Bug}. */
export function diagnose(thrown: unknown): VkgoldError {
  // `using` wraps an error if disposal fails too; the first one is the cause.
  if (thrown instanceof SuppressedError) return diagnose(thrown.suppressed);
  if (thrown instanceof VkgoldError) return thrown;
  if (thrown instanceof RangeError && /allocation failed/.test(thrown.message)) {
    return new EnvironmentError("out of memory", { remedy: "free some, or ask for less", cause: thrown });
  }
  const bug = new Bug(messageOf(thrown), { remedy: "this is a bug in vkgold, and VKGOLD_DEBUG=1 shows where" });
  if (thrown instanceof Error) bug.stack = thrown.stack;
  return bug;
}
