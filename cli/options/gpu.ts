import { onOff, text } from "../args.ts";

/** The options of every command that opens a device. */
export const GPU_OPTIONS = {
  device: text("DEVICE", "Index, part of a name, or cpu, discrete or integrated"),
  validation: onOff("Turn the validation layer's messages into errors"),
};
