/** The types of buffer elements, each flattened to the numbers that a script gives for one element. @module */
import { alignUp } from "../../base/mod.ts";
import { vk } from "../../gpu/mod.ts";

export type Layout = "std140" | "std430";

export interface Scalar {
  kind: "float" | "int" | "uint";
  /** In bytes. */
  size: number;
}

export interface Field extends Scalar {
  offset: number;
  /** Its place in a vector or column, which picks its tolerance. */
  component: number;
}

/** A component of a pixel. `shift` counts bits from the start of the pixel. */
export interface Channel {
  name: string;
  shift: number;
  bits: number;
  /** As in a format's name: UNORM, SFLOAT. */
  encoding: string;
}

export interface ElementType {
  name: string;
  fields: Field[];
  /** Bytes from one element to the next. */
  size: number;
  alignment: number;
  /** What it is as a pixel or a vertex attribute, if it can be one. */
  format?: vk.Format;
  channels: Channel[];
}

export interface Shape {
  scalar: Scalar;
  rows: number;
  columns: number;
  /** Whether it is laid out as an element of an array. */
  array?: boolean;
  rowMajor?: boolean;
}

function kindOf(encoding: string): Scalar["kind"] {
  return encoding.endsWith("FLOAT") ? "float" : /^S(INT|NORM|SCALED)$/.test(encoding) ? "int" : "uint";
}

/** A Vulkan format without its prefix, such as `D24_UNORM_S8_UINT`. Compressed and planar ones have no elements. */
export function formatType(name: string): ElementType | undefined {
  const format = vk.fromCName(vk.Format, `VK_FORMAT_${name}`);
  if (format === undefined) return undefined;
  const [, groups, pack] = /^((?:(?:[RGBAXDS]\d+_?)+[US][A-Z]+_?)+?)(?:PACK(\d+))?$/.exec(name) ?? [];
  if (!groups) return undefined;

  let shift = 0;
  const channels = [...groups.matchAll(/([RGBAXDS])(\d+)(?=.*?_([US][A-Z]+))/g)].map(([, name, digits, encoding]) => {
    const bits = Number(digits);
    shift += bits;
    // The name of a packed format starts at the highest bit.
    return { name, bits, encoding, shift: pack ? Number(pack) - shift : shift - bits };
  });
  const fields: Field[] = pack
    ? [{ kind: "uint", size: shift / 8, offset: 0, component: 0 }]
    : channels.map(({ encoding, bits, shift }, i) => ({
      kind: kindOf(encoding),
      size: bits / 8,
      offset: shift / 8,
      component: i,
    }));
  // In a buffer, three components take the room of four, as a vec3 does.
  const size = fields.length === 3 ? 4 * fields[0].size : shift / 8;
  return { name, fields, size, alignment: size, format, channels: channels.filter(({ name }) => name !== "X") };
}

/** A number, vector or matrix. Its fields go column by column, however it lies in memory. */
export function shapeType(name: string, shape: Shape, layout: Layout, columnStride?: number): ElementType {
  const { scalar, rows, columns, array } = shape;
  const rowMajor = shape.rowMajor && columns > 1;
  const [vectors, length] = rowMajor ? [rows, columns] : [columns, rows];
  const vectorSize = scalar.size * (length === 3 ? 4 : length);
  const alignment = layout === "std140" && (array || columns > 1) ? alignUp(vectorSize, 16) : vectorSize;
  const stride = columnStride ?? alignment;
  const fields = Array.from({ length: rows * columns }, (_, i) => {
    const [column, row] = [Math.floor(i / rows), i % rows];
    const offset = rowMajor ? row * stride + column * scalar.size : column * stride + row * scalar.size;
    return { ...scalar, offset, component: row };
  });
  const components = [..."RGBA"].slice(0, rows).map((letter) => `${letter}${8 * scalar.size}`).join("");
  const encoding = { float: "SFLOAT", int: "SINT", uint: "UINT" }[scalar.kind];
  const pixel = columns === 1 ? formatType(`${components}_${encoding}`) : undefined;
  return { name, fields, size: stride * vectors, alignment, format: pixel?.format, channels: pixel?.channels ?? [] };
}

/** Whether the same bytes mean the same values in both. */
export function sameLayout(a: ElementType, b: ElementType): boolean {
  return a.size === b.size && a.format === b.format && JSON.stringify(a.fields) === JSON.stringify(b.fields);
}

export function isDepthOrStencil({ channels }: ElementType): boolean {
  return channels.some(({ name }) => name === "D" || name === "S");
}
