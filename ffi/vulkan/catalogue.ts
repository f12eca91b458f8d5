/** What the registry says of formats and extensions. @module */
import type { Format } from "./generated/enums.js";
import { extensionTable, formatTable } from "./tables.ts";

/** One channel of a format. */
export interface FormatComponent {
  /** A colour, depth or stencil. */
  name: "R" | "G" | "B" | "A" | "D" | "S";
  /** Its width, or 0 in a compressed format. */
  bits: number;
  /** How its bits are read: `UNORM`, `SNORM`, `USCALED`, `SSCALED`, `UINT`, `SINT`, `UFLOAT`, `SFLOAT`, `SRGB`... */
  numericFormat: string;
}

/** How a format stores its texels. */
export interface FormatInfo {
  /** Its C name. */
  name: string;
  /** Bytes in one block. */
  blockSize: number;
  /** Texels along each side of a block. */
  blockExtent: [width: number, height: number, depth: number];
  /** The width of the integer that its components are packed into, if they are. */
  packed?: number;
  /** The scheme of a compressed format, such as `BC`. */
  compressed?: string;
  /** In the order of the name: by address, or from the highest bit down if packed. */
  components: FormatComponent[];
}

/** An extension. Versions are named as in the registry: `VK_VERSION_1_2`. */
export interface ExtensionInfo {
  /** Such as `VK_KHR_swapchain`. */
  name: string;
  /** Where it is enabled. */
  type: "instance" | "device";
  /** Its newest revision. */
  revision: number;
  /** The version or extension that took it in. */
  promotedTo?: string;
  /** What replaces it. Empty if it is deprecated and nothing does. */
  deprecatedBy?: string;
  /** The versions and extensions that it needs, in which `+` means and, `,` means or, and brackets group. */
  depends?: string;
}

/** What the registry says of a format. It says nothing of `Undefined`. */
export function formatInfo(format: Format): FormatInfo | undefined {
  return formatTable.get(String(format));
}

/** What the registry says of an extension, if it knows it. */
export function extensionInfo(name: string): ExtensionInfo | undefined {
  const row = extensionTable.get(name);
  return row && { name, ...row };
}

/** The name of every extension in the registry. */
export function extensionNames(): string[] {
  return [...extensionTable.keys()];
}
