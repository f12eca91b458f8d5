/** Holds the fixed-function state of a graphics pipeline against the features, formats and limits of a device. @module */
import * as vk from "../../../ffi/vulkan/mod.ts";
import type { DataType, Shader, StageVariable } from "../../shader/mod.ts";
import type { Adapter } from "../adapter.ts";
import { UnsupportedError } from "../errors.ts";

const { BlendFactor: Factor, PrimitiveTopology: Topology, FormatFeature } = vk;

function blendFeatures(state: vk.PipelineColorBlendStateCreateInfo): Record<string, unknown> {
  const attachments = state.attachments ?? [];
  const blending = attachments.filter(({ blendEnable }) => blendEnable);
  const colorFactors = blending.flatMap((each) => [each.srcColorBlendFactor, each.dstColorBlendFactor]);
  const factors = [
    ...colorFactors,
    ...blending.flatMap((each) => [each.srcAlphaBlendFactor, each.dstAlphaBlendFactor]),
  ];
  const stateOf = ({ colorWriteMask = 15, ...rest }: vk.PipelineColorBlendAttachmentState): string =>
    [colorWriteMask, ...Object.entries(rest).filter(([, value]) => value).sort()].join();
  return {
    logicOp: state.logicOpEnable,
    independentBlend: new Set(attachments.map(stateOf)).size > 1,
    dualSrcBlend: factors.some((factor = 0) => factor >= Factor.Src1Color),
    constantAlphaColorBlendFactors: colorFactors.some((factor) =>
      factor === Factor.ConstantAlpha || factor === Factor.OneMinusConstantAlpha
    ),
  };
}

/** Whether the state uses each feature. */
function featuresOf(state: vk.GraphicsPipelineCreateInfo): Record<string, unknown> {
  const { rasterizationState: raster = {}, depthStencilState: depth = {}, multisampleState: multisample = {} } = state;
  const { front = {}, back = {} } = depth;
  return {
    ...blendFeatures(state.colorBlendState!),
    triangleFans: state.inputAssemblyState!.topology === Topology.TriangleFan,
    fillModeNonSolid: raster.polygonMode === vk.PolygonMode.Line || raster.polygonMode === vk.PolygonMode.Point,
    pointPolygons: raster.polygonMode === vk.PolygonMode.Point,
    wideLines: (raster.lineWidth ?? 1) !== 1,
    depthClamp: raster.depthClampEnable,
    depthBiasClamp: raster.depthBiasEnable && raster.depthBiasClamp,
    depthBounds: depth.depthBoundsTestEnable,
    separateStencilMaskRef: depth.stencilTestEnable && !raster.cullMode &&
      (front.reference ?? 0) !== (back.reference ?? 0),
    sampleRateShading: multisample.sampleShadingEnable,
    alphaToOne: multisample.alphaToOneEnable,
  };
}

function checkVertexInput(adapter: Adapter, input: vk.PipelineVertexInputStateCreateInfo, name: string): void {
  const { vertexBindingDescriptions: bindings = [], vertexAttributeDescriptions: attributes = [] } = input;
  adapter.checkLimit("maxVertexInputBindings", bindings.length, name);
  for (const { stride = 0 } of bindings) {
    adapter.checkLimit("maxVertexInputBindingStride", stride, name);
    const alignment = adapter.properties.minVertexInputBindingStrideAlignment;
    if (stride % alignment) {
      throw new UnsupportedError(adapter.info.name, [
        `vertex strides of ${stride} (it takes multiples of ${alignment})`,
      ]);
    }
  }
  for (const { location = 0, binding = 0, offset = 0, format = 0 } of attributes) {
    adapter.checkLimit("maxVertexInputAttributes", location + 1, name);
    adapter.checkLimit("maxVertexInputAttributeOffset", offset, name);
    adapter.checkFormat(format, FormatFeature.VertexBuffer, "buffer");
    const end = offset + vk.formatInfo(format)!.blockSize;
    adapter.checkFeatures({ vertexAttributeAccessBeyondStride: end > (bindings[binding].stride ?? 0) });
  }
}

