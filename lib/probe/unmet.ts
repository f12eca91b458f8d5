/** The checks that typed requirements and profiles share. @module */
import * as vk from "../../ffi/vulkan/mod.ts";
import { closest, quote } from "../base/mod.ts";
import type { Subject } from "./report.ts";

/** A requirement that does not hold. */
export interface Unmet {
  requirement: string;
  /** What is there instead, as a clause. */
  found: string;
}

export const VERSION = /^(?:VK_VERSION_)?(\d+)[._](\d+)(?:\.(\d+))?$/;

export function checkVersion({ device }: Subject, wanted: string): Unmet[] {
  const [have, need] = [device.apiVersion, wanted].map((text) => {
    const [major, minor, patch] = VERSION.exec(text)!.slice(1).map((part = "0") => Number(part));
    return major * 1e12 + minor * 1e6 + patch;
  });
  return have >= need ? [] : [{ requirement: `Vulkan ${wanted}`, found: `the device has ${device.apiVersion}` }];
}

export function checkExtension({ instance, device }: Subject, name: string, revision: number = 0): Unmet[] {
  const present = new Map(Object.entries({ ...instance.extensions, ...device.extensions }));
  const have = present.get(name);
  if (have !== undefined) {
    return have >= revision ? [] : [{ requirement: `${name} revision ${revision}`, found: `it has revision ${have}` }];
  }
  const info = vk.extensionInfo(name);
  if (info) return [{ requirement: name, found: `the ${info.type} lacks it` }];
  const near = closest(name, [...present.keys(), ...vk.extensionNames()]);
  return [{ requirement: name, found: `no such extension is known${near ? `; did you mean ${quote(near)}?` : ""}` }];
}
