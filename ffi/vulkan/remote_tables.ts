/** The tables as modules, for a copy of the bindings that is imported by URL. @module */
export { default as commands } from "./generated/tables/commands.txt" with { type: "text" };
export { default as enums } from "./generated/tables/enums.txt" with { type: "text" };
export { default as extensions } from "./generated/tables/extensions.txt" with { type: "text" };
export { default as formats } from "./generated/tables/formats.txt" with { type: "text" };
export { default as spirv } from "./generated/tables/spirv.txt" with { type: "text" };
export { default as structs } from "./generated/tables/structs.txt" with { type: "text" };