function checkTargets(adapter: Adapter, state: vk.GraphicsPipelineCreateInfo, name: string): void {
  const rendering = state.next!.PipelineRenderingCreateInfo as vk.PipelineRenderingCreateInfo;
  const { depthAttachmentFormat: depth, stencilAttachmentFormat: stencil } = rendering;
  const colors = Array.from(rendering.colorAttachmentFormats ?? []);
  adapter.checkLimit("maxColorAttachments", colors.length, name);
  colors.forEach((format, location) => {
    if (!format) return;
    adapter.checkFormat(format, FormatFeature.ColorAttachment);
    const { blendEnable } = state.colorBlendState!.attachments![location];
    if (blendEnable) adapter.checkFormat(format, FormatFeature.ColorAttachmentBlend);
  });
  for (const format of [depth, stencil]) if (format) adapter.checkFormat(format, FormatFeature.DepthStencilAttachment);

  const { rasterizationSamples: samples = 1 } = state.multisampleState!;
  if (samples === 1) return;
  // The limits give only what every format of a kind has. A format may have more.
  const countsOf = (format: vk.Format, usage: vk.ImageUsage): vk.SampleCount =>
    adapter.raw.getImageFormatProperties(format, vk.ImageType.Type2D, vk.ImageTiling.Optimal, usage).sampleCounts;
  const counts = [
    ...colors.filter(Boolean).map((format) => countsOf(format, vk.ImageUsage.ColorAttachment)),
    ...[depth, stencil].filter(Boolean).map((format) => countsOf(format!, vk.ImageUsage.DepthStencilAttachment)),
  ];
  if (counts.length === 0) counts.push(adapter.limits.framebufferNoAttachmentsSampleCounts);
  if (!Number.isInteger(Math.log2(samples)) || counts.some((mask) => !(mask & samples))) {
    throw new UnsupportedError(adapter.info.name, [`${samples} samples for the attachments of ${name}`]);
  }
}

function locationCount(type: DataType): number {
  if (type.kind === "array") return type.length * locationCount(type.element);
  if (type.kind === "struct") return type.members.reduce((sum, member) => sum + locationCount(member.type), 0);
  return type.kind === "matrix" ? type.columns : Math.ceil(type.size / 16);
}

/** Each location counts as four components, used or not. */
function componentsOf(variables: StageVariable[]): number {
  return 4 * Math.max(0, ...variables.map(({ location, type }) => location + locationCount(type)));
}

/** Throws an `UnsupportedError` if the device cannot make the pipeline `state` of `shaders`. */
export function checkGraphicsState(adapter: Adapter, state: vk.GraphicsPipelineCreateInfo, shaders: Shader[]): void {
  const { name } = shaders.at(-1)!;
  adapter.checkFeatures(featuresOf(state));
  checkVertexInput(adapter, state.vertexInputState!, name);
  checkTargets(adapter, state, name);
  adapter.checkLimit("maxTessellationPatchSize", state.tessellationState?.patchControlPoints ?? 0, name);
  for (const { name, stage, interface: { inputs, outputs, bindings } } of shaders) {
    if (stage === "vertex") adapter.checkLimit("maxVertexOutputComponents", componentsOf(outputs), name);
    if (stage !== "fragment") continue;
    adapter.checkLimit("maxFragmentInputComponents", componentsOf(inputs), name);
    adapter.checkLimit("maxFragmentOutputAttachments", componentsOf(outputs) / 4, name);
    const stored = bindings.filter(({ used, kind }) => used && /^storage-(buffer|image)/.test(kind));
    const written = stored.reduce((sum, { count }) => sum + count, outputs.length);
    adapter.checkLimit("maxFragmentCombinedOutputResources", written, name);
  }
}
