/** naga-wasm cannot write overrides, so they become constants, with the types and values that WebGPU gives them. @module */
import { InputError, quote, suggest } from "../../base/mod.ts";
import { type Diagnostic, error } from "../compile/diagnostics.ts";
import type { CompileOptions } from "../compile/front_end.ts";
import { chooseEntryPoint } from "../reflect/entry_points.ts";
import { blank, type Declaration, declarationsOf, refersTo } from "./source.ts";

const OVERRIDE =
  /^\s*(?:@\s*id\s*\(\s*(?:(\d+|0x\p{AHex}+)[iu]?\s*|[^)]*)\)\s*)?override\s+[^\s:=;]+\s*(?::\s*(\w+)\s*)?(?:=\s*(\S[^]*))?;$/u;

/** The types that an override can have, with the least and the greatest value of each. */
const RANGES: Record<string, [min: number, max: number]> = {
  f32: [-3.4028235e38, 3.4028235e38],
  i32: [-(2 ** 31), 2 ** 31 - 1],
  u32: [0, 2 ** 32 - 1],
  bool: [-Infinity, Infinity],
  f16: [-65504, 65504],
};

interface Override {
  declaration: Declaration;
  id: number;
  type?: string;
  initializer?: string;
  /** What the user has set it to. */
  given?: string;
}

/** A number as WebGPU converts it to `type`, or undefined if it does not fit. Other text is an expression. */
function literalOf(given: string, type: string): string | undefined {
  if (given.trim() === "") return undefined;
  const number = Number(given);
  if (Number.isNaN(number) || !Object.hasOwn(RANGES, type)) return given;
  if (type === "bool") return String(number !== 0);
  const [min, max] = RANGES[type];
  const isFloat = type.startsWith("f");
  const value = isFloat ? number : Math.trunc(number);
  if (value < min || value > max) return undefined;
  return isFloat ? value.toExponential() : String(value);
}

export class Overrides {
  readonly #declarations: Declaration[];
  readonly #overrides = new Map<Declaration, Override>();
  /** The declarations that need an override without a value, each with that override. */
  readonly #unusable = new Map<Declaration, Declaration>();

  /** Throws if a define names no override, or if the chosen entry point needs one that has no value. */
  constructor(private readonly text: string, file: string, { defines = {}, entryPoint, stage }: CompileOptions) {
    this.#declarations = declarationsOf(text);
    for (const declaration of this.#declarations) {
      const [isOverride, id, type, initializer] = OVERRIDE.exec(declaration.text) ?? [];
      if (isOverride) this.#overrides.set(declaration, { declaration, id: Number(id), type, initializer });
    }
    for (const [key, value] of Object.entries(defines)) this.#find(key, file).given = String(value);
    this.#findUnusable();
    if (this.#unusable.size === 0) return;

    const entries = this.#declarations.filter(({ stage }) => stage).map((each) => ({ ...each, declaration: each }));
    const missing = this.#unusable.get(chooseEntryPoint(entries, { at: file, name: entryPoint, stage }).declaration);
    if (!missing) return;
    const remedy = `define it, as in -D ${missing.name}=1`;
    throw new InputError(`the override ${quote(missing.name)} has no value`, {
      at: { file, line: missing.line },
      remedy,
    });
  }

  /** The source without overrides. `parses` says whether naga takes a text, and so tells the types. */
  resolve(parses: (text: string) => boolean): string | Diagnostic {
    const parts: string[] = [];
    for (const declaration of this.#declarations) {
      const { text, name, line } = declaration;
      const override = this.#overrides.get(declaration);
      if (this.#unusable.has(declaration)) parts.push(blank(text));
      else if (!override) parts.push(text);
      else {
        const { given, initializer, type = this.#inferType(name, parses) ?? "" } = override;
        const value = given === undefined ? initializer!.trim() : literalOf(given, type);
        if (value === undefined) {
          return error(
            `the override ${quote(name)} is ${type}, which cannot hold ${given?.trim() || "an empty value"}`,
            line,
          );
        }
        const [indent] = /^\s*/.exec(text)!;
        const lineBreaks = text.slice(indent.length).replace(/[^\n]/g, "");
        parts.push(`${indent}const ${name} = ${type}(${value.replaceAll("\n", " ")});${lineBreaks}`);
      }
    }
    return parts.join("");
  }

  #find(key: string, file: string): Override {
    const all = [...this.#overrides.values()];
    const found = all.find(({ declaration, id }) => key === declaration.name || key === String(id));
    if (found) return found;
    const remedy = suggest(key, all.map(({ declaration }) => declaration.name));
    throw new InputError(`WGSL has no macros, and this has no override ${quote(key)}`, { at: file, remedy });
  }

  #findUnusable(): void {
    for (const { declaration, given, initializer } of this.#overrides.values()) {
      if (given === undefined && initializer === undefined) this.#unusable.set(declaration, declaration);
    }
    // The loop also visits what it adds.
    for (const [{ name }, missing] of this.#unusable) {
      for (const each of this.#declarations) {
        const isSet = this.#overrides.get(each)?.given !== undefined;
        if (name && !isSet && refersTo(each, name)) this.#unusable.getOrInsert(each, missing);
      }
    }
  }

  /** An override without a type has that of its initializer, which may be any expression. */
  #inferType(name: string, parses: (text: string) => boolean): string | undefined {
    return Object.keys(RANGES).find((type) => parses(`${this.text}\nfn vgProbe() { let vgValue: ${type} = ${name}; }`));
  }
}
