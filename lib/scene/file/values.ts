/** The numbers, vectors and colours of the scene format. @module */
import * as v from "valibot";
import { fromSrgb } from "../../base/mod.ts";
import { Real } from "../../json/mod.ts";
import type { Vec2, Vec3, Vec4 } from "../model/material.ts";
import { isString, list, type Schema, when } from "./fields.ts";

export function between(min: number, max: number = Infinity): Schema<number> {
  return max < Infinity ? v.pipe(v.number(), v.minValue(min), v.maxValue(max)) : v.pipe(Real, v.minValue(min));
}

export const Positive: Schema<number> = v.pipe(Real, v.gtValue(0));
export const Vector2 = list(Real, 2) as Schema<Vec2>;
export const Vector3 = list(Real, 3) as Schema<Vec3>;
export const Path: Schema<string> = v.pipe(v.string(), v.nonEmpty("must not be empty"));

/** Three numbers, or one for all three. */
export const Triple = when(Array.isArray, Vector3, v.pipe(Real, v.transform((all): Vec3 => [all, all, all])));

const HEX_COLOR = /^#([0-9a-fA-F]{2}){3,4}$/;

/** The linear colour that `#rrggbb` or `#rrggbbaa` stands for, or undefined for any other text. */
export function parseColor(text: string): Vec4 | undefined {
  if (!HEX_COLOR.test(text)) return undefined;
  const [red, green, blue, alpha = 1] = text.match(/\w\w/g)!.map((digits) => parseInt(digits, 16) / 255);
  return [fromSrgb(red), fromSrgb(green), fromSrgb(blue), alpha];
}

export const HexColor = v.pipe(v.string(), v.regex(HEX_COLOR, 'must be a colour such as "#ff8000"'));

/** sRGB in hexadecimal, or linear numbers; read as linear red, green, blue and alpha. */
export const Color: Schema<Vec4> = when(
  isString,
  v.pipe(HexColor, v.transform((text) => parseColor(text)!)),
  v.pipe(list(between(0), 3, 4), v.transform(([r, g, b, a = 1]): Vec4 => [r, g, b, a])),
);
