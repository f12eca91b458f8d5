/** Gives every class of handle its commands. A method is built when it is first called. @module */
import { Command, type Method, methodOf } from "./command.ts";
import * as classes from "./generated/handles.ts";
import { Handle, type HandleClass, handleClasses, lifetimeOf } from "./handle.ts";
import { OVERRIDES } from "./overrides.ts";
import { commandTable } from "./tables.ts";

const commands = new Map<string, Command>();

/** A command by `Owner.method`. Global commands have no owner. */
export function commandOf(key: string): Command {
  if (!commands.has(key)) commands.set(key, new Command(commandTable.get(key)!, !key.startsWith(".")));
  return commands.get(key)!;
}

const ASYNC = /Async$/;

function has(this: Handle, name: string): boolean {
  const { kind, dispatch } = lifetimeOf(this).live();
  if (!kind.methods.includes(name)) return false;
  return dispatch.find(commandOf(`${kind.name}.${name.replace(ASYNC, "")}`).prototype) !== undefined;
}

function buildMethod(key: string): Method {
  const command = commandOf(key.replace(ASYNC, ""));
  if (!ASYNC.test(key)) return (OVERRIDES[key] ?? ((plain) => plain))(methodOf(command));
  return function (...args) {
    return command.callAsync(lifetimeOf(this), args);
  };
}

/** The methods go into an object of their own, because adding each to a prototype takes 30 times as long. */
function addMethods({ kind, prototype }: HandleClass): void {
  const methods: Record<string, unknown> = { __proto__: Handle.prototype, has };
  for (const name of kind.methods) {
    methods[name] = function (this: Handle, ...args: unknown[]): unknown {
      return (methods[name] = buildMethod(`${kind.name}.${name}`)).apply(this, args);
    };
  }
  Object.setPrototypeOf(prototype, methods);
}

for (const Class of Object.values<HandleClass>(classes)) {
  handleClasses.set(Class.kind.name, Class);
  if (Class.kind.methods.length > 0) addMethods(Class);
}
