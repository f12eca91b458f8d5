// A Vulkan driver that does its work through another one (INNER_DRIVER), but offers little more than the specification
// demands. It lies below the validation layer, which therefore holds every call against what is reported here.
#define VK_ENABLE_BETA_EXTENSIONS
#define VK_NO_PROTOTYPES
#include <dlfcn.h>
#include <pthread.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>
#include <vulkan/vk_icd.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define MIN(a, b) ((a) < (b) ? (a) : (b))

// Defines a command that replaces the inner driver's, which it can call as inner_NAME.
#define REPLACE(result, name, ...)                                                   \
  static PFN_vk##name inner_##name;                                                  \
  static result name(__VA_ARGS__);                                                   \
  __attribute__((constructor)) static void register_##name(void) {                   \
    replacements[replacementCount++] = (Replacement){"vk" #name, name, &inner_##name}; \
  }                                                                                  \
  static result name(__VA_ARGS__)

typedef struct {
  const char *name;
  void *function;
  void *inner;
} Replacement;

static Replacement replacements[64];
static int replacementCount;

static void *chained(void *head, VkStructureType type) {
  VkBaseOutStructure *link = head;
  while (link && link->sType != type) link = link->pNext;
  return link;
}

// Vulkan's idiom for lists: how many of `total` elements to write.
static uint32_t room(uint32_t *count, const void *out, uint32_t total) {
  *count = out ? MIN(*count, total) : total;
  return out ? *count : 0;
}

#include "formats.inc"
#include "limits.inc"
#include "memory.inc"
#include "portability.inc"
#include "queues.inc"

REPLACE(VkResult, CreateDevice, VkPhysicalDevice physical, const VkDeviceCreateInfo *given,
        const VkAllocationCallbacks *allocator, VkDevice *device) {
  VkDeviceCreateInfo info = *given;
  const char *names[given->enabledExtensionCount + 1];
  info.ppEnabledExtensionNames = names;
  info.enabledExtensionCount = withoutSubset(given, names);
  VkDeviceQueueCreateInfo queue = given->pQueueCreateInfos[0];
  queue.queueFamilyIndex = 0;
  info.queueCreateInfoCount = 1;
  info.pQueueCreateInfos = &queue;
  return inner_CreateDevice(physical, &info, allocator, device);
}

// Gives the replacement of a command, under its core name or its KHR name, and remembers the inner one.
static PFN_vkVoidFunction replaced(const char *name, PFN_vkVoidFunction inner) {
  for (int i = 0; inner && i < replacementCount; i++) {
    size_t length = strlen(replacements[i].name);
    if (strncmp(name, replacements[i].name, length) || (name[length] && strcmp(name + length, "KHR"))) continue;
    *(PFN_vkVoidFunction *)replacements[i].inner = inner;
    return replacements[i].function;
  }
  return inner;
}

REPLACE(PFN_vkVoidFunction, GetDeviceProcAddr, VkDevice device, const char *name) {
  return replaced(name, inner_GetDeviceProcAddr(device, name));
}

static void *innerExport(const char *name) { return dlsym(dlopen(INNER_DRIVER, RTLD_NOW), name); }

PFN_vkVoidFunction vk_icdGetInstanceProcAddr(VkInstance instance, const char *name) {
  PFN_vkGetInstanceProcAddr lookUp = innerExport("vk_icdGetInstanceProcAddr");
  return replaced(name, lookUp(instance, name));
}

VkResult vk_icdNegotiateLoaderICDInterfaceVersion(uint32_t *version) {
  PFN_vkNegotiateLoaderICDInterfaceVersion negotiate = innerExport("vk_icdNegotiateLoaderICDInterfaceVersion");
  // Later versions have more entry points than the two here.
  *version = MIN(*version, 5);
  return negotiate(version);
}
