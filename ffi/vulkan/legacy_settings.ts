/**
 * Settings for a validation layer from before `VK_EXT_layer_settings`. Such a layer reads them from a struct of its
 * own, `VkLayerSettingsEXT`, which the registry never had. @module
 */
import { addressOf } from "./arena.ts";
import { LAST_LINK } from "./codecs.ts";

const STRUCTURE_TYPE = 0x7ffffffe;
const STRING_TYPE = 8;

/** Offsets in one block that holds the struct, its one `VkLayerSettingValueEXT` and that value's text. */
const AT = { count: 16, settings: 24, name: 32, type: 288, value: 296, length: 304, text: 312 };

/** One setting with a string for its value, to spread into the `next` of an `InstanceCreateInfo`. */
export function legacyLayerSetting(name: string, value: string): object {
  const encoder = new TextEncoder();
  const text = encoder.encode(value);
  const bytes = new Uint8Array(new ArrayBuffer(AT.text + text.length + 1));
  const view = new DataView(bytes.buffer);
  const start = addressOf(bytes);
  view.setUint32(0, STRUCTURE_TYPE, true);
  view.setUint32(AT.count, 1, true);
  view.setBigUint64(AT.settings, start + BigInt(AT.name), true);
  bytes.set(encoder.encode(name), AT.name);
  view.setUint32(AT.type, STRING_TYPE, true);
  view.setBigUint64(AT.value, start + BigInt(AT.text), true);
  view.setUint32(AT.length, text.length, true);
  bytes.set(text, AT.text);
  return { [LAST_LINK]: bytes };
}
