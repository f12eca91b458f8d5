/** The device report and comparisons as text. @module */
import { versionText } from "../../ffi/vulkan/mod.ts";
import { plural } from "../../lib/base/mod.ts";
import {
  type Comparison,
  type DeviceReport,
  type Extensions,
  hasParts,
  type InstanceReport,
  leaves,
  type Plain,
  type Report,
  showValue,
  type Struct,
  type Structs,
} from "../../lib/probe/mod.ts";
import { styled, table } from "./terminal.ts";

const indent = (text: string): string => text.replace(/^(?=.)/gm, "  ");
const titled = (title: string, body: string): string => body ? `${title}\n${indent(body)}` : title;

export const block = (title: string, body: string): string => titled(styled("bold", title), body);

/** Shows versions, identifiers and UUIDs as they are usually written. */
function showMember(path: string, value: Plain): string {
  if (typeof value === "number" && /(api|Api)Version$/.test(path)) return versionText(value);
  const isId = /(vendorID|deviceID|driverVersion)$/.test(path);
  if (typeof value === "number" && isId) return `0x${value.toString(16).padStart(4, "0")}`;
  if (!Array.isArray(value) || !/[UL]UID$/.test(path)) return showValue(value);
  const digits = Uint8Array.from(value, Number).toHex();
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12})$/, "$1-$2-$3-$4-$5");
}

function structsText(structs: Structs): string {
  const members = (struct: Struct): string =>
    table([...leaves(struct)].map(([path, value]) => [path, showMember(path, value)]));
  return Object.entries(structs).map(([name, struct]) => titled(styled("cyan", name), members(struct))).join("\n");
}

function extensionsText(extensions: Extensions): string {
  return table(Object.entries(extensions).map(([name, revision]) => [name, `revision ${revision}`]));
}

function layersText(layers: NonNullable<InstanceReport["layers"]>): string {
  return Object.entries(layers).map(([name, { extensions = {}, ...facts }]) => {
    const rows = Object.entries(facts).map(([key, value]) => [key, String(value)]);
    return titled(styled("cyan", name), [table(rows), extensionsText(extensions)].filter(Boolean).join("\n"));
  }).join("\n");
}

/** Formats with the same features share one entry. */
function formatsText(formats: Record<string, Structs>): string {
  const featuresOf = ({ VkFormatProperties, VkFormatProperties3, ...others }: Structs): string => {
    const rows = [...leaves({ ...VkFormatProperties, ...VkFormatProperties3, ...others })];
    return rows.map(([path, value]) => `${path}: ${showValue(value)}`).join("\n")
      .replace(/VK_FORMAT_FEATURE_(2_)?|_BIT(?=\b|_)/g, "");
  };
  const groups = Map.groupBy(Object.keys(formats), (name) => JSON.stringify(formats[name]));
  return [...groups.values()].map((names) =>
    titled(names.map((name) => styled("cyan", name)).join("\n"), featuresOf(formats[names[0]]))
  ).join("\n");
}

const deviceTitle = ({ index, name }: DeviceReport): string => `Device ${index}: ${name}`;

function identityRows({ type, apiVersion, driver, error }: DeviceReport): string[][] {
  const errors = error ? [["error", styled("red", error)]] : [];
  return [["type", type], ["Vulkan", apiVersion], ["driver", driver], ...errors];
}

function deviceBlocks(device: DeviceReport): (string | undefined)[] {
  const { extensions, properties, features, queues, memory, formats } = device;
  const family = (structs: Structs, i: number): string => titled(`family ${i}`, structsText(structs));
  return [
    block(deviceTitle(device), table(identityRows(device))),
    extensions && block("Device extensions", extensionsText(extensions)),
    properties && block("Properties and limits", structsText(properties)),
    features && block("Features", structsText(features)),
    queues && block("Queues", queues.map(family).join("\n")),
    memory && block("Memory", structsText(memory)),
    formats && block("Formats", formatsText(formats)),
  ];
}

/** Every section that the report has. */
export function reportText({ instance: { apiVersion, layers, extensions }, devices }: Report): string {
  return [
    styled("bold", `Vulkan instance ${apiVersion}`),
    layers && block("Layers", layersText(layers)),
    extensions && block("Instance extensions", extensionsText(extensions)),
    ...devices.flatMap(deviceBlocks),
  ].filter(Boolean).join("\n\n");
}

function summaryRows({ error, extensions = {}, properties, queues = [], memory }: DeviceReport): string[][] {
  if (error) return [];
  const words = (flags: Plain): string =>
    (flags as string[]).map((flag) => flag.replace(/^VK_(QUEUE|MEMORY_HEAP)_|_BIT/g, "").replaceAll("_", " "))
      .join(", ").toLowerCase();
  const { vendorID, deviceID } = properties!.VkPhysicalDeviceProperties;
  const uuid = properties!.VkPhysicalDeviceIDProperties?.deviceUUID;
  const heaps = memory!.VkPhysicalDeviceMemoryProperties.memoryHeaps as Struct[];
  return [
    ["ID", `vendor ${showMember("vendorID", vendorID)}, device ${showMember("deviceID", deviceID)}`],
    ...uuid ? [["UUID", showMember("UUID", uuid)]] : [],
    ["extensions", String(Object.keys(extensions).length)],
    ...queues.map(({ VkQueueFamilyProperties: { queueCount, queueFlags } }, i) => [
      `family ${i}`,
      `${plural(Number(queueCount), "queue")}: ${words(queueFlags)}`,
    ]),
    ...heaps.map(({ size, flags }, i) => [`heap ${i}`, `${Math.round(Number(size) / 2 ** 20)} MiB ${words(flags)}`]),
  ];
}

export function summaryText({ instance: { apiVersion, layers = {}, extensions = {} }, devices }: Report): string {
  const layerRows = Object.entries(layers).map(([name, layer]) => ["layer", `${name} ${layer.apiVersion}`]);
  return [
    block(
      `Vulkan instance ${apiVersion}`,
      table([["extensions", String(Object.keys(extensions).length)], ...layerRows]),
    ),
    ...devices.map((device) => block(deviceTitle(device), table([...identityRows(device), ...summaryRows(device)]))),
  ].join("\n\n");
}

export function comparisonText(left: DeviceReport, right: DeviceReport, { differences }: Comparison): string {
  const show = (path: string, value: Plain | undefined): string =>
    value === undefined ? "absent" : hasParts(value) ? "present" : showMember(path, value);
  return [
    `A: ${left.name}, ${left.driver}\nB: ${right.name}, ${right.driver}\n`,
    ...differences.map(({ path, left, right }) =>
      titled(path, `${styled("red", "A:")} ${show(path, left)}\n${styled("green", "B:")} ${show(path, right)}`)
    ),
    differences.length > 0 ? `\n${plural(differences.length, "difference")}` : "no difference",
  ].join("\n");
}
