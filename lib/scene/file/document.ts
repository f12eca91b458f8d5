import * as v from "valibot";
import { InputError, quote, resolveReference, suggest } from "../../base/mod.ts";
import { JsonDocument, type JsonPath } from "../../json/mod.ts";
import { type Moment, ParameterSchema, ParameterUse, type ParameterValue, Track } from "./dynamic.ts";
import { SceneSchema, type SceneSpec } from "./scene_schema.ts";

type Key = string | number;

/** Where a part of a scene stands in the file. */
interface Origin {
  parent?: Origin;
  key?: Key;
  /** A parameter or keyframes lie somewhere below it. */
  dynamic?: boolean;
}

function pathOf({ parent, key }: Origin = {}): JsonPath {
  return parent ? [...pathOf(parent), key!] : [];
}

function kindOf(value: ParameterValue): string {
  if (Array.isArray(value)) return `a list of ${value.length} numbers`;
  return typeof value === "string" ? "a colour" : typeof value === "number" ? "a number" : "true or false";
}

/** `value` as the kind of value that `original` is, if it can stand for one. */
function conform(value: ParameterValue, original: ParameterValue): ParameterValue | undefined {
  if (typeof original === "boolean" && (value === 0 || value === 1)) return value === 1;
  if (Array.isArray(original) && typeof value === "number") value = [value];
  const isColor = (each: ParameterValue): boolean => /colour|of [34] /.test(kindOf(each));
  const swapsColor = isColor(value) && isColor(original) && typeof value !== typeof original;
  return swapsColor || kindOf(value) === kindOf(original) ? value : undefined;
}

/** A checked scene file, which can be asked for any moment, and can point at the line of any of its parts. */
export class SceneDocument {
  /** The scene at its own time, with its parameters' defaults. */
  readonly spec: SceneSpec;
  /** The time of the last keyframe. */
  readonly lastKey: number = 0;
  readonly #template: SceneSpec;
  readonly #origins = new WeakMap<object, Origin>();

  /** Without `json`, the scene stands for a model or a shader, and has no lines to point at. */
  private constructor(readonly file: string, template: SceneSpec, private readonly json?: JsonDocument) {
    this.#template = template;
    this.lastKey = this.#index(template, {});
    this.spec = this.at(template.time);
  }

  static async read(file: string): Promise<SceneDocument> {
    return SceneDocument.of(await JsonDocument.read(file));
  }

  static of(json: JsonDocument): SceneDocument {
    // First, since what a later version adds would look like mistakes.
    json.check(v.object({ version: SceneSchema.entries.version }));
    return new SceneDocument(json.file, json.check(SceneSchema), json);
  }

  /** The scene that a file with this content would be. Its parameters may have any name, such as `sun.color`. */
  static implied(file: string, content: object, parameters?: SceneSpec["parameters"]): SceneDocument {
    const template = v.parse(SceneSchema, { version: 1, ...content });
    return new SceneDocument(file, { ...template, parameters: parameters ?? template.parameters });
  }

  /** The scene with plain values only. A part in which nothing changes is the same object every time. */
  at(time: number, overrides: Record<string, ParameterValue> = {}): SceneSpec {
    const parameters = new Map(this.#template.parameters);
    for (const [name, value] of Object.entries(overrides)) parameters.set(name, this.#override(name, value));
    const spec = { ...this.#evaluate(this.#template, { time, parameters }) as SceneSpec, time, parameters };
    this.#origins.set(spec, {});
    return spec;
  }

  /** An error that points at what `keys` lead to from `part`, which is any object within the scene. */
  error(part: object, keys: Key[], problem: string, remedy?: string): InputError {
    const path = [...pathOf(this.#origins.get(part)), ...keys];
    return this.json?.error(path, problem, remedy) ?? new InputError(problem, { at: this.file, remedy });
  }

  /** The path of a file that the scene refers to. */
  resolve(reference: string): string {
    return this.json ? resolveReference(this.file, reference) : reference;
  }

  #override(name: string, value: ParameterValue): ParameterValue {
    const { parameters } = this.#template;
    const original = parameters.get(name);
    if (original === undefined) {
      const remedy = suggest(name, parameters.keys());
      throw new InputError(`there is no parameter ${quote(name)}`, { at: this.file, remedy });
    }
    const conformed = v.is(ParameterSchema, value) ? conform(value as ParameterValue, original) : undefined;
    if (conformed !== undefined) return conformed;
    const problem = `parameter ${quote(name)} takes ${kindOf(original)}, not ${quote(String(value))}`;
    throw new InputError(problem, { at: this.file });
  }

  /** Notes the origin of every part, and returns the time of the last keyframe in it. */
  #index(part: unknown, origin: Origin): number {
    if (typeof part !== "object" || part === null) return 0;
    this.#origins.set(part, origin);
    if (part instanceof Track || part instanceof ParameterUse) {
      for (let each: Origin | undefined = origin; each; each = each.parent) each.dynamic = true;
      return part instanceof Track ? part.duration : 0;
    }
    let last = 0;
    for (const [key, value] of part instanceof Map || Array.isArray(part) ? part.entries() : Object.entries(part)) {
      if (typeof value === "object") last = Math.max(last, this.#index(value, { parent: origin, key }));
    }
    return last;
  }

  #evaluate(part: unknown, moment: Moment): unknown {
    const origin = this.#origins.get(part as object);
    if (!origin?.dynamic) return part;
    if (part instanceof Track) return part.at(moment.time);
    if (part instanceof ParameterUse) return this.#valueOf(part, moment);
    const entry = ([key, value]: [Key, unknown]): [Key, unknown] => [key, this.#evaluate(value, moment)];
    const copy = Array.isArray(part)
      ? part.map((value) => this.#evaluate(value, moment))
      : part instanceof Map
      ? new Map(part.entries().map(entry))
      : Object.fromEntries(Object.entries(part as object).map(entry));
    this.#origins.set(copy, origin);
    return copy;
  }

  #valueOf(use: ParameterUse, { time, parameters }: Moment): unknown {
    const value = use.name === "time" ? time : parameters.get(use.name);
    if (value === undefined) {
      const remedy = suggest(use.name, [...parameters.keys(), "time"]);
      throw this.error(use, [], `there is no parameter ${quote(use.name)}`, remedy);
    }
    const result = v.safeParse(use.schema, value);
    if (result.success) return result.output;
    const [{ expected, message, type }] = result.issues;
    const wanted = type.endsWith("length") ? `must be a list of ${expected} numbers` : `must be ${expected}`;
    const problem = `parameter ${quote(use.name)} is ${JSON.stringify(value)}`;
    throw this.error(use, [], `${problem}, but here it ${message.startsWith("Invalid ") ? wanted : message}`);
  }
}
