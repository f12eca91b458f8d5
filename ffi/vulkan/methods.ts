/** Gives every class of handle its commands. A method is built when it is first called. @module */
import { Command, type Method, methodOf } from "./command.ts";
import * as classes from "./generated/handles.ts";
import { type Handle, type HandleClass, handleClasses, lifetimeOf } from "./handle.ts";
import { OVERRIDES } from "./overrides.ts";
import { commandTable } from "./tables.ts";

const commands = new Map<string, Command>();

/** A command by `Owner.method`. Global commands have no owner. */
export function commandOf(key: string): Command {
  if (!commands.has(key)) commands.set(key, new Command(commandTable.get(key)!, !key.startsWith(".")));
  return commands.get(key)!;
}

function has(this: Handle, method: string): boolean {
  const { kind, dispatch } = lifetimeOf(this).live();
  const key = `${kind.name}.${method.replace(/Async$/, "")}`;
  return commandTable.get(key) !== undefined && dispatch.find(commandOf(key).prototype) !== undefined;
}

function install(key: string): void {
  const [owner, name] = key.split(".");
  const methods: Record<string, unknown> | undefined = handleClasses.get(owner)?.prototype;
  if (!methods) return;
  methods.has = has;
  methods[name] = function (this: Handle, ...args: unknown[]): unknown {
    const plain = methodOf(commandOf(key));
    const method: Method = methods[name] = OVERRIDES[key]?.(plain) ?? plain;
    return method.apply(this, args);
  };
  if (!/wait|acquire/i.test(name) || !commandTable.get(key)!.waits) return;
  methods[`${name}Async`] = function (this: Handle, ...args: unknown[]): Promise<unknown> {
    return commandOf(key).callAsync(lifetimeOf(this), args);
  };
}

for (const Class of Object.values<HandleClass>(classes)) handleClasses.set(Class.kind.name, Class);
for (const key of commandTable.keys()) install(key);
