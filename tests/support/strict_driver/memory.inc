// 16 MiB of video memory that the host cannot map, beside system memory whose cached type is not coherent.

#define VIDEO_BYTES (16 << 20)
#define EVERY_TYPE 0x7

static const VkPhysicalDeviceMemoryProperties MEMORY = {
    .memoryTypeCount = 3,
    .memoryTypes = {
        {VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT, 0},
        {VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT, 1},
        {VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_CACHED_BIT, 1},
    },
    .memoryHeapCount = 2,
    .memoryHeaps = {{VIDEO_BYTES, VK_MEMORY_HEAP_DEVICE_LOCAL_BIT}, {1 << 30, 0}},
};

// The allocations in video memory. Each device has the whole heap, so that tests on other threads do not interfere.
typedef struct Allocation {
  VkDevice device;
  VkDeviceMemory memory;
  VkDeviceSize size;
  struct Allocation *next;
} Allocation;

static Allocation *allocations;
static pthread_mutex_t allocationsMutex = PTHREAD_MUTEX_INITIALIZER;

REPLACE(void, GetPhysicalDeviceMemoryProperties, VkPhysicalDevice physical, VkPhysicalDeviceMemoryProperties *out) {
  *out = MEMORY;
}

REPLACE(void, GetPhysicalDeviceMemoryProperties2, VkPhysicalDevice physical, VkPhysicalDeviceMemoryProperties2 *out) {
  out->memoryProperties = MEMORY;
}

REPLACE(VkResult, AllocateMemory, VkDevice device, const VkMemoryAllocateInfo *given,
        const VkAllocationCallbacks *allocator, VkDeviceMemory *memory) {
  VkMemoryAllocateInfo info = *given;
  info.memoryTypeIndex = 0;
  if (given->memoryTypeIndex != 0) return inner_AllocateMemory(device, &info, allocator, memory);

  pthread_mutex_lock(&allocationsMutex);
  VkDeviceSize total = info.allocationSize;
  for (Allocation *each = allocations; each; each = each->next) total += each->device == device ? each->size : 0;
  VkResult result = VK_ERROR_OUT_OF_DEVICE_MEMORY;
  if (total <= VIDEO_BYTES) result = inner_AllocateMemory(device, &info, allocator, memory);
  if (result == VK_SUCCESS) {
    Allocation *added = malloc(sizeof *added);
    *added = (Allocation){device, *memory, info.allocationSize, allocations};
    allocations = added;
  }
  pthread_mutex_unlock(&allocationsMutex);
  return result;
}

REPLACE(void, FreeMemory, VkDevice device, VkDeviceMemory memory, const VkAllocationCallbacks *allocator) {
  pthread_mutex_lock(&allocationsMutex);
  Allocation **link = &allocations;
  while (*link && (*link)->memory != memory) link = &(*link)->next;
  Allocation *found = *link;
  if (found) *link = found->next;
  pthread_mutex_unlock(&allocationsMutex);
  free(found);
  inner_FreeMemory(device, memory, allocator);
}

#define ALLOW_EVERY_TYPE(name, Argument, Requirements, bits)                   \
  REPLACE(void, name, VkDevice device, Argument argument, Requirements *out) { \
    inner_##name(device, argument, out);                                       \
    out->bits = EVERY_TYPE;                                                    \
  }

ALLOW_EVERY_TYPE(GetBufferMemoryRequirements, VkBuffer, VkMemoryRequirements, memoryTypeBits)
ALLOW_EVERY_TYPE(GetImageMemoryRequirements, VkImage, VkMemoryRequirements, memoryTypeBits)
ALLOW_EVERY_TYPE(GetBufferMemoryRequirements2, const VkBufferMemoryRequirementsInfo2 *, VkMemoryRequirements2,
                 memoryRequirements.memoryTypeBits)
ALLOW_EVERY_TYPE(GetImageMemoryRequirements2, const VkImageMemoryRequirementsInfo2 *, VkMemoryRequirements2,
                 memoryRequirements.memoryTypeBits)
