import { quote, resolveReference } from "../../base/mod.ts";
import type { vk } from "../../gpu/mod.ts";
import type { ElementType, Layout } from "../data/element_types.ts";
import type { BottomLevel, Pipeline, Script, ScriptBuffer, ShaderSource, TopLevel } from "../script.ts";
import type { Tokens } from "../parse/tokens.ts";

/** A struct in each layout, since the buffer chooses that. */
export type Struct = Record<Layout, ElementType>;

/** What the statements of a script share: its tokens, and what it has declared so far. */
export class Context {
  readonly shaders = new Map<string, ShaderSource>();
  readonly structs = new Map<string, Struct>();
  readonly samplers = new Map<string, vk.SamplerCreateInfo>();
  readonly pipelines = new Map<string, Pipeline>();
  readonly bottomLevels = new Map<string, BottomLevel>();
  readonly topLevels = new Map<string, TopLevel>();

  constructor(readonly tokens: Tokens, readonly script: Script) {}

  /** Reads a name that `declared` does not have yet. */
  newName(what: string, declared: ReadonlyMap<string, unknown>): string {
    const name = this.tokens.word(`a name for the ${what}`);
    if (declared.has(name)) throw this.tokens.error(`there is a ${what} named ${quote(name)} already`);
    return name;
  }

  buffer(): ScriptBuffer {
    return this.tokens.choice("buffer", this.script.buffers);
  }

  /** Reads the name of a file beside the script. */
  path(): string {
    const path = resolveReference(this.script.file, this.tokens.word("a file name"));
    this.script.files.push(path);
    return path;
  }

  onOff(): boolean {
    return this.tokens.choice("switch", { on: true, off: false });
  }
}
