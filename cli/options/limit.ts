import type { ArrayLimits } from "../../lib/array/mod.ts";
import type { ImageLimits, Rectangle } from "../../lib/image/mod.ts";
import { number, repeatable, value, type Values } from "../args.ts";

function parsePixels(text: string): number | string | undefined {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  return /^(\d+\.?\d*|\.\d+)%$/.test(text) && parseFloat(text) <= 100 ? text : undefined;
}

function parseRectangle(text: string): Rectangle | undefined {
  const [x, y, width, height] = text.split(",").map(Number);
  return /^\d{1,9}(, *\d{1,9}){3}$/.test(text) ? [x, y, width, height] : undefined;
}

/** The options of every command that compares. */
export const LIMIT_OPTIONS = {
  maxDelta: number("LEVELS", "Let each channel be off by this much, of 255", { min: 0, max: 255 }),
  maxPixels: value("N|N%", "Let this many pixels be off by more", parsePixels, "a count, or a share such as 0.5%"),
  maxFlip: number("MEAN", "Limit the mean FLIP error; alone, it replaces the pixel limits", { min: 0, max: 1 }),
  ignore: repeatable(value("X,Y,W,H", "Leave out an area of pixels; may be repeated", parseRectangle)),
  maxAbsolute: number("ERROR", "Let an array's elements be off by this much", { min: 0 }),
  maxRelative: number("SHARE", "Or by this share of the expected value", { min: 0 }),
  maxUlp: number("STEPS", "Or by this many units in the last place", { min: 0, whole: true }),
};

/** The limits that were given, and no key for any other. */
export function limitsOf(options: Values<typeof LIMIT_OPTIONS>): ImageLimits & ArrayLimits {
  const given = Object.entries(options).filter(([name, limit]) =>
    name in LIMIT_OPTIONS && (Array.isArray(limit) ? limit.length > 0 : limit !== undefined)
  );
  return Object.fromEntries(given);
}
