/**
 * zlib streams, on native threads: a `nonblocking` call needs no worker, and goes on while this thread is busy. Where
 * the system's libraries do not load, or FFI is not allowed, the runtime's zlib serves on this thread.
 * @module
 */
export { deflate, DEFLATE_STRIP_BYTES } from "./deflate.ts";
export { inflate } from "./inflate.ts";
