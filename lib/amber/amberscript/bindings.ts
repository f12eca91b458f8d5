/** BIND, VERTEX_DATA and INDEX_DATA. @module */
import { plural, quote } from "../../base/mod.ts";
import { ACCELERATION_STRUCTURE, BUFFER_DESCRIPTORS, type DescriptorType, SAMPLER } from "../descriptors.ts";
import { readFormat } from "../parse/literals.ts";
import type { DescriptorElement as Element, Pipeline, ScriptBuffer } from "../script.ts";
import type { Context } from "./context.ts";

/** More than any device has. */
const MAX_LOCATIONS = 255;

function readMip({ tokens }: Context, buffers: ScriptBuffer[]): number {
  if (!tokens.accept("BASE_MIP_LEVEL")) return 0;
  return tokens.integer("a mip level of this image", 0, Math.min(...buffers.map(({ mipLevels }) => mipLevels)) - 1);
}

/** One name, or for an array all up to the next keyword. */
function readNames<Named>({ tokens }: Context, isArray: boolean, read: () => Named): Named[] {
  const named = [read()];
  while (isArray && !["AS", "KERNEL", "DESCRIPTOR_SET", ""].includes(tokens.next)) named.push(read());
  if (isArray && named.length < 2) throw tokens.error("an array needs two names or more");
  return named;
}

function addDescriptor({ tokens }: Context, pipeline: Pipeline, type: DescriptorType, elements: Element[]): void {
  const set = tokens.expect("DESCRIPTOR_SET").integer("a set");
  const binding = tokens.expect("BINDING").integer("a binding");
  pipeline.descriptors.set(`${set}.${binding}`, { at: tokens.at, type, elements });
}

function bindDescriptor(context: Context, pipeline: Pipeline, buffers: ScriptBuffer[], word: string): void {
  const { tokens, samplers } = context;
  const type = BUFFER_DESCRIPTORS[word];
  const sampler = word === "combined_image_sampler" ? tokens.expect("SAMPLER").choice("sampler", samplers) : undefined;
  const elements: Element[] = buffers.map((buffer) => ({ buffer, sampler }));
  addDescriptor(context, pipeline, type, elements);

  const each = (key: "mip" | "offset" | "range" | "dynamicOffset", read: () => number | undefined): void => {
    for (const element of elements) element[key] = read();
  };
  if (type.image) {
    const mip = readMip(context, buffers);
    return each("mip", () => mip);
  }
  if (type.texels) return;
  if (word.includes("dynamic")) {
    tokens.expect("OFFSET");
    each("dynamicOffset", () => tokens.integer("an offset"));
  }
  tokens.settings({
    DESCRIPTOR_OFFSET: () => each("offset", () => tokens.integer("an offset")),
    DESCRIPTOR_RANGE: () => each("range", () => tokens.accept("-1") ? undefined : tokens.integer("a range", 1)),
  });
}

function bindColor(context: Context, { colors }: Pipeline, buffer: ScriptBuffer): void {
  const { tokens } = context;
  const location = tokens.expect("LOCATION").integer("a location", 0, MAX_LOCATIONS);
  if (colors.some((color, i) => color.buffer === buffer && i !== location)) {
    throw tokens.error(`${quote(buffer.name)} is a colour attachment of this pipeline already`);
  }
  colors[location] = { buffer, mip: readMip(context, [buffer]) };
}

function bindBuffers(context: Context, pipeline: Pipeline, isArray: boolean): void {
  const { tokens } = context;
  const buffers = readNames(context, isArray, () => context.buffer());
  const [buffer] = buffers;
  const descriptor = (word: string) => (): void => bindDescriptor(context, pipeline, buffers, word);
  tokens.expect("AS").choice<() => unknown>("kind of binding", {
    ...Object.fromEntries(Object.keys(BUFFER_DESCRIPTORS).map((word) => [word, descriptor(word)])),
    ...!isArray && {
      color: () => bindColor(context, pipeline, buffer),
      depth_stencil: () => pipeline.depthStencil = buffer,
      resolve: () => pipeline.resolves.push(buffer),
      push_constant: () => pipeline.pushConstants = buffer,
    },
  })();
}

function bindSamplers(context: Context, pipeline: Pipeline, isArray: boolean): void {
  const elements = readNames(context, isArray, () => ({ sampler: context.tokens.choice("sampler", context.samplers) }));
  addDescriptor(context, pipeline, SAMPLER, elements);
}

export function parseBind(context: Context, pipeline: Pipeline): void {
  context.tokens.choice("thing to bind", {
    BUFFER: () => bindBuffers(context, pipeline, false),
    BUFFER_ARRAY: () => bindBuffers(context, pipeline, true),
    SAMPLER: () => bindSamplers(context, pipeline, false),
    SAMPLER_ARRAY: () => bindSamplers(context, pipeline, true),
    ACCELERATION_STRUCTURE: () => {
      const structure = context.tokens.choice("top level", context.topLevels);
      addDescriptor(context, pipeline, ACCELERATION_STRUCTURE, [{ structure }]);
    },
  })();
}

export function parseVertexData(context: Context, pipeline: Pipeline): void {
  const { tokens } = context;
  const buffer = context.buffer();
  const location = tokens.expect("LOCATION").integer("a location", 0, MAX_LOCATIONS);
  let { type } = buffer;
  let [offset, stride, perInstance] = [0, 0, false];
  tokens.settings({
    RATE: () => perInstance = tokens.choice("rate", { vertex: false, instance: true }),
    FORMAT: () => type = readFormat(tokens),
    OFFSET: () => offset = tokens.integer("an offset"),
    STRIDE: () => stride = tokens.integer("a stride", 1),
  });
  if (type.format === undefined) throw tokens.error(`${type.name} is not a vertex format`, "give a FORMAT");
  const input = { buffer, location, format: type.format, offset, stride: stride || type.size, perInstance };
  pipeline.vertexInputs = [...pipeline.vertexInputs.filter((each) => each.location !== location), input];
}

export function parseIndexData(context: Context, pipeline: Pipeline): void {
  const { type: { name, fields, size } } = pipeline.indices = context.buffer();
  if (fields.length === 1 && fields[0].kind !== "float" && [1, 2, 4].includes(size)) return;
  throw context.tokens.error(`indices cannot be ${name} of ${plural(size, "byte")}`, "use uint8, uint16 or uint32");
}
