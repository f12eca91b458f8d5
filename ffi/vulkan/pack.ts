/** Structs as bytes, for those that the GPU reads from a buffer. @module */
import { Arena, ArenaFull } from "./arena.ts";
import { structCodec } from "./codecs.ts";
import { ArgumentError } from "./errors.ts";
import type * as vk from "./generated/types/namespace.ts";
import { structTable } from "./tables.ts";

/**
 * Lays out one struct, or an array of them, as C does. A struct that holds a pointer cannot be packed.
 *
 * @example
 * ```ts
 * import * as vk from "@vkgold/vkgold/vulkan";
 *
 * const draws = vk.packStruct("DrawIndirectCommand", [{ vertexCount: 3, instanceCount: 1 }]);
 * console.log(new Uint32Array(draws.buffer)); // 3, 1, 0, 0
 * ```
 */
export function packStruct<Name extends keyof vk.PackableStructs>(
  name: Name,
  value: vk.PackableStructs[Name] | readonly vk.PackableStructs[Name][],
): Uint8Array<ArrayBuffer> {
  if (!structTable.get(name)) throw ArgumentError.expected("the name of a struct", name);
  const codec = structCodec(name);
  const items: unknown[] = Array.isArray(value) ? value : [value];
  // The arena has no room to spare, so whatever a pointer would lead to overflows it.
  const arena = new Arena(items.length * codec.size);
  arena.fill();
  items.forEach((item, index) => {
    try {
      codec.write(arena, index * codec.size, item ?? {});
      if (arena.pointsOutside) throw new ArenaFull(0);
    } catch (error) {
      const reason = error instanceof ArenaFull ? new ArgumentError("a pointer cannot be packed") : error;
      throw ArgumentError.within(Array.isArray(value) ? `${name}[${index}]` : name, reason);
    }
  });
  return arena.bytes;
}
