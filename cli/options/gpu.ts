import { LIMITS } from "../../lib/base/mod.ts";
import { grouped, number, onOff, text } from "../args.ts";

/** The options of every command that opens a device. */
export const GPU_OPTIONS = grouped("Device", {
  device: text("DEVICE", "Index, part of a name, or cpu, discrete or integrated"),
  validation: onOff("Turn the validation layer's messages into errors"),
});

/** For the commands that run under supervisor.ts, which enforces it. */
export const TIMEOUT_OPTIONS = grouped("Device", {
  timeout: number("SECONDS", "Give up after this long, with exit code 3", { min: 0.001, max: LIMITS.timeout }),
});
