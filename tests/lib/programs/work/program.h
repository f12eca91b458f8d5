// What the programs of these tests share.
#include <stdio.h>
#include <stdlib.h>
#include <vulkan/vulkan.h>

#define INFO(Type, TYPE, ...) (&(Vk##Type){.sType = VK_STRUCTURE_TYPE_##TYPE, __VA_ARGS__})
#define FUNCTION(name) ((PFN_##name)vkGetInstanceProcAddr(instance, #name))
#define COLOUR(...) {.color.float32 = {__VA_ARGS__}}

enum { SIDE = 16 };
static const VkRect2D WHOLE = {{0, 0}, {SIDE, SIDE}};
static const VkImageLayout DRAWN = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
static const VkImageLayout TESTED = VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
static const VkFormat RGBA = VK_FORMAT_R8G8B8A8_UNORM, HALF = VK_FORMAT_R16G16B16A16_SFLOAT;
static const VkFormat DEPTH = VK_FORMAT_D32_SFLOAT_S8_UINT;

static VkInstance instance;
static VkDevice device;
static VkQueue queue;

static VkDeviceMemory memoryFor(VkMemoryRequirements needs) {
  VkDeviceMemory memory;
  vkAllocateMemory(device, INFO(MemoryAllocateInfo, MEMORY_ALLOCATE_INFO, .allocationSize = needs.size), NULL, &memory);
  return memory;
}

static VkImageSubresourceRange rangeOf(VkFormat format, uint32_t level, uint32_t layers) {
  VkImageAspectFlags both = VK_IMAGE_ASPECT_DEPTH_BIT | VK_IMAGE_ASPECT_STENCIL_BIT;
  return (VkImageSubresourceRange){format == DEPTH ? both : VK_IMAGE_ASPECT_COLOR_BIT, level, 1, 0, layers};
}

static VkImageUsageFlags usageOf(VkFormat format) {
  return format == DEPTH ? VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT : VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
}

typedef struct {
  VkImage image;
  VkImageView view;
  VkImageSubresourceRange range;
} Target;

static Target viewOf(VkImage image, VkFormat format, uint32_t level, uint32_t layers) {
  Target target = {image, .range = rangeOf(format, level, layers)};
  vkCreateImageView(device, INFO(ImageViewCreateInfo, IMAGE_VIEW_CREATE_INFO, .image = image, .format = format,
    .pNext = INFO(ImageViewUsageCreateInfo, IMAGE_VIEW_USAGE_CREATE_INFO, .usage = usageOf(format)),
    .viewType = VK_IMAGE_VIEW_TYPE_2D_ARRAY, .subresourceRange = target.range), NULL, &target.view);
  return target;
}

// It is SIDE pixels wide at `level`, and the program never asks to read it.
static Target targetOf(VkFormat format, uint32_t samples, uint32_t level, uint32_t layers) {
  VkImage image;
  VkMemoryRequirements needs;
  vkCreateImage(device, INFO(ImageCreateInfo, IMAGE_CREATE_INFO, .imageType = VK_IMAGE_TYPE_2D, .format = format,
    .extent = {SIDE << level, SIDE << level, 1}, .mipLevels = level + 1, .arrayLayers = layers, .samples = samples,
    .usage = usageOf(format)), NULL, &image);
  vkGetImageMemoryRequirements(device, image, &needs);
  vkBindImageMemory(device, image, memoryFor(needs), 0);
  return viewOf(image, format, level, layers);
}

static VkPipelineShaderStageCreateInfo stageOf(VkShaderStageFlagBits stage, const char *path) {
  uint32_t code[1024];
  FILE *file = fopen(path, "rb");
  size_t size = fread(code, 1, sizeof code, file);
  VkShaderModule module;
  vkCreateShaderModule(device, INFO(ShaderModuleCreateInfo, SHADER_MODULE_CREATE_INFO, .codeSize = size, .pCode = code),
    NULL, &module);
  return *INFO(PipelineShaderStageCreateInfo, PIPELINE_SHADER_STAGE_CREATE_INFO, .stage = stage, .module = module,
    .pName = "main");
}

// Each has a pool of its own, so that any thread may record it.
static VkCommandBuffer begin(VkCommandBufferUsageFlags flags, VkRenderPass within, VkCommandPool *pool) {
  VkCommandBuffer commands;
  vkCreateCommandPool(device, INFO(CommandPoolCreateInfo, COMMAND_POOL_CREATE_INFO), NULL, pool);
  vkAllocateCommandBuffers(device, INFO(CommandBufferAllocateInfo, COMMAND_BUFFER_ALLOCATE_INFO, .commandPool = *pool,
    .level = within ? VK_COMMAND_BUFFER_LEVEL_SECONDARY : VK_COMMAND_BUFFER_LEVEL_PRIMARY, .commandBufferCount = 1),
    &commands);
  vkBeginCommandBuffer(commands, INFO(CommandBufferBeginInfo, COMMAND_BUFFER_BEGIN_INFO, .flags = flags,
    .pInheritanceInfo = INFO(CommandBufferInheritanceInfo, COMMAND_BUFFER_INHERITANCE_INFO, .renderPass = within)));
  return commands;
}

static void label(VkCommandBuffer commands, const char *text) {
  FUNCTION(vkCmdBeginDebugUtilsLabelEXT)(commands, INFO(DebugUtilsLabelEXT, DEBUG_UTILS_LABEL_EXT, .pLabelName = text));
}

static void endLabel(VkCommandBuffer commands) {
  FUNCTION(vkCmdEndDebugUtilsLabelEXT)(commands);
}

static void changeLayout(VkCommandBuffer commands, Target target, VkImageLayout from, VkImageLayout to) {
  const VkPipelineStageFlags all = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
  vkCmdPipelineBarrier(commands, all, all, 0, 0, NULL, 0, NULL, 1, INFO(ImageMemoryBarrier, IMAGE_MEMORY_BARRIER,
    .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT, .dstAccessMask = VK_ACCESS_MEMORY_WRITE_BIT | VK_ACCESS_MEMORY_READ_BIT,
    .oldLayout = from, .newLayout = to, .image = target.image, .subresourceRange = target.range));
}

static void submit(uint32_t count, const VkCommandBuffer *commands) {
  vkQueueSubmit(queue, 1, INFO(SubmitInfo, SUBMIT_INFO, .commandBufferCount = count, .pCommandBuffers = commands), NULL);
  vkQueueWaitIdle(queue);
}
