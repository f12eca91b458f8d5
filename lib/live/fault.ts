import { VkgoldError } from "../base/mod.ts";

/** For a `catch` after which a live view goes on. A bug is thrown again. */
export function asFault(error: unknown): VkgoldError {
  if (error instanceof VkgoldError) return error;
  throw error;
}
