/** What every layer shares: errors, limits, files and the wording of messages. @module */
export * from "./bytes.ts";
export * from "./errors.ts";
export * from "./files.ts";
export * from "./limiter.ts";
export * from "./limits.ts";
export * from "./paths.ts";
export * from "./srgb.ts";
export * from "./text.ts";
export * from "./watch.ts";
export * from "./words.ts";
