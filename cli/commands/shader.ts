import { writeFile } from "../../lib/base/mod.ts";
import {
  type Binding,
  compileShader,
  type DataType,
  type Shader,
  SHADER_LANGUAGES,
  SHADER_STAGES,
  type StageVariable,
  typeName,
} from "../../lib/shader/mod.ts";
import { choice, command, flag, repeatable, text } from "../args.ts";
import { compileOptionsOf, SHADER_OPTIONS } from "../options/shader.ts";
import { print, styled, table, warn } from "../text/terminal.ts";

/** One row a member, and below it those of any struct in it. Offsets count from the start of the block. */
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
  const heading = `  set ${set}, binding ${binding}: ${
    [`${kind} ${names}`.trim(), ...traits].filter(Boolean).join(", ")
  }`;
  return block ? `${heading}\n${table(memberRows(block), "    ")}` : heading;
}

function describeVariables(variables: StageVariable[]): string {
  return table(variables.map(({ location, type, name }) => [`location ${location}`, typeName(type), name]), "  ");
}

function describe({ name, stage, entryPoint, interface: reflected }: Shader): string {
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

function toJson({ name, stage, entryPoint, files, interface: reflected }: Shader): string {
  const report = { version: 1, name, stage, entryPoint, files, ...reflected };
  return JSON.stringify(report, (_, value) => typeof value === "bigint" ? String(value) : value, 2);
}

export default command({
  operands: "FILE",
  description: "Compiles and validates GLSL, HLSL, SPIR-V assembly or SPIR-V, and shows what it takes and gives.",
  options: {
    output: { ...text("FILE", "Write the SPIR-V module"), short: "o" },
    json: flag("Print the interface as JSON"),
    stage: choice(SHADER_STAGES, "The stage, if neither the name nor a pragma gives it"),
    language: choice(SHADER_LANGUAGES, "The language, if the name does not give it"),
    ...SHADER_OPTIONS,
    optimize: repeatable(text("PASS", "Run spirv-opt with this flag, as in --optimize=-O")),
  },
  examples: [
    "vkgold shader blur.comp",
    "vkgold shader lit.frag -D SHADOWS -I common -o lit.spv",
    "vkgold shader effects.hlsl --stage fragment --entry-point Bloom --json",
  ],
  async run([file], options) {
    const { stage, language, optimize } = options;
    const shader = await compileShader(file, { ...compileOptionsOf(options), stage, language, optimize });
    shader.warnings.forEach(warn);
    if (options.output) writeFile(options.output, new Uint8Array(shader.code.buffer));
    print(options.json ? toJson(shader) : describe(shader));
    return 0;
  },
});
