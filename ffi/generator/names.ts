/** From the names of C to those of the bindings. @module */
import { nameOf, type Registry, select } from "./registry.ts";

export const lowerFirst = (name: string): string => name[0].toLowerCase() + name.slice(1);

/** `VkImage` is `Image`. */
export const typeName = (cName: string): string => cName.replace(/^Vk/, "");

/** `ppEnabledLayerNames` is `enabledLayerNames`, unless an earlier sibling has that name already. */
export function memberNames(cNames: string[]): string[] {
  const short = cNames.map((name) => name.replace(/^(?:pp?|pfn)([A-Z])/, (_, first) => first.toLowerCase()));
  return short.map((name, i) => short.indexOf(name) === i ? name : cNames[i]);
}

/** Splits off the suffix that names a vendor, such as `KHR`. */
export function splitVendor(registry: Registry, name: string): [stem: string, vendor: string] {
  const vendors = select(registry.root, "tags", "tag").map(nameOf).filter((tag) => name.endsWith(tag));
  const vendor = vendors.sort((a, b) => b.length - a.length)[0] ?? "";
  return [name.slice(0, name.length - vendor.length).replace(/_$/, ""), vendor];
}

/** `R8G8B8A8_UNORM` is `R8G8B8A8Unorm`, and `2D_ARRAY` is `2DArray`. */
export function pascalCase(words: string[]): string {
  return words.map((word) => word.replace(/(?<=[A-Z])[A-Z]+/g, (rest) => rest.toLowerCase())).join("");
}
