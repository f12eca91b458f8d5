/** The areas that a comparison ignores: rectangles, and the white pixels of mask images. @module */
import defer * as nodePath from "node:path";
import { InputError } from "../base/mod.ts";
import { checkImage, formatSize, fullScale, type Image, readImage, sameSize, type Size } from "../image/mod.ts";
import type { Area, Rectangle } from "./limit.ts";

interface WithAreas {
  ignore?: readonly Area[];
}

/** The file that each mask was read from. */
const files = new WeakMap<Image, string>();

const isRectangle = (area: Area): area is Rectangle => Array.isArray(area);

function mapAreas<Given extends WithAreas>(limits: Given, change: (area: Area) => Area): Given {
  return limits.ignore ? { ...limits, ignore: limits.ignore.map(change) } : limits;
}

export function maskFilesOf({ ignore = [] }: WithAreas): string[] {
  return ignore.filter((area) => typeof area === "string");
}

/** Resolves the mask paths of limits that were written in a file in `folder`. */
export function withMasksIn<Given extends WithAreas>(folder: string, limits?: Given): Given | undefined {
  const place = (file: string): string => nodePath.isAbsolute(file) ? file : nodePath.join(folder, file);
  return limits && mapAreas(limits, (area) => typeof area === "string" ? place(area) : area);
}

/** Puts each mask's image in the place of its file. */
export async function readMasks<Given extends WithAreas>(limits: Given): Promise<Given> {
  const masks = new Map<Area, Image>();
  for (const file of new Set(maskFilesOf(limits))) {
    const mask = await readImage(file);
    masks.set(file, mask);
    files.set(mask, file);
  }
  return mapAreas(limits, (area) => masks.get(area) ?? area);
}

/** The limits as plain data for a report, with a name in the place of each mask's pixels. */
export function withMaskNames<Given extends WithAreas>(limits: Given): Given {
  return mapAreas(limits, (area) => isRectangle(area) ? area : files.get(area as Image) ?? "a mask");
}

function markRectangle(ignored: Uint8Array, { width, height }: Size, [left, top, columns, rows]: Rectangle): void {
  for (let y = top; y < Math.min(top + rows, height); y++) {
    ignored.fill(1, y * width + left, y * width + Math.min(left + columns, width));
  }
}

function markMask(ignored: Uint8Array, size: Size, mask: Image): void {
  checkImage(mask);
  const at = files.get(mask);
  if (!sameSize(mask, size)) {
    const problem = `the mask has ${formatSize(mask)} pixels, but the image has ${formatSize(size)}`;
    throw new InputError(problem, { at, remedy: "make them equal, or give the mask only to the output that it fits" });
  }
  const { data } = mask;
  const half = fullScale(mask) / 2;
  let marked = 0;
  for (let pixel = 0, i = 0; pixel < ignored.length; pixel++, i += 4) {
    if (Math.min(data[i], data[i + 1], data[i + 2], data[i + 3]) < half) continue;
    ignored[pixel] = 1;
    marked++;
  }
  if (marked > 0) return;
  throw new InputError("the mask has no white pixel", { at, remedy: "paint the ignored areas in opaque white" });
}

/** 1 for each pixel of an image of this size that lies in one of the areas. */
export function ignoredPixels(size: Size, areas: readonly Area[]): Uint8Array {
  const ignored = new Uint8Array(size.width * size.height);
  for (const area of areas) {
    if (typeof area === "string") {
      throw new InputError("this call reads no files", { at: area, remedy: "give the mask as an image" });
    }
    if (isRectangle(area)) markRectangle(ignored, size, area);
    else markMask(ignored, size, area);
  }
  return ignored;
}
