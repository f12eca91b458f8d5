import type { MaterialExtension } from "./extension.ts";

export const UNLIT = { name: "KHR_materials_unlit", implies: { type: "unlit" } } satisfies MaterialExtension;
