import { EnvironmentError, plural, VkgoldError } from "../base/mod.ts";

/** The validation layer reported a misuse of Vulkan. */
export class ValidationError extends VkgoldError {
  /** Every message, oldest first. */
  readonly messages: string[];

  /** Shows the first message, which as a rule causes the others. */
  constructor(messages: string[]) {
    const more = messages.length > 1 ? ` (and ${plural(messages.length - 1, "more message")})` : "";
    super(`${messages[0]}${more}`);
    this.messages = messages;
  }
}

/** The device lacks a feature, extension, format, limit or version that was asked for. */
export class UnsupportedError extends EnvironmentError {
  /** The names of what it lacks. */
  readonly missing: string[];

  /** `device` is the name of the device. */
  constructor(device: string, missing: string[], remedy: string = "choose another device, or a newer driver") {
    super(`${device} lacks ${missing.join(", ")}`, { remedy });
    this.missing = missing;
  }
}

/** `VK_ERROR_DEVICE_LOST`. The device can only be disposed of. */
export class DeviceLostError extends EnvironmentError {}

/** Submitted work did not finish in time. It may still be running. */
export class TimeoutError extends VkgoldError {}

/** A device was closed before all that it made was disposed of. It has been destroyed all the same. */
export class LeakError extends VkgoldError {}
