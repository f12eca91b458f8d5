import type { Command } from "./command.ts";
import { type Handle, lifetimeOf } from "./handle.ts";

export type Method = (this: Handle, ...args: unknown[]) => unknown;

/**
 * The method for a command. One that takes only numbers and handles and returns nothing, as most that record do,
 * gets source text of its own: V8 calls C directly only from a call site that has one target and no spread.
 */
export function methodOf(command: Command): Method {
  const general: Method = function (...args) {
    return command.call(lifetimeOf(this), args);
  };
  const { row: { returns, parameters }, inputs } = command;
  const converters = inputs.all.flatMap(({ codec }) => codec.toNative ?? []);
  if (returns !== "void" || converters.length !== parameters.length) return general;

  const each = (text: (i: number) => string): string => converters.map((_, i) => text(i)).join("");
  const callGeneral = `general.call(this${each((i) => `, given${i}`)})`;
  const source = `return function (${each((i) => `given${i}, `)}) {
    if (!command.hot) return ${callGeneral};
    let self${each((i) => `, value${i}`)};
    try {
      self = lifetimeOf(this).live();
      ${each((i) => `value${i} = convert${i}(given${i});`)}
    } catch {
      // This takes an omitted argument for zero, and names a wrong one.
      return ${callGeneral};
    }
    self.dispatch.get(command.prototype)(self.raw${each((i) => `, value${i}`)});
  }`;
  const build = new Function(`lifetimeOf, general, command${each((i) => `, convert${i}`)}`, source);
  return build(lifetimeOf, general, command, ...converters);
}
