/** BUFFER, IMAGE and their initializers. @module */
import { LIMITS, plural, readBytes, readText, viewOf } from "../../base/mod.ts";
import { checkSize, MAX_BUFFER_BYTES, newBuffer, setContents, setExtent } from "../parse/defaults.ts";
import { powersOfTwo, readFormat, readValue, readValues } from "../parse/literals.ts";
import type { ScriptBuffer } from "../script.ts";
import { Tokens } from "../parse/tokens.ts";
import { encodeValues, spanOf, writeField } from "../data/values.ts";
import type { Context } from "./context.ts";
import { readDataType } from "./data_types.ts";

function readData(tokens: Tokens, buffer: ScriptBuffer, more: () => boolean): void {
  const { type, extent, count } = buffer;
  const values = readValues(tokens, type, more);
  const given = plural(values.length, "value");
  if (values.length % type.fields.length !== 0) {
    throw tokens.error(`${given} do not make whole elements of ${type.name}, which takes ${type.fields.length}`);
  }
  if (extent && values.length !== count * type.fields.length) {
    throw tokens.error(`an image of this size takes ${plural(count * type.fields.length, "value")}, not ${given}`);
  }
  checkSize(spanOf(type, values.length), buffer.at);
  setContents(buffer, encodeValues(type, values));
}

function readFill({ tokens }: Context, buffer: ScriptBuffer): void {
  const { type } = buffer;
  const value = readValue(tokens, type.fields.find(({ kind }) => kind !== "float") ?? type.fields[0]);
  if (Object.is(value, 0)) return;
  buffer.initialize = (bytes) => {
    // One element, doubled until the buffer is full.
    bytes.set(encodeValues(type, type.fields.map(() => value)).subarray(0, bytes.length));
    for (let filled = type.size; filled < bytes.length; filled *= 2) bytes.copyWithin(filled, 0, filled);
  };
}

function readSeries({ tokens }: Context, buffer: ScriptBuffer): void {
  const { fields: [field, another], size, name } = buffer.type;
  if (another) throw tokens.error(`a series needs a type of one number, which ${name} is not`);
  const first = readValue(tokens, field);
  const step = readValue(tokens.expect("INC_BY"), field);
  buffer.initialize = (bytes) => {
    const view = viewOf(bytes);
    const isFloat = field.kind === "float";
    for (let at = 0, value = first; at < bytes.length; at += size) {
      writeField(view, at, field, value);
      value = isFloat ? Number(value) + Number(step) : BigInt(value) + BigInt(step);
    }
  };
}

async function readPng(context: Context, buffer: ScriptBuffer): Promise<void> {
  const path = context.path();
  if (buffer.type.size !== 4 || buffer.type.fields.length !== 4) {
    throw context.tokens.error(`a PNG has four channels of 8 bits, unlike ${buffer.type.name}`, "use R8G8B8A8_UNORM");
  }
  const { readImage, toEightBit } = await import("../../image/mod.ts");
  const { width, height, data } = toEightBit(await readImage(path));
  setContents(buffer, data);
  setExtent(buffer, width, height);
}

async function readFile(context: Context, buffer: ScriptBuffer): Promise<void> {
  const { tokens } = context;
  if (tokens.accept("BINARY")) {
    setContents(buffer, await readBytes(context.path(), MAX_BUFFER_BYTES));
    buffer.count = buffer.extent?.reduce((a, b) => a * b) ?? buffer.count;
  } else if (tokens.accept("TEXT")) {
    const path = context.path();
    const text = new Tokens(path, await readText(path, { lenient: true }));
    readData(text, buffer, () => text.skipLines() && !text.accept("END"));
  } else {
    tokens.accept("PNG");
    await readPng(context, buffer);
  }
}

/** BUFFER and IMAGE differ only in what they must have, so either takes the settings of both. */
async function readSettings(context: Context, buffer: ScriptBuffer): Promise<string[]> {
  const { tokens } = context;
  const side = (axis: number) => (): void => {
    const extent = buffer.extent ?? [1, 1, 1];
    extent[axis] = tokens.integer("a size in pixels", 1, LIMITS.imageSide * 512);
    setExtent(buffer, ...extent);
  };
  const types = {
    DATA_TYPE: () => buffer.type = readDataType(context),
    FORMAT: () => buffer.type = readFormat(tokens),
  };
  const settings = {
    SIZE: () => buffer.count = tokens.integer("a count of elements"),
    WIDTH: side(0),
    HEIGHT: side(1),
    DEPTH: side(2),
    DIM_1D: () => buffer.dimension = "1d",
    DIM_2D: () => buffer.dimension = "2d",
    DIM_3D: () => buffer.dimension = "3d",
    MIP_LEVELS: () => buffer.mipLevels = tokens.integer("a count of mip levels", 1, 32),
    SAMPLES: () => buffer.samples = tokens.choice("sample count", powersOfTwo(64)),
  };
  const initializers = {
    DATA: () => readData(tokens, buffer, () => tokens.inBlock(buffer.at)),
    FILL: () => readFill(context, buffer),
    SERIES_FROM: () => readSeries(context, buffer),
    FILE: () => readFile(context, buffer),
  };
  const given: string[] = [];
  const has = (table: object): boolean => given.some((word) => Object.hasOwn(table, word));
  while (tokens.next || !has(types)) {
    const allowed = has(types) ? { ...!has(initializers) && initializers, ...settings } : { ...types, ...settings };
    given.push(tokens.next);
    await tokens.choice<() => unknown>(has(types) ? "setting" : "DATA_TYPE or FORMAT", allowed)();
  }
  return given;
}

export async function parseBuffer(context: Context, statement: "BUFFER" | "IMAGE"): Promise<void> {
  const { tokens, script } = context;
  const buffer = newBuffer(context.newName("buffer", script.buffers), tokens.at);
  const given = await readSettings(context, buffer);
  const has = (...words: string[]): boolean => words.some((word) => given.includes(word));
  const needs = {
    WIDTH: statement === "IMAGE" && !has("FILE"),
    HEIGHT: has("DIM_2D", "DIM_3D"),
    DEPTH: has("DIM_3D"),
    SIZE: has("DATA_TYPE") && !has("DATA", "FILE", "WIDTH"),
  };
  const lacking = Object.entries(needs).find(([word, needed]) => needed && !has(word));
  if (lacking) throw tokens.error(`this ${statement} needs a ${lacking[0]}`);
  script.buffers.set(buffer.name, buffer);
}
