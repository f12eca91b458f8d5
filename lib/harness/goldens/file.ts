/** A golden's bytes: a PNG or .npy file that also records what made it. @module */
import { decodeNpy, encodeNpy, npyComment, type NumericArray } from "../../array/mod.ts";
import { hasExtension } from "../../base/mod.ts";
import { decodeInPlace, encodePng, HDR_EXTENSIONS, type Image, isPlainPng, pngText } from "../../image/mod.ts";
import { type DeviceRecord, recordOf } from "../project/drivers.ts";

const KEYWORD = "vkgold";

export type OutputValue = Image | NumericArray;

export const isImage = (value: OutputValue): value is Image => "width" in value;
export const extensionOf = (value: OutputValue): string => isImage(value) ? ".png" : ".npy";

/** The same for what a file of this name holds. An HDR image keeps its range as an array. */
export const goldenExtensionOf = (file: string): string =>
  hasExtension(file, ".npy", ...HDR_EXTENSIONS) ? ".npy" : ".png";

/** The record of the device holds no time, so that the same output gives the same bytes. */
export async function encodeGolden(value: OutputValue, device?: DeviceRecord): Promise<Uint8Array> {
  // A .npy header is ASCII.
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const record = device && JSON.stringify({ version: 1, device }).replace(/[^ -~]/g, escape);
  if (!isImage(value)) return encodeNpy(value, { comment: record });
  const depth = value.data instanceof Uint16Array ? 16 : 8;
  return await encodePng(value, { depth, borrow: true, text: record ? { [KEYWORD]: record } : {} });
}

/** Whether a browser shows the values that this golden stores, so that it can serve as an artifact as it is. */
export const isPlainGolden = (bytes: Uint8Array): boolean => isPlainPng(bytes, [KEYWORD]);

/** Whether a PNG file is fit to be a golden as it is: plain, free of dates and names, and compressed. */
export const canStayAsItIs = (png: Uint8Array, { data }: OutputValue): boolean =>
  png.length < data.byteLength / 2 && isPlainPng(png);

export async function decodeGolden(bytes: Uint8Array, file: string): Promise<OutputValue> {
  return hasExtension(file, ".npy")
    ? decodeNpy(bytes, file)
    : await decodeInPlace(bytes, file, { still: true }) as Image;
}

/** Undefined if the record is absent or odd, as after a PNG optimizer. It never decides whether a golden matches. */
export function originOf(bytes: Uint8Array, file: string): DeviceRecord | undefined {
  try {
    const record = hasExtension(file, ".npy") ? npyComment(bytes) : pngText(bytes, file)[KEYWORD];
    const { version, device }: { version?: number; device?: DeviceRecord } = JSON.parse(record ?? "{}");
    const isWhole = device && Object.values(recordOf(device)).every((part) => typeof part === "string");
    return version === 1 && isWhole ? device : undefined;
  } catch {
    return undefined;
  }
}
