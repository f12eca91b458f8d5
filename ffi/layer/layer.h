// What the files of vkgold's Vulkan layer share. mod.ts builds them, and describes the variables that they read.
#pragma once
#define VK_NO_PROTOTYPES
#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vulkan/vk_layer.h>

typedef struct Queue {
  struct Queue *next;
  VkQueue handle;
  uint32_t family;
} Queue;

typedef struct Swapchain {
  struct Swapchain *next;
  VkSwapchainKHR handle;
  VkFormat format;
  VkExtent2D extent;
  // The X window, or 0.
  uint32_t window;
} Swapchain;

// An instance or a device, with the way to the next layer's functions.
typedef struct Link {
  struct Link *next;
  // The loader's dispatch table, which an instance shares with its physical devices, and a device with its queues.
  void *key;
  // Whether it is Zink's, and so does the work of an OpenGL program.
  bool isZink;
  VkInstance instance;
  PFN_vkGetInstanceProcAddr getInstanceProcAddr;
  PFN_vkDestroyInstance DestroyInstance;
  PFN_vkEnumeratePhysicalDevices EnumeratePhysicalDevices;
  PFN_vkGetPhysicalDeviceProperties GetPhysicalDeviceProperties;
  PFN_vkGetPhysicalDeviceMemoryProperties GetPhysicalDeviceMemoryProperties;
  PFN_vkVoidFunction createXlibSurface, createXcbSurface;

  VkDevice device;
  PFN_vkGetDeviceProcAddr getDeviceProcAddr;
  PFN_vkSetDeviceLoaderData setLoaderData;
  VkPhysicalDeviceMemoryProperties memory;
  Queue *queues;
  Swapchain *swapchains;
  // These two are set while work is recorded.
  struct Calls *calls;
  bool hasSeparateLayouts;
} Link;

// Guards the list of links, and the lists in each.
extern pthread_mutex_t lists;

// The link of an instance, physical device, device or queue.
Link *linkOf(void *handle);

// A device function of the next layer.
#define NEXT(link, name) ((PFN_vk##name)(link)->getDeviceProcAddr((link)->device, "vk" #name))

// Ends the program with a message that the report shows.
_Noreturn void fail(const char *problem);

// Zeroed memory. Never null.
void *allocate(size_t count, size_t size);
void *reallocate(void *memory, size_t size);

// The structure of a type in a pNext chain, or null.
const void *findInChain(const void *chain, VkStructureType type);
// Only the first structure of a chain can be replaced without knowing the size of the others.
bool startsWith(const void *chain, VkStructureType type);

// ---- readback.c

#define MUST(call) \
  if ((call) != VK_SUCCESS) fail("cannot copy an image: " #call " failed")

typedef struct {
  VkBuffer buffer;
  VkDeviceMemory memory;
  void *bytes;
  size_t size;
} HostBuffer;

// The bytes of a texel's colour or depth in a buffer. 0 for a format that is not copied.
uint32_t texelSize(VkFormat format);
VkDeviceMemory allocateMemory(Link *link, VkMemoryRequirements needs, VkMemoryPropertyFlags wanted);
HostBuffer createHostBuffer(Link *link, size_t size);
void destroyHostBuffer(Link *link, const HostBuffer *host);
// Records a barrier between all earlier and all later work, the host's included.
void changeLayout(
  Link *link, VkCommandBuffer commands, VkImage image, VkImageSubresourceRange range,
  VkImageLayout from, VkImageLayout to
);

// ---- work/: a frame's commands and attachments, if VKGOLD_LAYER_WORK is set.

void startWork(Link *link, const VkDeviceCreateInfo *info);
void stopWork(Link *link);
// Follows each present that counts as a frame.
void endFrame(void);
// Writes the last presented frame's events to the file NAME.work, and its attachments to other files NAME.*.
void saveWork(const char *name);
// How many presents surely come before one that may be captured. It is in frames.c.
long framesBeforeCapture(void);

typedef struct {
  const char *name;
  PFN_vkVoidFunction function;
} Hook;

#define HOOK(name) {"vk" #name, (PFN_vkVoidFunction)name}

// Each ends with an empty hook.
extern const Hook DEVICE_FILTER_HOOKS[], FRAME_HOOKS[], SURFACE_HOOKS[];
