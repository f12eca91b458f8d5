/** VkRunner's scripts. VkScript came from them, so this folder holds only what differs. @module */
import { InputError, quote } from "../../base/mod.ts";
import { vk } from "../../gpu/mod.ts";
import type { ShaderStage, TargetEnv } from "../../shader/mod.ts";
import { newStage, passthroughShader, SCRIPT_STAGES } from "../parse/defaults.ts";
import { Tokens } from "../parse/tokens.ts";
import type { Pipeline, Script, ShaderSource } from "../script.ts";
import {
  parseIndices,
  parseRequire,
  parseVertexData,
  parseVkScript,
  type Section,
  type SectionParser,
} from "../vkscript/parser.ts";
import { VkRunnerTestParser } from "./commands.ts";
import { linkGlsl } from "./link.ts";
import { readNumber } from "./numbers.ts";

type Replacements = [token: string, text: string][];

/** Joins each line that ends in a backslash with the next. Empty lines make up for them, so the rest keep their numbers. */
function joinLines(text: string): string {
  return text.replace(/\\\r?\n(?:.*\\\r?\n)*.*\r?/g, (continued) => {
    const parts = continued.split(/\\\r?\n/);
    return parts.join("") + "\n".repeat(parts.length - 1);
  });
}

/** A replacement may hold other tokens. Where two start at one place, the first that was given is taken. */
function replaceTokens(text: string, replace: Replacements, within: string[] = []): string {
  const tokens = replace.map(([token]) => token).filter(Boolean);
  if (tokens.length === 0) return text;
  return text.replace(new RegExp(tokens.map(RegExp.escape).join("|"), "g"), (token) => {
    if (within.includes(token)) {
      throw new InputError(`the replacement of ${quote(token)} leads back to it, without end`);
    }
    return replaceTokens(replace.find(([each]) => each === token)![1], replace, [...within, token]);
  });
}

/** A module as `precompile-script.py` writes it: 32-bit words in hexadecimal. */
function readBinary(tokens: Tokens): Uint8Array {
  const words: number[] = [];
  while (tokens.skipLines()) {
    const word = tokens.word("a word");
    if (!/^[\da-f]{1,8}$/i.test(word)) throw tokens.error(`expected a word in hex, but found ${quote(word)}`);
    words.push(parseInt(word, 16));
  }
  return new Uint8Array(Uint32Array.from(words).buffer);
}

const SHADER_FORMATS: Record<string, (section: Section) => Pick<ShaderSource, "language" | "code">> = {
  "": ({ text }) => ({ language: "glsl", code: text }),
  " spirv": ({ text }) => ({ language: "spirv-assembly", code: text }),
  " binary": (section) => ({ language: "spirv", code: readBinary(section.tokens()) }),
  " passthrough": ({ at }) => passthroughShader(at.file),
};

/** The sections of shaders. Several in GLSL make one stage together. */
function shaderSections(stage: ShaderStage, subgroup: { size?: number }): [string, SectionParser][] {
  const sources: ShaderSource[] = [];
  let isComplete = false;
  const formats = Object.entries(SHADER_FORMATS).filter(([suffix]) => stage === "vertex" || suffix !== " passthrough");
  return formats.map(([suffix, read]) => [`${stage.replace("-", " ")} shader${suffix}`, (section, _, pipeline) => {
    if (isComplete || (suffix && sources.length > 0)) {
      throw new InputError(`the ${stage} stage has a shader already, and only GLSL can be linked`, { at: section.at });
    }
    isComplete = suffix !== "";
    sources.push({ file: section.at.file, lineOffset: section.at.line, ...read(section) });
    const linked = { ...newStage(linkGlsl(sources), stage), ...stage === "compute" && { subgroup } };
    pipeline.stages = [...pipeline.stages.filter((each) => each.stage !== stage), linked];
  }]);
}

/** `vulkan 1.1.0` is both the least version of the device and what shaders are compiled for. */
function readVersion(tokens: Tokens, script: Script): void {
  const text = tokens.word("a version");
  const [, minor, patch = 0] = /^1\.(\d{1,2})(?:\.(\d{1,3}))?$/.exec(text) ?? [];
  if (!minor) throw tokens.error(`expected a version such as 1.1.0, but found ${quote(text)}`);
  script.requires.versions.push(`1.${Number(minor)}.${Number(patch)}`);
  script.targetEnv = `vulkan1.${Math.min(Number(minor), 4)}` as TargetEnv;
}

/** Piglit's own scripts have the same file extension. */
function refuseOpenGl(tokens: Tokens): never {
  throw tokens.error("this script is for Piglit's OpenGL runner", "vkgold runs only those for VkRunner");
}

function requireSection(subgroup: { size?: number }): SectionParser {
  return (section, script, pipeline) =>
    parseRequire(section, script, pipeline, {
      GL: refuseOpenGl,
      GLSL: refuseOpenGl,
      vulkan: (tokens) => readVersion(tokens, script),
      subgroup_size(tokens): void {
        script.requires.features.push("subgroupSizeControl");
        subgroup.size = tokens.integer("a subgroup size", 1);
      },
      cooperative_matrix(tokens): void {
        script.requires.features.push("cooperativeMatrix");
        while (tokens.next) tokens.word("a size or type");
      },
    });
}

function setDefaults({ state: { depthStencil, blend } }: Pipeline): void {
  depthStencil.depthCompareOp = vk.CompareOp.Less;
  blend.srcColorBlendFactor = blend.srcAlphaBlendFactor = vk.BlendFactor.Zero;
}

/** All [test] sections as one, since each goes on with the layouts, tolerances and unsubmitted draws of the last. */
function testTokens(file: string, tests: Section[]): Tokens {
  const lines: string[] = [];
  for (const { at, text } of tests) text.split("\n").forEach((line, i) => lines[at.line + i] = line);
  // A comparison needs no blank after it.
  return new Tokens(file, lines.join("\n").replace(/([=!<>~]=|[<>])(?=[-+.\w])/g, "$1 "));
}

/** Fills `script` from a `.shader_test`. */
export function parseVkRunner(text: string, script: Script, replace: Replacements = []): void {
  const subgroup = {};
  const tests: Section[] = [];
  const sections = new Map<string, SectionParser>([
    ["require", requireSection(subgroup)],
    ["test", (section) => void tests.push(section)],
    ["vertex data", (section, script, pipeline) => parseVertexData(section, script, pipeline, readNumber)],
    ["indices", parseIndices],
    ["comment", () => {}],
    ...SCRIPT_STAGES.flatMap((stage) => shaderSections(stage, subgroup)),
  ]);
  const end = (pipeline: Pipeline): void => {
    new VkRunnerTestParser(testTokens(script.file, tests), script, pipeline).parse();
    if (pipeline.stages.length + script.commands.length > 0) return;
    throw new InputError("this script has no shader or command", { at: script.file });
  };
  parseVkScript(replaceTokens(joinLines(text), replace), script, { sections, begin: setDefaults, end });
}
