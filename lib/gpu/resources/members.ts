import * as vk from "../../../ffi/vulkan/mod.ts";
import { refuseMisspelt } from "../../base/mod.ts";

const known = new Map<string, string[]>();

/** {@link refuseMisspelt} for options that are a Vulkan struct, whose other members the bindings would ignore. */
export function refuseMisspeltMembers(options: object | undefined, struct: string): void {
  if (!options) return;
  const namesOf = (): string[] => ["name", "next", ...vk.structInfo(struct)!.members.map(({ name }) => name)];
  refuseMisspelt(options, known.getOrInsertComputed(struct, namesOf));
}
