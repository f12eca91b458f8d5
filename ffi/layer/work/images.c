// Follows the program's images and their views, and lets the attachments among them be copied.
#include "work.h"

static const VkImageUsageFlags ATTACHMENT =
  VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;

VkImageUsageFlags readableUsage(VkImageUsageFlags usage) {
  // Vulkan allows a transient attachment no other use.
  bool isTransient = usage & VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;
  bool isWanted = wantsPasses() && (usage & ATTACHMENT) && !isTransient;
  return isWanted ? usage | VK_IMAGE_USAGE_TRANSFER_SRC_BIT : usage;
}

View viewOf(Link *link, VkImageView handle) {
  View *view = recall(VIEW, link, (uint64_t)handle);
  return view ? *view : (View){0};
}

static void rememberView(Kind kind, Link *link, uint64_t handle, View values) {
  View *view = allocate(1, sizeof *view);
  *view = values;
  remember(kind, link, handle, view);
}

static VKAPI_ATTR VkResult VKAPI_CALL CreateImage(
  VkDevice device, const VkImageCreateInfo *info, const VkAllocationCallbacks *allocator, VkImage *image
) {
  Link *link = linkOf(device);
  VkImageCreateInfo readable = *info;
  readable.usage = readableUsage(info->usage);
  VkResult result = NEXT(link, CreateImage)(device, &readable, allocator, image);
  if (result != VK_SUCCESS) return result;

  rememberView(IMAGE, link, (uint64_t)*image, (View){
    .image = *image,
    .imageFormat = info->format,
    .size = {info->extent.width, info->extent.height},
    .samples = info->samples,
    .layerCount = info->extent.depth * info->arrayLayers,
    .isVolume = info->imageType == VK_IMAGE_TYPE_3D,
    .isReadable = readable.usage & VK_IMAGE_USAGE_TRANSFER_SRC_BIT,
  });
  return VK_SUCCESS;
}

// The answer has to fit the image that CreateImage will make.
static VKAPI_ATTR void VKAPI_CALL GetDeviceImageMemoryRequirements(
  VkDevice device, const VkDeviceImageMemoryRequirements *info, VkMemoryRequirements2 *needs
) {
  VkImageCreateInfo readable = *info->pCreateInfo;
  readable.usage = readableUsage(readable.usage);
  VkDeviceImageMemoryRequirements question = *info;
  question.pCreateInfo = &readable;
  linkOf(device)->calls->GetDeviceImageMemoryRequirements(device, &question, needs);
}

static VKAPI_ATTR void VKAPI_CALL DestroyImage(VkDevice device, VkImage image, const VkAllocationCallbacks *allocator) {
  Link *link = linkOf(device);
  forget(IMAGE, link, (uint64_t)image);
  NEXT(link, DestroyImage)(device, image, allocator);
}

static VKAPI_ATTR VkResult VKAPI_CALL GetSwapchainImagesKHR(
  VkDevice device, VkSwapchainKHR handle, uint32_t *count, VkImage *images
) {
  Link *link = linkOf(device);
  VkResult result = NEXT(link, GetSwapchainImagesKHR)(device, handle, count, images);
  if (result < 0 || !images) return result;

  // A swapchain is listed, and readable, only while frames are captured.
  View view = {.samples = 1, .layerCount = 1};
  pthread_mutex_lock(&lists);
  for (Swapchain *swapchain = link->swapchains; swapchain; swapchain = swapchain->next) {
    if (swapchain->handle != handle) continue;
    view.size = swapchain->extent;
    view.imageFormat = swapchain->format;
    view.isReadable = true;
  }
  pthread_mutex_unlock(&lists);
  for (uint32_t i = 0; i < *count; i++) {
    view.image = images[i];
    rememberView(IMAGE, link, (uint64_t)images[i], view);
  }
  return result;
}

// The length of a side at a mip level. An unknown length of 0 stays 0.
static uint32_t sideAt(uint32_t side, uint32_t level) {
  return side >> level ? side >> level : side > 0;
}

static VKAPI_ATTR VkResult VKAPI_CALL CreateImageView(
  VkDevice device, const VkImageViewCreateInfo *info, const VkAllocationCallbacks *allocator, VkImageView *handle
) {
  Link *link = linkOf(device);
  // A view's own usage has to equal that in an imageless framebuffer, which passes.c widens.
  VkImageViewCreateInfo readable = *info;
  VkImageViewUsageCreateInfo usage;
  View *image = recall(IMAGE, link, (uint64_t)info->image);
  bool isWidened = image && image->isReadable;
  if (isWidened && startsWith(info->pNext, VK_STRUCTURE_TYPE_IMAGE_VIEW_USAGE_CREATE_INFO)) {
    usage = *(const VkImageViewUsageCreateInfo *)info->pNext;
    usage.usage = readableUsage(usage.usage);
    readable.pNext = &usage;
  }
  VkResult result = NEXT(link, CreateImageView)(device, &readable, allocator, handle);
  if (result != VK_SUCCESS || !image) return result;

  View view = *image;
  view.format = info->format;
  view.level = info->subresourceRange.baseMipLevel;
  view.layer = info->subresourceRange.baseArrayLayer;
  if (view.isVolume) view.layerCount = sideAt(view.layerCount, view.level);
  view.layerCount -= view.layer;
  view.size = (VkExtent2D){sideAt(view.size.width, view.level), sideAt(view.size.height, view.level)};
  rememberView(VIEW, link, (uint64_t)*handle, view);
  return VK_SUCCESS;
}

static VKAPI_ATTR void VKAPI_CALL DestroyImageView(
  VkDevice device, VkImageView view, const VkAllocationCallbacks *allocator
) {
  Link *link = linkOf(device);
  forget(VIEW, link, (uint64_t)view);
  NEXT(link, DestroyImageView)(device, view, allocator);
}

const Hook IMAGE_HOOKS[] = {
  HOOK(CreateImage), HOOK(GetDeviceImageMemoryRequirements), HOOK(DestroyImage), HOOK(GetSwapchainImagesKHR),
  HOOK(CreateImageView), HOOK(DestroyImageView), {0},
};
