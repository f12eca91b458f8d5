// What copying an image to the host takes, for frames and attachments alike.
#include "layer.h"

uint32_t texelSize(VkFormat format) {
  // Formats of one size lie in a row. Each entry is the last of a row, and a depth format counts without its stencil.
  static const struct {
    VkFormat last;
    uint32_t size;
  } ROWS[] = {
    {VK_FORMAT_UNDEFINED, 0}, {VK_FORMAT_R4G4_UNORM_PACK8, 1}, {VK_FORMAT_A1R5G5B5_UNORM_PACK16, 2},
    {VK_FORMAT_R8_SRGB, 1}, {VK_FORMAT_R8G8_SRGB, 2}, {VK_FORMAT_B8G8R8_SRGB, 3},
    {VK_FORMAT_A2B10G10R10_SINT_PACK32, 4},
    {VK_FORMAT_R16_SFLOAT, 2}, {VK_FORMAT_R16G16_SFLOAT, 4}, {VK_FORMAT_R16G16B16_SFLOAT, 6},
    {VK_FORMAT_R16G16B16A16_SFLOAT, 8},
    {VK_FORMAT_R32_SFLOAT, 4}, {VK_FORMAT_R32G32_SFLOAT, 8}, {VK_FORMAT_R32G32B32_SFLOAT, 12},
    {VK_FORMAT_R32G32B32A32_SFLOAT, 16}, {VK_FORMAT_R64G64B64A64_SFLOAT, 0},
    {VK_FORMAT_B10G11R11_UFLOAT_PACK32, 4}, {VK_FORMAT_E5B9G9R9_UFLOAT_PACK32, 0},
    {VK_FORMAT_D16_UNORM, 2}, {VK_FORMAT_D32_SFLOAT, 4}, {VK_FORMAT_S8_UINT, 0},
    {VK_FORMAT_D16_UNORM_S8_UINT, 2}, {VK_FORMAT_D32_SFLOAT_S8_UINT, 4},
  };
  for (size_t i = 0; i < sizeof ROWS / sizeof *ROWS; i++) {
    if (format <= ROWS[i].last) return ROWS[i].size;
  }
  return 0;
}

VkDeviceMemory allocateMemory(Link *link, VkMemoryRequirements needs, VkMemoryPropertyFlags wanted) {
  const VkMemoryType *types = link->memory.memoryTypes;
  uint32_t type = 0;
  while (!(needs.memoryTypeBits >> type & 1) || (types[type].propertyFlags & wanted) != wanted) type++;
  VkMemoryAllocateInfo info = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, NULL, needs.size, type};
  VkDeviceMemory memory;
  MUST(NEXT(link, AllocateMemory)(link->device, &info, NULL, &memory));
  return memory;
}

HostBuffer createHostBuffer(Link *link, size_t size) {
  HostBuffer host = {.size = size};
  VkBufferCreateInfo info = {
    .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO,
    .size = size,
    .usage = VK_BUFFER_USAGE_TRANSFER_DST_BIT,
  };
  MUST(NEXT(link, CreateBuffer)(link->device, &info, NULL, &host.buffer));
  VkMemoryRequirements needs;
  NEXT(link, GetBufferMemoryRequirements)(link->device, host.buffer, &needs);
  // The specification promises every buffer such a type.
  host.memory = allocateMemory(link, needs, VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT);
  MUST(NEXT(link, BindBufferMemory)(link->device, host.buffer, host.memory, 0));
  MUST(NEXT(link, MapMemory)(link->device, host.memory, 0, VK_WHOLE_SIZE, 0, &host.bytes));
  return host;
}

void destroyHostBuffer(Link *link, const HostBuffer *host) {
  NEXT(link, DestroyBuffer)(link->device, host->buffer, NULL);
  NEXT(link, FreeMemory)(link->device, host->memory, NULL);
}

void changeLayout(
  Link *link, VkCommandBuffer commands, VkImage image, VkImageSubresourceRange range,
  VkImageLayout from, VkImageLayout to
) {
  const VkAccessFlags any = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT;
  VkImageMemoryBarrier change = {
    .sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
    .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
    .dstAccessMask = any,
    .oldLayout = from,
    .newLayout = to,
    .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
    .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
    .image = image,
    .subresourceRange = range,
  };
  VkMemoryBarrier rest = {
    .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER,
    .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
    .dstAccessMask = any | VK_ACCESS_HOST_READ_BIT,
  };
  const VkPipelineStageFlags all = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
  NEXT(link, CmdPipelineBarrier)(commands, all, all | VK_PIPELINE_STAGE_HOST_BIT, 0, 1, &rest, 0, NULL, 1, &change);
}
