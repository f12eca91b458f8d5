// Keeps track of the queues, swapchains and windows that a present names.
#include "frames.h"

// The create infos of Xlib and XCB surfaces, whose headers may not be installed.
typedef struct {
  VkStructureType sType;
  const void *pNext;
  VkFlags flags;
  void *connection;
  union {
    unsigned long xlib;
    uint32_t xcb;
  } window;
} SurfaceInfo;

typedef VkResult (VKAPI_PTR *CreateSurface)(
  VkInstance, const SurfaceInfo *, const VkAllocationCallbacks *, VkSurfaceKHR *
);

typedef struct Surface {
  struct Surface *next;
  VkSurfaceKHR handle;
  uint32_t window;
} Surface;

// The newest comes first, since a handle may be used again.
static Surface *surfaces;

static VKAPI_ATTR VkResult VKAPI_CALL CreateXSurface(
  VkInstance instance, const SurfaceInfo *info, const VkAllocationCallbacks *allocator, VkSurfaceKHR *handle
) {
  bool isXlib = info->sType == VK_STRUCTURE_TYPE_XLIB_SURFACE_CREATE_INFO_KHR;
  Link *link = linkOf(instance);
  CreateSurface create = (CreateSurface)(isXlib ? link->createXlibSurface : link->createXcbSurface);
  VkResult result = create(instance, info, allocator, handle);
  if (result != VK_SUCCESS) return result;

  Surface *surface = allocate(1, sizeof *surface);
  pthread_mutex_lock(&lists);
  *surface = (Surface){surfaces, *handle, isXlib ? info->window.xlib : info->window.xcb};
  surfaces = surface;
  pthread_mutex_unlock(&lists);
  return VK_SUCCESS;
}

__attribute__((destructor)) static void forgetSurfaces(void) {
  pthread_mutex_lock(&lists);
  for (Surface *next; surfaces; surfaces = next) {
    next = surfaces->next;
    free(surfaces);
  }
  pthread_mutex_unlock(&lists);
}

// 0 for a surface that is no X window. `lists` must be held.
static uint32_t windowOf(VkSurfaceKHR handle) {
  Surface *surface = surfaces;
  while (surface && surface->handle != handle) surface = surface->next;
  return surface ? surface->window : 0;
}

static void noteQueue(Link *link, VkQueue handle, uint32_t family) {
  pthread_mutex_lock(&lists);
  Queue **place = &link->queues;
  while (*place && (*place)->handle != handle) place = &(*place)->next;
  if (!*place) {
    *place = allocate(1, sizeof **place);
    **place = (Queue){.handle = handle, .family = family};
  }
  pthread_mutex_unlock(&lists);
}

uint32_t familyOf(Link *link, VkQueue handle) {
  pthread_mutex_lock(&lists);
  Queue *queue = link->queues;
  while (queue && queue->handle != handle) queue = queue->next;
  pthread_mutex_unlock(&lists);
  if (!queue) fail("the program presents on a queue that it never asked for");
  return queue->family;
}

// The pointer that leads to a swapchain's entry, or the null one at the list's end. `lists` must be held.
static Swapchain **placeOf(Link *link, VkSwapchainKHR handle) {
  Swapchain **place = &link->swapchains;
  while (*place && (*place)->handle != handle) place = &(*place)->next;
  return place;
}

Swapchain swapchainOf(Link *link, VkSwapchainKHR handle) {
  pthread_mutex_lock(&lists);
  Swapchain *swapchain = *placeOf(link, handle);
  if (!swapchain) fail("the program presents to a swapchain that vkCreateSwapchainKHR did not make");
  Swapchain copy = *swapchain;
  pthread_mutex_unlock(&lists);
  return copy;
}

static VKAPI_ATTR void VKAPI_CALL GetDeviceQueue(VkDevice device, uint32_t family, uint32_t index, VkQueue *queue) {
  Link *link = linkOf(device);
  NEXT(link, GetDeviceQueue)(device, family, index, queue);
  noteQueue(link, *queue, family);
}

static VKAPI_ATTR void VKAPI_CALL GetDeviceQueue2(VkDevice device, const VkDeviceQueueInfo2 *info, VkQueue *queue) {
  Link *link = linkOf(device);
  NEXT(link, GetDeviceQueue2)(device, info, queue);
  noteQueue(link, *queue, info->queueFamilyIndex);
}

static VKAPI_ATTR VkResult VKAPI_CALL CreateSwapchainKHR(
  VkDevice device, const VkSwapchainCreateInfoKHR *info, const VkAllocationCallbacks *allocator, VkSwapchainKHR *handle
) {
  Link *link = linkOf(device);
  VkSwapchainCreateInfoKHR readable = *info;
  readable.imageUsage |= VK_IMAGE_USAGE_TRANSFER_SRC_BIT;
  // Otherwise the pixels behind another window would be undefined.
  readable.clipped = VK_FALSE;
  VkResult result = NEXT(link, CreateSwapchainKHR)(device, &readable, allocator, handle);
  if (result != VK_SUCCESS) return result;

  Swapchain *swapchain = allocate(1, sizeof *swapchain);
  pthread_mutex_lock(&lists);
  *swapchain = (Swapchain){link->swapchains, *handle, info->imageFormat, info->imageExtent, windowOf(info->surface)};
  link->swapchains = swapchain;
  pthread_mutex_unlock(&lists);
  return VK_SUCCESS;
}

static VKAPI_ATTR void VKAPI_CALL DestroySwapchainKHR(
  VkDevice device, VkSwapchainKHR handle, const VkAllocationCallbacks *allocator
) {
  Link *link = linkOf(device);
  pthread_mutex_lock(&lists);
  Swapchain **place = placeOf(link, handle), *swapchain = *place;
  if (swapchain) *place = swapchain->next;
  pthread_mutex_unlock(&lists);
  free(swapchain);
  NEXT(link, DestroySwapchainKHR)(device, handle, allocator);
}

const Hook SURFACE_HOOKS[] = {
  {"vkCreateXlibSurfaceKHR", (PFN_vkVoidFunction)CreateXSurface},
  {"vkCreateXcbSurfaceKHR", (PFN_vkVoidFunction)CreateXSurface},
  {0},
};

const Hook FRAME_HOOKS[] = {
  HOOK(GetDeviceQueue), HOOK(GetDeviceQueue2), HOOK(CreateSwapchainKHR), HOOK(DestroySwapchainKHR),
  HOOK(QueuePresentKHR), {0},
};
