// Adds copies of a pass's attachments to the program's command buffer, right after the pass.
#include "work.h"

static const VkImageLayout SOURCE = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
static const VkImageLayout DESTINATION = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;

Copy *shareCopy(Copy *copy) {
  copy->owners++;
  return copy;
}

void releaseCopy(Copy *copy) {
  if (--copy->owners > 0) return;
  Link *link = copy->link;
  destroyHostBuffer(link, &copy->host);
  NEXT(link, DestroyImage)(link->device, copy->resolved, NULL);
  NEXT(link, FreeMemory)(link->device, copy->resolvedMemory, NULL);
  free(copy);
}

static bool spanFits(int32_t start, uint32_t length, uint32_t side) {
  return start >= 0 && length > 0 && (uint64_t)start + length <= side;
}

// A driver may forgive a pass that is larger than its target, but a copy of that area would read other memory.
static bool areaFits(const Pass *pass, const View *view) {
  const VkRect2D area = pass->area;
  uint32_t layers = pass->viewMask ? 32u - __builtin_clz(pass->viewMask) : pass->layers;
  return spanFits(area.offset.x, area.extent.width, view->size.width) &&
    spanFits(area.offset.y, area.extent.height, view->size.height) && spanFits(0, layers, view->layerCount);
}

// Why a target cannot be copied. Null if it can.
static const char *obstacleOf(const Recording *recording, const Target *target) {
  const View *result = &target->result;
  if (target->aspect == VK_IMAGE_ASPECT_STENCIL_BIT) return "stencil";
  if (!target->isStored) return "discarded";
  if (!result->isReadable) return "unreadable";
  // The view may show a plane of a video format, or the blocks of a compressed one.
  if (texelSize(result->format) == 0 || texelSize(result->imageFormat) == 0) return "format";
  if (!areaFits(recording->pass, result)) return "area";
  if (result->samples > 1 && target->aspect != VK_IMAGE_ASPECT_COLOR_BIT) return "unresolved";
  return recording->copiesAttachments ? NULL : "early";
}

// A barrier must name both aspects of a depth and stencil image, unless each has a layout of its own.
static VkImageAspectFlags barrierAspects(const Link *link, const Target *target) {
  VkFormat format = target->result.format;
  bool hasStencil = format >= VK_FORMAT_D16_UNORM_S8_UINT && format <= VK_FORMAT_D32_SFLOAT_S8_UINT;
  return target->aspect | (hasStencil && !link->hasSeparateLayouts ? VK_IMAGE_ASPECT_STENCIL_BIT : 0);
}

// Makes the copy's own single-sampled image, which holds one layer of the render area.
static void createResolved(Copy *copy, VkFormat format, VkExtent3D extent) {
  Link *link = copy->link;
  VkImageCreateInfo info = {
    .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
    .imageType = VK_IMAGE_TYPE_2D,
    .format = format,
    .extent = extent,
    .mipLevels = 1,
    .arrayLayers = 1,
    .samples = VK_SAMPLE_COUNT_1_BIT,
    .usage = VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT | VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT,
  };
  MUST(NEXT(link, CreateImage)(link->device, &info, NULL, &copy->resolved));
  VkMemoryRequirements needs;
  NEXT(link, GetImageMemoryRequirements)(link->device, copy->resolved, &needs);
  copy->resolvedMemory = allocateMemory(link, needs, 0);
  MUST(NEXT(link, BindImageMemory)(link->device, copy->resolved, copy->resolvedMemory, 0));
}

// Resolves `region` of a multisampled image into the copy's own, and moves the region there.
static void resolve(const Recording *recording, const View *view, Copy *copy, VkBufferImageCopy *region) {
  const VkImageSubresourceRange whole = {VK_IMAGE_ASPECT_COLOR_BIT, .levelCount = 1, .layerCount = 1};
  VkImageResolve info = {
    .srcSubresource = region->imageSubresource,
    .srcOffset = region->imageOffset,
    .dstSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, .layerCount = 1},
    .extent = region->imageExtent,
  };
  if (!copy->resolved) createResolved(copy, view->imageFormat, info.extent);
  changeLayout(copy->link, recording->handle, copy->resolved, whole, VK_IMAGE_LAYOUT_UNDEFINED, DESTINATION);
  recording->next->CmdResolveImage(recording->handle, view->image, SOURCE, copy->resolved, DESTINATION, 1, &info);
  changeLayout(copy->link, recording->handle, copy->resolved, whole, DESTINATION, SOURCE);
  region->imageSubresource = info.dstSubresource;
  region->imageOffset = info.dstOffset;
}

// Copies the render area of a layer of the view, and leaves the image as it was.
static void copyLayer(const Recording *recording, const Target *target, uint32_t layer, Copy *copy, size_t offset) {
  const View *view = &target->result;
  const VkRect2D area = recording->pass->area;
  // The layers of a view of a 3D image are its slices.
  uint32_t arrayLayer = view->isVolume ? 0 : view->layer + layer;
  int32_t slice = view->isVolume ? view->layer + layer : 0;
  VkImageSubresourceRange range = {barrierAspects(copy->link, target), view->level, 1, arrayLayer, 1};
  VkBufferImageCopy region = {
    .bufferOffset = offset,
    .imageSubresource = {target->aspect, view->level, arrayLayer, 1},
    .imageOffset = {area.offset.x, area.offset.y, slice},
    .imageExtent = {area.extent.width, area.extent.height, 1},
  };
  changeLayout(copy->link, recording->handle, view->image, range, target->layout, SOURCE);
  if (view->samples > 1) resolve(recording, view, copy, &region);
  VkImage source = view->samples > 1 ? copy->resolved : view->image;
  recording->next->CmdCopyImageToBuffer(recording->handle, source, SOURCE, copy->host.buffer, 1, &region);
  changeLayout(copy->link, recording->handle, view->image, range, SOURCE, target->layout);
}

static void copyTarget(Recording *recording, const Target *target) {
  const Pass *pass = recording->pass;
  size_t texel = texelSize(target->result.format);
  // Vulkan wants each layer to start at a multiple of both 4 bytes and the texel's size.
  size_t texelsInLayer = ((size_t)pass->area.extent.width * pass->area.extent.height + 3) / 4 * 4;
  Copy *copy = allocate(1, sizeof *copy);
  copy->link = recording->link;
  copy->host = createHostBuffer(copy->link, texel * texelsInLayer * pass->layers);
  addCopy(recording, copy);
  for (uint32_t layer = 0, done = 0; done < pass->layers; layer++) {
    if (pass->viewMask && !(pass->viewMask >> layer & 1)) continue;
    copyLayer(recording, target, layer, copy, texel * texelsInLayer * done++);
  }
}

void copyAttachments(Recording *recording) {
  const Pass *pass = recording->pass;
  for (uint32_t i = 0; i < pass->targetCount; i++) {
    const char *obstacle = obstacleOf(recording, &pass->targets[i]);
    Text *events = eventsOf(recording);
    if (obstacle) {
      print(events, "{\"event\":\"uncopied\",\"target\":%u,\"obstacle\":\"%s\"}\n", i, obstacle);
    } else {
      print(events, "{\"event\":\"copied\",\"target\":%u}\n", i);
      copyTarget(recording, &pass->targets[i]);
    }
  }
}
