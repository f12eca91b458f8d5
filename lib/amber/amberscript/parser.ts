import { InputError } from "../../base/mod.ts";
import { requireFeature } from "../requirements.ts";
import type { Action, Script } from "../script.ts";
import { Tokens } from "../parse/tokens.ts";
import { parseBuffer } from "./buffers.ts";
import { readRepeat, repeatableCommands } from "./commands.ts";
import { Context } from "./context.ts";
import { parseStruct } from "./data_types.ts";
import { completePipelines, parseDerivedPipeline, parsePipeline } from "./pipelines.ts";
import { parseSampler } from "./state.ts";
import { parseShader, parseVirtualFile } from "./shaders.ts";

type Statements = Record<string, () => unknown>;

function requirementStatements(tokens: Tokens, { requires }: Script): Statements {
  return {
    DEVICE_FEATURE: () => requireFeature(tokens, requires),
    DEVICE_PROPERTY: () => requireFeature(tokens, requires),
    DEVICE_EXTENSION: () => requires.extensions.push(tokens.word("an extension")),
    INSTANCE_EXTENSION: () => requires.instanceExtensions.push(tokens.word("an extension")),
  };
}

async function parseStatements(tokens: Tokens, script: Script): Promise<void> {
  const context = new Context(tokens, script);
  const statements = new Map(Object.entries<() => unknown>({
    SHADER: () => parseShader(context),
    VIRTUAL_FILE: () => parseVirtualFile(context),
    STRUCT: () => parseStruct(context),
    BUFFER: () => parseBuffer(context, "BUFFER"),
    IMAGE: () => parseBuffer(context, "IMAGE"),
    SAMPLER: () => parseSampler(context),
    PIPELINE: () => parsePipeline(context),
    DERIVE_PIPELINE: () => parseDerivedPipeline(context),
    SET: () => script.timeout = tokens.expect("ENGINE_DATA").expect("fence_timeout_ms").integer("milliseconds"),
    ACCELERATION_STRUCTURE: async () => (await import("./rays.ts")).parseAccelerationStructure(context),
    ...requirementStatements(tokens, script),
  }));
  const commands = { ...repeatableCommands(context), REPEAT: (): Action => readRepeat(context) };
  for (const [word, read] of Object.entries(commands)) {
    statements.set(word, () => script.commands.push({ line: tokens.line, ...read() }));
  }
  for (; tokens.skipLines(); tokens.endStatement()) await tokens.choice("statement", statements)();
  completePipelines(script);
}

/** Fills `script` from AmberScript. After an error it still looks for what the rest of the text requires. */
export async function parseAmberScript(text: string, script: Script): Promise<void> {
  const tokens = new Tokens(script.file, text);
  try {
    await parseStatements(tokens, script);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const requirements = requirementStatements(tokens, script);
    while (tokens.skipStatement()) {
      if (Object.hasOwn(requirements, tokens.next)) tokens.choice("statement", requirements)();
    }
    throw error;
  }
}
