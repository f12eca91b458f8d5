/** The text of every generated file. @module */
import type { EnumRow } from "../schema/mod.ts";
import { readExtensions, readFormats } from "./catalogue.ts";
import { type Command, type HandleType, readCommands, readHandleTypes } from "./commands.ts";
import { declareCommands, declarePackable, declareStruct, MAPPING_COMMANDS } from "./declarations.ts";
import type { Constant, Enum } from "./enums.ts";
import { kindOf, Layouts } from "./layout.ts";
import { nameOf, type Registry, select } from "./registry.ts";
import { readSpirv } from "./spirv.ts";
import { readStructs, type Struct } from "./structs.ts";

const importOf = (names: string, path: string): string => `import ${names} from ${JSON.stringify(path)};\n`;
const IMPORT_TYPES = importOf("type * as vk", "./namespace.ts");
const IMPORT_HANDLE = importOf("type { HandleKind }", "../../schema/mod.ts") + importOf("{ Handle }", "../handle.ts") +
  importOf("type * as vk", "./types/namespace.ts");
const exportTypes = (paths: string[]): string => paths.map((path) => `export type * from "${path}";\n`).join("");

type File = [path: string, text: string];

function noticeOf(registry: Registry): string[] {
  const defines = select(registry.root, "types", "type").filter(({ attributes }) => attributes.category === "define");
  const patch = defines.find((type) => nameOf(type) === "VK_HEADER_VERSION")!.text.trim().split(" ").at(-1);
  const version = `${select(registry.root, "feature").at(-1)!.attributes.number}.${patch}`;
  const copyright = select(registry.root, "comment")[0].text.split("\n").map((line) => line.trim()).filter(Boolean);
  return [`Written by \`./dev generate\` from the Vulkan ${version} registry. Do not edit.`, ...copyright];
}

