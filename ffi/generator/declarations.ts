/** The TypeScript types of structs and commands. The files refer to each other through the name `vk`. @module */
import type { Shape } from "../schema/mod.ts";
import type { Command } from "./commands.ts";
import { type Field, isOptional, kindOf } from "./layout.ts";
import type { Struct } from "./structs.ts";

/** These return mapped memory, so their types are written by hand. */
const WRITTEN_BY_HAND = ["vkMapMemory", "vkMapMemory2"];

export const MAPPING_COMMANDS = `/** The commands of a device that map memory. */
export interface MappingCommands {
  /** \`vkMapMemory\`, by default of all of it. Unmapping or freeing the memory detaches the buffer. */
  mapMemory(memory: vk.DeviceMemory, offset?: vk.Int64, size?: vk.Int64, flags?: vk.MemoryMap): ArrayBuffer;
  /** \`vkMapMemory2\`, from VK_VERSION_1_4, VK_KHR_map_memory2. The buffer is as that of \`mapMemory\`. */
  mapMemory2(memoryMapInfo: vk.MemoryMapInfo): ArrayBuffer;
}
`;

const NAMED: Record<string, [input: string, output: string]> = {
  u64: ["vk.Int64", "bigint"],
  i64: ["vk.Int64", "bigint"],
  bool: ["boolean", "boolean"],
  string: ["string", "string"],
  text: ["string", "string"],
  address: ["vk.Address", "bigint"],
  bytes: ["ArrayBufferView", "Uint8Array"],
};

const isNumber = (shape: Shape): boolean => /^[uif](8|16|32)$|^f64$/.test(kindOf(shape));

function typeOf(shape: Shape, output: boolean): string {
  if (kindOf(shape) in NAMED) return NAMED[kindOf(shape)][Number(output)];
  if (typeof shape === "string") return "number";
  switch (shape[0]) {
    case "bits":
    case "text":
      return "number";
    case "struct":
      return output ? `vk.Filled<vk.${shape[1]}>` : `vk.${shape[1]}`;
    case "pointer":
    case "result":
      return typeOf(shape[1], output);
    case "chain":
      return `{\n${shape[1].map((name) => `    ${name}?: vk.Link<vk.${name}>;\n`).join("")}  }`;
    case "array":
    case "list":
    case "results": {
      const element = typeOf(shape[1], output);
      if (output || shape[0] === "results") return `${element}[]`;
      if (isNumber(shape[1])) return "ArrayLike<number>";
      return kindOf(shape[1]) === "handle" ? `ReadonlyArray<${element} | null>` : `ReadonlyArray<${element}>`;
    }
    default:
      return `vk.${shape[1]}`;
  }
}

function inputType({ shape, traits }: Field): string {
  return typeOf(shape, false) + (kindOf(shape) === "handle" && !traits.required ? " | null" : "");
}

export const origin = (from: string[]): string => from.length > 0 ? `, from ${from.join(", ")}` : "";

function declareMember(field: Field, returned: boolean): string {
  const { name, shape, declaration, traits: { required, count, fallback } } = field;
  const filled = returned && kindOf(shape) !== "chain";
  const note = fallback === undefined ? "" : `, by default ${fallback === -1 ? "all" : JSON.stringify(fallback)}`;
  const mark = filled || (required && !count) ? "" : "?";
  const type = filled ? typeOf(shape, true) : inputType(field);
  return `  /** \`${declaration.text}\`${note} */\n  ${name}${mark}: ${type};\n`;
}

export function declareStruct({ name, cName, from, returned, fields, row }: Struct): string {
  const members = fields.map((field) => declareMember(field, returned)).join("");
  const note = row.union ? ". A union: give one member" : "";
  return `/** \`${cName}\`${origin(from)}${note}. */\nexport interface ${name} {\n${members}}\n`;
}

