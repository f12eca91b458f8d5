/** Commands as methods: which parameters go in, which come out, and which the bindings fill in. @module */
import type { CommandRow, Shape } from "../schema/mod.ts";
import { type Field, kindOf, type Layouts, lengthOf } from "./layout.ts";
import { lowerFirst, typeName } from "./names.ts";
import { type Declaration, declarationOf, type Element, nameOf, select } from "./registry.ts";
import { memberOf } from "./structs.ts";

export interface Command {
  /** The handle type whose method it is, or "" for a function. */
  owner: string;
  name: string;
  /** It blocks, so it has an `Async` variant that returns a promise. */
  waits: boolean;
  inputs: Field[];
  outputs: Field[];
  row: CommandRow;
}

export interface HandleType {
  name: string;
  cName: string;
  objectType: bigint;
  /** The type that it belongs to. */
  parent?: string;
  /** The C names of the command that destroys it. */
  destructor: string[];
  destructorFrom?: string[];
}

const WAITS = /^vk(WaitFor(Fences|Present)|WaitSemaphores|(Queue|Device)WaitIdle|AcquireNextImage)/;
const CREATES = /^vk(Create|Allocate|Register|AcquirePerformance)/;
const DESTROYS = /^vk(Destroy|FreeMemory|FreeCommandBuffers|ReleasePerformanceConfiguration)/;

const parametersOf = (command: Element): Declaration[] => select(command, "param").map(declarationOf);

/** Whether the driver writes to a parameter whose size the bindings can know. */
function isOutput(parameter: Declaration): boolean {
  const { name, type, pointers, constant } = parameter;
  if (constant || !/^pp?[A-Z]/.test(name)) return false;
  // Bytes come out only if the driver tells their size, which it does through a pointer.
  return type !== "void" || pointers > 1 || /^p[A-Z]/.test(lengthOf(parameter) ?? "");
}

/** An output that is no array lies in the frame itself. */
function frameShape(layouts: Layouts, parameter: Declaration): Shape {
  if (parameter.pointers === 0 || !isOutput(parameter) || lengthOf(parameter)) return layouts.shapeOf(parameter);
  return parameter.type === "void"
    ? "address"
    : layouts.shapeOfType(parameter.attributes.validstructs ?? parameter.type);
}

function returnsOf(layouts: Layouts, command: Element, enumerates: boolean): CommandRow["returns"] {
  const type = select(command, "proto", "type")[0].text;
  if (type !== "VkResult") return type === "void" ? type : layouts.scalarOf(layouts.shapeOfType(type));
  const codes = command.attributes.successcodes.split(",").filter((code) => !enumerates || code !== "VK_INCOMPLETE");
  return codes.length > 1 ? "status" : "check";
}

/** The argument that new handles belong to, where that is not the handle whose method is called. */
function parentOf(layouts: Layouts, cName: string, owner: string, outputs: Field[]): string | undefined {
  if (cName === "vkGetSwapchainImagesKHR") return "SwapchainKHR";
  const made = outputs.map(({ declaration }) => layouts.registry.definition(declaration.type).attributes.parent);
  return made.filter(Boolean).map(typeName).find((parent) => parent !== owner);
}

function readCommand(layouts: Layouts, command: Element): Command {
  const { registry } = layouts;
  const cName = nameOf(command);
  const parameters = parametersOf(command);
  const isMethod = parameters[0].pointers === 0;
  const owner = isMethod ? typeName(parameters.shift()!.type) : "";
  const { size, fields } = layouts.arrange(parameters, parameters.map((parameter) => frameShape(layouts, parameter)));

  const counts = fields.flatMap(({ traits: { count } }) => count && count.via === undefined ? [count.name] : []);
  const strided = fields.filter(({ shape, declaration }) => shape[0] === "list" && declaration.attributes.stride);
  const filled = [...counts, ...strided.map(({ declaration }) => declaration.attributes.stride), "allocator"];
  const shown = fields.filter(({ name }) => !filled.includes(name));
  const outputs = shown.filter(({ declaration }) => isOutput(declaration));
  const inputs = shown.filter((field) => !outputs.includes(field));
  const byAddress = ({ declaration, shape }: Field): boolean =>
    kindOf(shape) === "array" || (isOutput(declaration) && !lengthOf(declaration));
  const enumerates = fields.some((field) => counts.includes(field.name) && byAddress(field));
  const constants = strided.map(({ declaration }): [number, number] => [
    fields.find(({ name }) => name === declaration.attributes.stride)!.offset,
    layouts.struct(declaration.type).size,
  ]);

  const row: CommandRow = {
    names: [cName, ...registry.aliasesOf(cName)],
    from: registry.providers(cName),
    returns: returnsOf(layouts, command, enumerates),
    size,
    parameters: fields.map((field) => [field.offset, byAddress(field) ? "address" : layouts.scalarOf(field.shape)]),
    inputs: inputs.map(memberOf),
    outputs: outputs.map(memberOf),
    ...constants.length > 0 && { constants },
    ...CREATES.test(cName) && { creates: true },
    ...CREATES.test(cName) && /Pipelines|Shaders/.test(cName) && { partial: true },
    parent: parentOf(layouts, cName, owner, outputs),
  };
  return { owner, name: lowerFirst(cName.replace(/^vk(Cmd)?/, "")), waits: WAITS.test(cName), inputs, outputs, row };
}

export function readCommands(layouts: Layouts): Command[] {
  const commands = layouts.registry.covered("command")
    .filter((command) => !DESTROYS.test(nameOf(command)))
    .map((command) => readCommand(layouts, command));
  const longNames = new Set(commands.map(({ owner, name }) => `${owner}.${name}`));
  return commands.map((command) => {
    const { owner, name, row } = command;
    const short = lowerFirst(row.names[0].replace(/^vk(Cmd)?/, "").replace(owner, ""));
    return { ...command, name: longNames.has(`${owner}.${short}`) ? name : short };
  });
}

export function readHandleTypes({ registry, enums }: Layouts): HandleType[] {
  const destructors = new Map(
    registry.covered("command").filter((command) => DESTROYS.test(nameOf(command))).map((command) => {
      const destroyed = parametersOf(command).findLast(({ name }) => name !== "pAllocator")!;
      return [registry.resolve(destroyed.type), [nameOf(command), ...registry.aliasesOf(nameOf(command))]];
    }),
  );
  return registry.covered("handle").map((type) => {
    const [cName, { parent, objtypeenum }] = [nameOf(type), type.attributes];
    const destructor = destructors.get(cName) ?? [];
    return {
      name: typeName(cName),
      cName,
      objectType: enums.get("VkObjectType")!.members.find((member) => member.cName === objtypeenum)!.value,
      parent: parent && typeName(parent),
      destructor,
      destructorFrom: destructor.length > 1 ? registry.providers(destructor[0]) : undefined,
    };
  });
}
