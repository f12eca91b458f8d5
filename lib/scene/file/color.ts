import { fromSrgb } from "../../base/mod.ts";
import type { Vec4 } from "../model/material.ts";

/** The linear colour that `#rrggbb` or `#rrggbbaa` stands for, or undefined for any other text. */
export function parseColor(text: string): Vec4 | undefined {
  if (!/^#([0-9a-f]{2}){3,4}$/i.test(text)) return undefined;
  const [red, green, blue, alpha = 1] = text.match(/\w\w/g)!.map((digits) => parseInt(digits, 16) / 255);
  return [fromSrgb(red), fromSrgb(green), fromSrgb(blue), alpha];
}
