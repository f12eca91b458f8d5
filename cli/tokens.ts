/** Splits a command line as `parseArgs` of node:util does, which takes over 10 ms to load. @module */

/** One occurrence of a flag. */
export interface Flag {
  /** As it was written, without its value: `--output` or `-o`. */
  name: string;
  value?: string;
  /** Whether the value was in the same argument: `--output=a.png` or `-oa.png`. */
  isInline: boolean;
}

/** Short flags may be grouped. A flag that `takesValue` takes the next argument, even one that starts with a dash. */
export function tokenize(args: string[], takesValue: (name: string) => boolean): { flags: Flag[]; operands: string[] } {
  const flags: Flag[] = [], operands: string[] = [];
  const rest = [...args];
  const add = (name: string, inline: string | undefined): void => {
    flags.push({
      name,
      value: inline ?? (takesValue(name) ? rest.shift() : undefined),
      isInline: inline !== undefined,
    });
  };
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === "--") return { flags, operands: [...operands, ...rest] };
    if (arg.startsWith("--")) {
      const equals = arg.indexOf("=", 3);
      if (equals < 0) add(arg, undefined);
      else add(arg.slice(0, equals), arg.slice(equals + 1));
    } else if (arg.startsWith("-") && arg !== "-") {
      for (let i = 1; i < arg.length; i++) {
        const name = `-${arg[i]}`, isLast = takesValue(name);
        add(name, (isLast && arg.slice(i + 1)) || undefined);
        if (isLast) break;
      }
    } else operands.push(arg);
  }
  return { flags, operands };
}

/** The last value of a long flag, for a caller that knows no other flag of the command. */
export function lastValue(args: string[], name: string): string | undefined {
  return tokenize(args, (each) => each === name).flags.findLast((flag) => flag.name === name)?.value;
}