/** The parameters, of which those at the end may be left out if the specification lets them be zero or null. */
function declareParameters(inputs: Field[]): string[] {
  const mayOmit = ({ declaration, shape, traits }: Field): boolean =>
    isOptional(declaration) || (kindOf(shape) === "list" && traits.count !== undefined && inputs.length > 1);
  const needed = inputs.findLastIndex((field) => !mayOmit(field)) + 1;
  return inputs.map((field, i) => {
    const nullable = isOptional(field.declaration) && field.declaration.pointers > 0;
    return `${field.name}${i < needed ? "" : "?"}: ${inputType(field)}${nullable ? " | null" : ""}`;
  });
}

/** The type parameters, parameters and result of a command. `extensible` are the structs that have a chain. */
function signatureOf({ inputs, outputs, row }: Command, extensible: Set<string>): [head: string, result: string] {
  const types = outputs.map(({ shape }) => typeOf(shape, true));
  const parameters = declareParameters(inputs);
  const structs = types.map((type) => /^vk\.Filled<vk\.(\w+)>/.exec(type)?.[1] ?? "");
  const chained = structs.findIndex((name) => extensible.has(name));
  let generics = "";
  if (chained >= 0) {
    generics = `<Next extends vk.Extender<vk.${structs[chained]}> = never>`;
    parameters.push("next?: readonly Next[]");
    types[chained] = types[chained].replace(/Filled<(.*)>/, "Chained<$1, Next>");
  }

  const results = outputs.map(({ name }, i) => [name, types[i]]);
  if (row.returns === "status") results.unshift(["result", "vk.Result"]);
  else if (row.returns !== "check" && row.returns !== "void") results.push(["value", typeOf(row.returns, true)]);
  const record = `{ ${results.map((result) => result.join(": ")).join("; ")} }`;
  return [`${generics}(${parameters.join(", ")})`, results.length > 1 ? record : results[0]?.[1] ?? "void"];
}

export function declareCommands(owner: string, commands: Command[], extensible: Set<string>): string {
  const methods = commands.filter(({ row }) => !WRITTEN_BY_HAND.includes(row.names[0])).map((command) => {
    const { name, waits, row: { names, from } } = command;
    const [head, result] = signatureOf(command, extensible);
    const blocking = `  /** \`${names[0]}\`${origin(from)}. */\n  ${name}${head}: ${result};\n`;
    const comment = `  /** \`${names[0]}\`, leaving the event loop running. */\n`;
    return waits ? `${blocking}${comment}  ${name}Async${head}: Promise<${result}>;\n` : blocking;
  });
  const has =
    `  /** Whether the command behind a method is available here. */\n  has(method: keyof vk.${owner}): boolean;\n`;
  return `/** The commands of a \`Vk${owner}\`. */\nexport interface ${owner}Commands {\n${has}${methods.join("")}}\n`;
}

/** The structs without `sType` that hold no pointer, in any member or, for a union, in some. */
export function declarePackable(structs: Struct[]): string {
  const rows = new Map(structs.map(({ name, row }) => [name, row]));
  const isPackable = (shape: Shape): boolean => {
    if (typeof shape === "string") return !["string", "bytes", "address"].includes(shape);
    if (shape[0] === "array") return isPackable(shape[1]);
    if (shape[0] !== "struct") return !["pointer", "list", "result", "results"].includes(shape[0]);
    const { sType, union, members } = rows.get(shape[1])!;
    const shapes = members.map(([, , member]) => member);
    return sType === undefined && shapes.length > 0 && (union ? shapes.some(isPackable) : shapes.every(isPackable));
  };
  const lines = structs.filter(({ name, from, returned }) =>
    from.length > 0 && !returned && isPackable(["struct", name])
  )
    .map(({ name, cName }) => `  /** \`${cName}\` */\n  ${name}: vk.${name};\n`);
  return `/** The structs that \`packStruct\` takes, by name. */\nexport interface PackableStructs {\n${
    lines.join("")
  }}\n`;
}
