import { LIMITS } from "../../lib/base/mod.ts";
import { number, onOff, text } from "../args.ts";

/** The options of every command that opens a device. */
export const GPU_OPTIONS = {
  device: text("DEVICE", "Index, part of a name, or cpu, discrete or integrated"),
  validation: onOff("Turn the validation layer's messages into errors"),
};

/** For the commands that run under supervisor.ts, which enforces it. */
export const TIMEOUT_OPTION = number("SECONDS", "Give up after this long, with exit code 3", {
  min: 0.001,
  max: LIMITS.timeout,
});