function withNotice(notice: string[], [path, text]: File): File {
  const lines = path.endsWith(".txt") ? notice : ["deno-fmt-ignore-file", "deno-lint-ignore-file", ...notice];
  return [path, `${lines.map((line) => `// ${line}\n`).join("")}\n${text}`];
}

/** A table is text, one row a line, so that only the rows in use are parsed. */
function table(name: string, rows: [key: string, row: unknown][]): File {
  return [`tables/${name}.txt`, rows.map(([key, row]) => `${key} ${JSON.stringify(row)}\n`).join("")];
}

function enumRow({ kind, members }: Enum): EnumRow {
  const cNames = members.map(({ cName }) => cName);
  let prefix = cNames[0].replace(/[^_]*$/, "");
  while (!cNames.every((name) => name.startsWith(prefix))) prefix = prefix.replace(/[^_]*_$/, "");
  return { ...kind !== "enum" && { flags: true }, prefix, names: cNames.map((name) => name.slice(prefix.length)) };
}

/** Enums are objects without a prototype, which V8 builds four times faster than others or than TypeScript's enums. */
function valueFiles(enums: Enum[], constants: Constant[]): File[] {
  const values = enums.map(({ name, kind, members }) => {
    const lines = members.map((member) => `  ${member.name}: ${member.value}${kind === "flags64" ? "n" : ""},\n`);
    return `export const ${name} = { __proto__: null,\n${lines.join("")}};\n`;
  });
  const types = enums.map(({ name, cName, kind, members }) => {
    const lines = members.map((member) => `  /** \`${member.cName}\` */\n  readonly ${member.name}: ${name};\n`);
    const brand = kind === "flags64" ? "Flags64" : "Enum";
    return `/** A value of \`${cName}\`. */\nexport type ${name} = vk.${brand}<"${name}">;\n` +
      `/** The values of \`${cName}\`. */\nexport declare const ${name}: {\n${lines.join("")}};\n`;
  });
  const numbers = constants.map(({ cName, value }) =>
    `/** \`${cName}\` */\nexport const ${cName.slice(3)} = ${value}${typeof value === "bigint" ? "n" : ""};\n`
  );
  return [
    ["enums.js", `// @ts-self-types="./types/enums.d.ts"\n${values.join("")}`],
    ["types/enums.d.ts", [IMPORT_TYPES, ...types].join("\n")],
    ["constants.ts", numbers.join("")],
  ];
}

function declareHandle({ name, cName, objectType, ...rest }: HandleType, commands: Command[]): string {
  const methods = commands.filter(({ owner }) => owner === name)
    .flatMap(({ name, waits }) => waits ? [name, `${name}Async`] : [name]);
  const kind = JSON.stringify({ name, objectType: Number(objectType), ...rest, methods }, null, 2);
  const bases = name === "Device" ? "vk.DeviceCommands, vk.MappingCommands" : `vk.${name}Commands`;
  return [
    `/** A \`${cName}\`. */`,
    `export class ${name} extends Handle<"${name}"> {`,
    `  /** What the registry says of this type. */`,
    `  static override readonly kind: HandleKind = ${kind.replaceAll("\n", "\n  ")};`,
    `}`,
    ...methods.length > 0 ? [`/** A \`${cName}\`. */`, `export interface ${name} extends ${bases} {}`] : [],
    "",
  ].join("\n");
}

/** Structs go into one file for each version and each vendor. */
function typeFiles(structs: Struct[], commands: Command[]): File[] {
  const groupOf = ({ from: [first] }: Struct): string =>
    first?.replace(/^VK_VERSION/, "core").replace(/^VK_([A-Z]+)_.*/, "$1").toLowerCase() ?? "video";
  const extensible = new Set(
    structs.filter(({ fields }) => fields.some(({ shape }) => kindOf(shape) === "chain")).map(({ name }) => name),
  );
  const groups = new Map<string, string[]>();
  for (const [group, members] of Map.groupBy(structs, groupOf)) groups.set(group, members.map(declareStruct));
  const byOwner = [...Map.groupBy(commands, ({ owner }) => owner)];
  groups.set("commands", [MAPPING_COMMANDS, ...byOwner.map(([owner, own]) => declareCommands(owner, own, extensible))]);
  groups.set("packable", [declarePackable(structs)]);
  return [
    ...[...groups].map(([group, parts]): File => [`types/${group}.ts`, [IMPORT_TYPES, ...parts].join("\n")]),
    ["types/all.ts", exportTypes([...groups.keys()].map((group) => `./${group}.ts`).sort())],
    ["types/namespace.ts", exportTypes(["../../types.ts", "../enums.js", "../handles.ts", "./all.ts"])],
  ];
}

/** The files of ffi/vulkan/generated, by relative path. */
export function generate(registry: Registry): Map<string, string> {
  const layouts = new Layouts(registry);
  const [structs, commands] = [readStructs(layouts), readCommands(layouts)];
  const enums = [...layouts.enums.values()].filter(({ cName }) => cName !== "VkStructureType");
  const constants = layouts.constants.filter(({ cName }) => /^VK_(?!TRUE|FALSE)/.test(cName));
  const handles = readHandleTypes(layouts).map((type) => declareHandle(type, commands));
  const files: File[] = [
    ...valueFiles(enums, constants),
    ["handles.ts", [IMPORT_HANDLE, ...handles].join("\n")],
    ...typeFiles(structs, commands.filter(({ owner }) => owner)),
    table("structs", structs.map(({ name, row }) => [name, row])),
    table("commands", commands.map(({ owner, name, row }) => [`${owner}.${name}`, row])),
    table("enums", enums.map((type) => [type.name, enumRow(type)])),
    table("extensions", readExtensions(registry)),
    table("spirv", readSpirv(layouts)),
    table("formats", readFormats(layouts)),
  ];
  const notice = noticeOf(registry);
  return new Map(files.map((file) => withNotice(notice, file)));
}
