import { InputError, LIMITS, type Location, quote, suggest } from "../../base/mod.ts";
import {
  fitAttachment,
  FRAMEBUFFER,
  newBuffer,
  newPipeline,
  newStage,
  passthroughShader,
  SCRIPT_STAGES,
  setContents,
} from "../parse/defaults.ts";
import { type ElementType, type Field, formatType } from "../data/element_types.ts";
import { readFormat, readHexBytes, readValue } from "../parse/literals.ts";
import { requireFeature } from "../requirements.ts";
import type { Pipeline, Script, ScriptBuffer, ShaderSource } from "../script.ts";
import { Tokens } from "../parse/tokens.ts";
import { encodeValues, type Value } from "../data/values.ts";
import { TestParser } from "./commands.ts";
import { readAttribute } from "./data_types.ts";

export interface Section {
  name: string;
  at: Location & { line: number };
  text: string;
  tokens(): Tokens;
}

export type SectionParser = (section: Section, script: Script, pipeline: Pipeline) => void;

function splitSections(text: string, file: string): Section[] {
  const lines = text.split("\n");
  const starts = lines.flatMap((line, i) => line.startsWith("[") ? i : []);
  const preamble = new Tokens(file, lines.slice(0, starts[0]).join("\n"));
  if (preamble.skipLines()) {
    const found = quote(preamble.word("a section"));
    throw preamble.error(`expected a [section], but found ${found}`, "AmberScript starts with #!amber");
  }
  return starts.map((start, i) => {
    const at = { file, line: start + 1, column: 1 };
    const [, name, rest] = /^\[([^\]]*)\](.*)/.exec(lines[start]) ?? [];
    if (name === undefined) throw new InputError("this heading lacks its ]", { at });
    if (name !== "comment" && /^\s*[^\s#]/.test(rest)) {
      throw new InputError(`${quote(rest.trim())} follows a heading`, { at, remedy: "give it a line of its own" });
    }
    const text = lines.slice(start + 1, starts[i + 1]).join("\n");
    return { name, at, text, tokens: () => new Tokens(file, text, at.line + 1) };
  });
}

function addBuffer(script: Script, name: string, at: Location, type?: ElementType, values: Value[] = []): ScriptBuffer {
  const buffer = newBuffer(name, at, type);
  setContents(buffer, encodeValues(buffer.type, values));
  script.buffers.set(name, buffer);
  return buffer;
}

type Settings = Record<string, (tokens: Tokens) => unknown>;

/** `more` are the settings that a dialect adds. */
export function parseRequire(section: Section, script: Script, pipeline: Pipeline, more?: Settings): void {
  const tokens = section.tokens();
  const side = (what: string): number => tokens.integer(what, 1, LIMITS.imageSide);
  const settings: Settings = {
    framebuffer: () => pipeline.colors[0].buffer.type = readFormat(tokens),
    depthstencil: () => pipeline.depthStencil = addBuffer(script, "depth_buffer", tokens.at, readFormat(tokens)),
    fbsize: () => pipeline.size = [side("a width"), side("a height")],
    fence_timeout: () => script.timeout = tokens.integer("milliseconds"),
    ...more,
  };
  for (; tokens.skipLines(); tokens.endStatement()) {
    if (Object.hasOwn(settings, tokens.next)) tokens.choice("setting", settings)(tokens);
    else if (tokens.next.startsWith("VK_")) script.requires.extensions.push(tokens.word("an extension"));
    else requireFeature(tokens, script.requires);
  }
}

export const parseIndices: SectionParser = (section, script, pipeline) => {
  const tokens = section.tokens();
  const values: number[] = [];
  while (tokens.skipLines()) values.push(tokens.integer("an index", 0, 0xffff));
  pipeline.indices = addBuffer(script, "indices", section.at, formatType("R32_UINT"), values);
};

type ValueReader = (tokens: Tokens, field: Field) => Value;

