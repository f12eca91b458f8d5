/** Picks one device out of a report, or out of a saved one. @module */
import { PhysicalDeviceType } from "../../ffi/vulkan/mod.ts";
import { EnvironmentError, InputError } from "../base/mod.ts";
import { matchDevices } from "../instance/mod.ts";
import { type Report, type Subject, typeWord } from "./report.ts";

/** The device that `--device` would choose. It must be one that could be read. */
export function subjectOf({ instance, devices }: Report, selector?: string): Subject {
  const candidates = devices.map(({ name, type }) => ({
    name,
    type: Object.values(PhysicalDeviceType).find((value) => typeWord(value) === type) ?? PhysicalDeviceType.Other,
  }));
  // A saved report may hold only some devices, each under the index that it had.
  const numbered = devices.filter(({ index }) => String(index) === selector);
  const matching = numbered.length > 0 ? numbered : matchDevices(candidates, selector).map((i) => devices[i]);
  const device = matching.find(({ error }) => !error) ?? matching[0];
  if (device.error) throw new EnvironmentError(`cannot read device ${device.index}, ${device.name}: ${device.error}`);
  return { instance, device };
}

/** A device of a report that `info --json` saved. */
export async function savedSubject(file: string, selector?: string): Promise<Subject> {
  const report = await (await import("./saved.ts")).readReport(file);
  try {
    return subjectOf(report, selector);
  } catch (cause) {
    if (!(cause instanceof EnvironmentError || cause instanceof InputError)) throw cause;
    throw new InputError(cause.message, { at: file, cause });
  }
}
