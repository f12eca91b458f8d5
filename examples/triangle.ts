/**
 * Draws a triangle with the bindings alone, and saves it as a PPM image. Needs Vulkan 1.3, and glslc on PATH.
 *
 *     deno run -A examples/triangle.ts triangle.ppm
 * @module
 */
import * as vk from "../ffi/vulkan/mod.ts";

const VERTEX_SHADER = `#version 450
layout(location = 0) out vec3 colour;
void main() {
  gl_Position = vec4(vec2[](vec2(0, -0.75), vec2(0.75, 0.75), vec2(-0.75, 0.75))[gl_VertexIndex], 0, 1);
  colour = mat3(1)[gl_VertexIndex];
}`;

const FRAGMENT_SHADER = `#version 450
layout(location = 0) in vec3 colour;
layout(location = 0) out vec4 pixel;
void main() { pixel = vec4(colour, 1); }`;

async function compile(stage: string, source: string): Promise<Uint32Array> {
  const args = [`-fshader-stage=${stage}`, "-o", "-", "-"];
  const glslc = new Deno.Command("glslc", { args, stdin: "piped", stdout: "piped" }).spawn();
  await new Blob([source]).stream().pipeTo(glslc.stdin);
  return new Uint32Array((await glslc.output()).stdout.slice().buffer);
}

const extent = { width: 256, height: 256 };
const format = vk.Format.R8G8B8A8Unorm;

using instance = vk.createInstance({ applicationInfo: { apiVersion: vk.API_VERSION_1_3 } });
const [physical] = instance.enumeratePhysicalDevices();
const queueFamilyIndex = physical.getQueueFamilyProperties()
  .findIndex(({ queueFlags }) => queueFlags & vk.QueueFlags.Graphics);

// All that the device makes is destroyed with it, so nothing below needs `using`.
using device = physical.createDevice({
  queueCreateInfos: [{ queueFamilyIndex, queuePriorities: [1] }],
  next: { PhysicalDeviceVulkan13Features: { dynamicRendering: true, synchronization2: true } },
});

function allocate({ size, memoryTypeBits }: vk.MemoryRequirements, wanted: vk.MemoryProperty): vk.DeviceMemory {
  const memoryTypeIndex = physical.getMemoryProperties().memoryTypes
    .findIndex(({ propertyFlags }, i) => memoryTypeBits & 1 << i && (propertyFlags & wanted) === wanted);
  return device.allocateMemory({ allocationSize: size, memoryTypeIndex });
}

const image = device.createImage({
  imageType: vk.ImageType.Type2D,
  format,
  extent,
  usage: vk.ImageUsage.ColorAttachment | vk.ImageUsage.TransferSrc,
});
device.bindImageMemory(image, allocate(device.getImageMemoryRequirements(image), vk.MemoryProperty.DeviceLocal), 0);
const subresourceRange = { aspectMask: vk.ImageAspect.Color };
const imageView = device.createImageView({ image, viewType: vk.ImageViewType.Type2D, format, subresourceRange });

const buffer = device.createBuffer({ size: extent.width * extent.height * 4, usage: vk.BufferUsage.TransferDst });
const readable = vk.MemoryProperty.HostVisible | vk.MemoryProperty.HostCoherent;
const memory = allocate(device.getBufferMemoryRequirements(buffer), readable);
device.bindBufferMemory(buffer, memory, 0);

const [vertex, fragment] = await Promise.all([compile("vertex", VERTEX_SHADER), compile("fragment", FRAGMENT_SHADER)]);
const { pipelines: [pipeline] } = device.createGraphicsPipelines(null, [{
  stages: [
    { stage: vk.ShaderStage.Vertex, module: device.createShaderModule({ code: vertex }) },
    { stage: vk.ShaderStage.Fragment, module: device.createShaderModule({ code: fragment }) },
  ],
  vertexInputState: {},
  inputAssemblyState: { topology: vk.PrimitiveTopology.TriangleList },
  viewportState: { viewports: [extent], scissors: [{ extent }] },
  rasterizationState: {},
  multisampleState: {},
  colorBlendState: { attachments: [{}] },
  layout: device.createPipelineLayout({}),
  next: { PipelineRenderingCreateInfo: { colorAttachmentFormats: [format] } },
}]);

const [commands] = device.allocateCommandBuffers({ commandPool: device.createCommandPool({ queueFamilyIndex }) });
commands.begin({});
commands.pipelineBarrier2({
  imageMemoryBarriers: [{
    image,
    subresourceRange,
    newLayout: vk.ImageLayout.ColorAttachmentOptimal,
    dstStageMask: vk.PipelineStage2.ColorAttachmentOutput,
    dstAccessMask: vk.Access2.ColorAttachmentWrite,
  }],
});
commands.beginRendering({
  renderArea: { extent },
  colorAttachments: [{
    imageView,
    imageLayout: vk.ImageLayout.ColorAttachmentOptimal,
    loadOp: vk.AttachmentLoadOp.Clear,
    clearValue: { color: { float32: [0.2, 0.2, 0.2, 1] } },
  }],
});
commands.bindPipeline(vk.PipelineBindPoint.Graphics, pipeline);
commands.draw(3, 1, 0, 0);
commands.endRendering();
commands.pipelineBarrier2({
  imageMemoryBarriers: [{
    image,
    subresourceRange,
    oldLayout: vk.ImageLayout.ColorAttachmentOptimal,
    srcStageMask: vk.PipelineStage2.ColorAttachmentOutput,
    srcAccessMask: vk.Access2.ColorAttachmentWrite,
    newLayout: vk.ImageLayout.TransferSrcOptimal,
    dstStageMask: vk.PipelineStage2.Transfer,
    dstAccessMask: vk.Access2.TransferRead,
  }],
});
commands.copyImageToBuffer(image, vk.ImageLayout.TransferSrcOptimal, buffer, [
  { imageSubresource: { aspectMask: vk.ImageAspect.Color }, imageExtent: extent },
]);
commands.pipelineBarrier2({
  memoryBarriers: [{
    srcStageMask: vk.PipelineStage2.Transfer,
    srcAccessMask: vk.Access2.TransferWrite,
    dstStageMask: vk.PipelineStage2.Host,
    dstAccessMask: vk.Access2.HostRead,
  }],
});
commands.end();

const queue = device.getQueue(queueFamilyIndex, 0);
queue.submit2([{ commandBufferInfos: [{ commandBuffer: commands }] }]);
await queue.waitIdleAsync();

const rgb = new Uint8Array(device.mapMemory(memory), 0, extent.width * extent.height * 4).filter((_, i) => i % 4 < 3);
const ppm = new Blob([`P6 ${extent.width} ${extent.height} 255\n`, rgb]);
await Deno.writeFile(Deno.args[0] ?? "triangle.ppm", ppm.stream());