export function parseVertexData(
  section: Section,
  script: Script,
  pipeline: Pipeline,
  read: ValueReader = readValue,
): void {
  const tokens = section.tokens();
  const columns: { location: number; type: ElementType; values: Value[] }[] = [];
  for (tokens.skipLines(); tokens.next;) columns.push({ ...readAttribute(tokens), values: [] });
  while (tokens.skipLines()) {
    for (const { type, values } of columns) values.push(...type.fields.map((field) => read(tokens, field)));
  }
  for (const { location, type, values } of columns) {
    const buffer = addBuffer(script, `vertices${location}`, section.at, type, values);
    const input = { buffer, location, format: type.format!, offset: 0, stride: type.size, perInstance: false };
    pipeline.vertexInputs = [...pipeline.vertexInputs.filter((each) => each.location !== location), input];
  }
}

function shaderParsers(): [string, SectionParser][] {
  type Read = (section: Section) => Pick<ShaderSource, "language" | "code">;
  const formats = Object.entries<Read>({
    "": ({ text }) => ({ language: "glsl", code: text }),
    " spirv": ({ text }) => ({ language: "spirv-assembly", code: text }),
    " spirv hex": (section) => ({ language: "spirv", code: readHexBytes(section.tokens()) }),
    " passthrough": ({ at }) => passthroughShader(at.file),
  });
  return SCRIPT_STAGES.flatMap((stage) =>
    formats.filter(([suffix]) => stage === "vertex" || suffix !== " passthrough").map(([suffix, read]) => {
      const parse: SectionParser = (section, _, pipeline) => {
        const source = { file: section.at.file, lineOffset: section.at.line, ...read(section) };
        pipeline.stages = [...pipeline.stages.filter((each) => each.stage !== stage), newStage(source, stage)];
      };
      return [`${stage.replace("-", " ")} shader${suffix}`, parse] satisfies [string, SectionParser];
    })
  );
}

const SECTIONS = new Map<string, SectionParser>([
  ["require", parseRequire],
  ["test", (section, script, pipeline) => new TestParser(section.tokens(), script, pipeline).parse()],
  ["vertex data", parseVertexData],
  ["indices", parseIndices],
  ["comment", () => {}],
  ...shaderParsers(),
]);

/** What VkScript and VkRunner's language each add to their common frame. */
export interface Dialect {
  sections: Map<string, SectionParser>;
  /** Runs before the first section, and `end` after the last. */
  begin?(pipeline: Pipeline): void;
  end(pipeline: Pipeline): void;
}

const VKSCRIPT: Dialect = {
  sections: SECTIONS,
  end({ stages, at }): void {
    if (stages.length === 0) throw new InputError("this script has no shader", { at });
  },
};

/** Fills `script` from VkScript, or from a dialect of that. */
export function parseVkScript(text: string, script: Script, { sections, begin, end }: Dialect = VKSCRIPT): void {
  const at = { file: script.file };
  const pipeline = newPipeline("pipeline", at, "graphics");
  pipeline.colors.push({ buffer: addBuffer(script, FRAMEBUFFER, at), mip: 0 });
  begin?.(pipeline);

  // Requirements decide about skipping whatever follows, and commands use all the rest.
  const rank = ({ name }: Section): number => name === "require" ? -1 : name === "test" ? 1 : 0;
  for (const section of splitSections(text, script.file).sort((a, b) => rank(a) - rank(b))) {
    const parse = sections.get(section.name);
    if (!parse) {
      const remedy = suggest(section.name, sections.keys());
      throw new InputError(`unknown section ${quote(section.name)}`, { at: section.at, remedy });
    }
    parse(section, script, pipeline);
  }

  end(pipeline);
  for (const buffer of [pipeline.colors[0].buffer, pipeline.depthStencil]) {
    if (buffer) fitAttachment(buffer, pipeline, "fbsize in [require]");
  }
  // A shader that no command runs must compile all the same.
  const unused = pipeline.stages.filter(({ stage }) =>
    !script.pipelines.some(({ stages }) => stages.some((each) => each.stage === stage))
  );
  script.pipelines.push({ ...pipeline, stages: unused });
}
