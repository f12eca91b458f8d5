/** A shader's reflected interface, as text and as JSON. @module */
import { type Binding, type DataType, type Shader, type StageVariable, typeName } from "../../lib/shader/mod.ts";
import { styled, table } from "./terminal.ts";

/** A row for each member, followed by the rows of a nested struct. Offsets count from the start of the block. */
function memberRows(type: DataType, base: number = 0, prefix: string = ""): string[][] {
  if (type.kind === "array") return memberRows(type.element, base, prefix.replace(/\.$/, "[0]."));
  if (type.kind !== "struct") return [];
  return type.members.flatMap(({ name, offset, type }) => {
    const order = type.kind === "matrix" && type.rowMajor ? ", row-major" : "";
    const stride = "stride" in type ? `stride ${type.stride}${order}` : "";
    const row = [`offset ${base + offset}`, typeName(type), prefix + name, stride];
    return [row, ...memberRows(type, base + offset, `${prefix}${name}.`)];
  });
}

function describeBinding({ set, binding, kind, count, name, access, used, block, image }: Binding): string {
  const names = [block?.name, name].filter(Boolean).join(" ") + (count === 1 ? "" : `[${count || ""}]`);
  const traits = [
    image && `${image.dimension} ${image.format ?? image.sampledType}`,
    ...(["arrayed", "multisampled", "depth"] as const).filter((trait) => image?.[trait]),
    kind.startsWith("storage") && access,
    !used && "unused",
  ];
  const facts = [`${kind} ${names}`.trim(), ...traits].filter(Boolean);
  const heading = `  set ${set}, binding ${binding}: ${facts.join(", ")}`;
  return block ? `${heading}\n${table(memberRows(block), "    ")}` : heading;
}

function describeVariables(variables: StageVariable[]): string {
  return table(variables.map(({ location, type, name }) => [`location ${location}`, typeName(type), name]), "  ");
}

export function shaderText({ name, stage, entryPoint, interface: reflected }: Shader): string {
  const { bindings, pushConstants, constants, workgroupSize, workgroupSizeIds: ids, capabilities, extensions } =
    reflected;
  const axes = workgroupSize?.map((size, axis) => ids?.[axis] === null ? size : `${size} (constant ${ids?.[axis]})`);
  const constantRows = constants.map(({ id, scalar, name, default: value }) => [
    `id ${id}`,
    typeName({ kind: "scalar", scalar, size: 0 }),
    `${name} = ${value}`.trim(),
  ]);
  const sections = Object.entries({
    "Workgroup size": axes && `  ${axes.join(" x ")}`,
    "Bindings": bindings.map(describeBinding).join("\n"),
    "Push constants": pushConstants && table(memberRows(pushConstants), "  "),
    "Specialization constants": table(constantRows, "  "),
    "Inputs": describeVariables(reflected.inputs),
    "Outputs": describeVariables(reflected.outputs),
    "Capabilities and extensions": `  ${[...capabilities, ...extensions].join(", ")}`,
  });
  const shown = sections.filter(([, body]) => body).map(([title, body]) => `${styled("bold", title)}\n${body}`);
  return [`${name}: ${stage} shader, entry point ${entryPoint}`, ...shown].join("\n\n");
}

export function shaderJson({ name, stage, entryPoint, files, interface: reflected }: Shader): string {
  const report = { version: 1, name, stage, entryPoint, files, ...reflected };
  return JSON.stringify(report, (_, value) => typeof value === "bigint" ? String(value) : value, 2);
}
