/** Gives every class of handle its commands. A method is built when it is first called. @module */
import { extensionInfo } from "./catalogue.ts";
import { Command } from "./command.ts";
import * as classes from "./generated/handles.ts";
import { Handle, type HandleClass, handleClasses, lifetimeOf } from "./handle.ts";
import { coreVersionOf, missingCommand } from "./dispatch.ts";
import { type Method, methodOf } from "./method.ts";
import { OVERRIDES } from "./overrides.ts";
import { commandTable } from "./tables.ts";
import { API_VERSION_1_0 } from "./versions.ts";

const ASYNC = /Async$/;

const commands = new Map<string, Command>();

/** A command by `Owner.method`. Global commands have no owner. */
export function commandOf(key: string): Command {
  return commands.getOrInsertComputed(key, () => new Command(commandTable.get(key)!, !key.startsWith(".")));
}

/** The loader has a function for what any physical device offers, and aborts if it is called on another. */
function isBeyondDevice(handle: Handle, { row }: Command): boolean {
  const core = coreVersionOf(row) ?? Infinity;
  if (!(handle instanceof classes.PhysicalDevice) || core === API_VERSION_1_0) return false;
  if (row.from.some((source) => extensionInfo(source)?.type === "instance")) return false;
  if (core <= lifetimeOf(handle).dispatch.version && core <= handle.getProperties().apiVersion) return false;
  return !handle.enumerateDeviceExtensionProperties().some(({ extensionName }) => row.from.includes(extensionName));
}

function has(this: Handle, name: string): boolean {
  const { kind, dispatch } = lifetimeOf(this).live();
  const command = kind.methods.includes(name) && commandOf(`${kind.name}.${name.replace(ASYNC, "")}`);
  return command && !isBeyondDevice(this, command) && dispatch.find(command.prototype) !== undefined;
}

function buildMethod(owner: string, name: string): Method {
  const key = `${owner}.${name.replace(ASYNC, "")}`;
  const command = commandOf(key);
  if (ASYNC.test(name)) {
    return function (...args) {
      return command.callAsync(lifetimeOf(this), args);
    };
  }
  const plain = methodOf(command);
  const method = OVERRIDES[key]?.(plain) ?? plain;
  if (owner !== "PhysicalDevice") return method;
  return function (...args) {
    if (isBeyondDevice(this, command)) throw missingCommand(command.prototype);
    return method.apply(this, args);
  };
}

/** The methods go into an object of their own, because adding each to a prototype takes 30 times as long. */
function addMethods({ kind, prototype }: HandleClass): void {
  const methods: Record<string, unknown> = { __proto__: Handle.prototype, has };
  for (const name of kind.methods) {
    methods[name] = function (this: Handle, ...args: unknown[]): unknown {
      const method = buildMethod(kind.name, name);
      methods[name] = method;
      return method.apply(this, args);
    };
  }
  Object.setPrototypeOf(prototype, methods);
}

for (const Class of Object.values<HandleClass>(classes)) {
  handleClasses.set(Class.kind.name, Class);
  if (Class.kind.methods.length > 0) addMethods(Class);
}
