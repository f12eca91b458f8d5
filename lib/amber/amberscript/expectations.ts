/** EXPECT. @module */
import { checkOffset, readTolerances, readValues } from "../parse/literals.ts";
import type { BuffersExpectation, Comparator, Expectation, PixelsExpectation, ScriptBuffer } from "../script.ts";
import type { Tokens } from "../parse/tokens.ts";
import type { Context } from "./context.ts";

const COMPARATORS: Record<string, Comparator> = { EQ: "==", NE: "!=", LT: "<", LE: "<=", GT: ">", GE: ">=" };

/** Channels from 0 to 255, as numbers from 0 to 1. */
export function readColor(tokens: Tokens, channels: number): number[] {
  return ["red", "green", "blue", "alpha"].slice(0, channels).map((name) => tokens.integer(name, 0, 255) / 255);
}

function readPixels(tokens: Tokens, buffer: ScriptBuffer, x: number): PixelsExpectation {
  const y = tokens.integer("y");
  const [width, height] = [tokens.expect("SIZE").integer("a width", 1), tokens.integer("a height", 1)];
  const color = readColor(tokens, tokens.choice("comparison", { EQ_RGB: 3, EQ_RGBA: 4 }));
  const tolerances = tokens.accept("TOLERANCE") ? readTolerances(tokens, color.length) : [];
  return { kind: "expect-pixels", buffer, area: [x, y, width, height], color, scale: 255, tolerances };
}

function readIndexed(tokens: Tokens, buffer: ScriptBuffer): Expectation {
  const offset = tokens.integer("an offset in bytes, or x");
  if (tokens.nextIsNumber) return readPixels(tokens, buffer, offset);
  checkOffset(offset, buffer.type, tokens.at);
  const tolerances = tokens.accept("TOLERANCE") ? readTolerances(tokens, 4) : [];
  const comparator = tokens.choice<Comparator>("comparison", tolerances.length > 0 ? { EQ: "~=" } : COMPARATORS);
  const { type } = buffer;
  return { kind: "expect-values", buffer, type, offset, comparator, tolerances, values: readValues(tokens, type) };
}

export function readExpectation(context: Context): Expectation {
  const { tokens } = context;
  const buffer = context.buffer();
  const against = (measure: BuffersExpectation["measure"]) => (): Expectation => {
    const other = context.buffer();
    const tolerance = measure === "equal" ? 0 : tokens.expect("TOLERANCE").number("a tolerance");
    return { kind: "expect-buffers", buffer, other, measure, tolerance };
  };
  return tokens.choice("expectation", {
    IDX: () => readIndexed(tokens, buffer),
    EQ_BUFFER: against("equal"),
    RMSE_BUFFER: against("rmse"),
    EQ_HISTOGRAM_EMD_BUFFER: against("histogram"),
  })();
}
