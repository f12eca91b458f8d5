// The layer's place in the loader's call chains: instances, devices, and the look-up of functions.
#include "frames.h"
#include "work/work.h"
#include <unistd.h>

pthread_mutex_t lists = PTHREAD_MUTEX_INITIALIZER;
static Link *links;

void fail(const char *problem) {
  fprintf(stderr, "vkgold's layer: %s\n", problem);
  _exit(1);
}

void *allocate(size_t count, size_t size) {
  void *memory = calloc(count ? count : 1, size);
  if (!memory) fail("out of memory");
  return memory;
}

void *reallocate(void *memory, size_t size) {
  memory = realloc(memory, size);
  if (!memory) fail("out of memory");
  return memory;
}

bool startsWith(const void *chain, VkStructureType type) {
  return chain && ((const VkBaseInStructure *)chain)->sType == type;
}

const void *findInChain(const void *chain, VkStructureType type) {
  while (chain && !startsWith(chain, type)) chain = ((const VkBaseInStructure *)chain)->pNext;
  return chain;
}

Link *linkOf(void *handle) {
  pthread_mutex_lock(&lists);
  Link *link = links;
  while (link && link->key != *(void **)handle) link = link->next;
  pthread_mutex_unlock(&lists);
  return link;
}

static void addLink(void *handle, Link values) {
  Link *link = allocate(1, sizeof *link);
  *link = values;
  link->key = *(void **)handle;
  pthread_mutex_lock(&lists);
  link->next = links;
  links = link;
  pthread_mutex_unlock(&lists);
}

static void removeLink(Link *link) {
  pthread_mutex_lock(&lists);
  Link **place = &links;
  while (*place != link) place = &(*place)->next;
  *place = link->next;
  pthread_mutex_unlock(&lists);
  for (Queue *queue = link->queues, *next; queue; queue = next) {
    next = queue->next;
    free(queue);
  }
  free(link);
}

// The loader's structure for `function` in a create info's pNext chain. Instances and devices share its first members.
static void *loaderInfo(const void *chain, VkStructureType type, VkLayerFunction function) {
  VkLayerDeviceCreateInfo *info = (VkLayerDeviceCreateInfo *)chain;
  while (info && (info->sType != type || info->function != function)) info = (VkLayerDeviceCreateInfo *)info->pNext;
  if (!info) fail("the Vulkan loader is too old");
  return info;
}

static VKAPI_ATTR VkResult VKAPI_CALL CreateInstance(
  const VkInstanceCreateInfo *info, const VkAllocationCallbacks *allocator, VkInstance *instance
) {
  VkLayerInstanceCreateInfo *chain =
    loaderInfo(info->pNext, VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO, VK_LAYER_LINK_INFO);
  PFN_vkGetInstanceProcAddr lookUp = chain->u.pLayerInfo->pfnNextGetInstanceProcAddr;
  chain->u.pLayerInfo = chain->u.pLayerInfo->pNext;
  VkResult result = ((PFN_vkCreateInstance)lookUp(NULL, "vkCreateInstance"))(info, allocator, instance);
  if (result != VK_SUCCESS) return result;

  const char *engine = info->pApplicationInfo ? info->pApplicationInfo->pEngineName : NULL;
#define LOAD(name) .name = (PFN_vk##name)lookUp(*instance, "vk" #name)
  addLink(*instance, (Link){
    .isZink = engine && strcmp(engine, "mesa zink") == 0,
    .instance = *instance,
    .getInstanceProcAddr = lookUp,
    LOAD(DestroyInstance),
    LOAD(EnumeratePhysicalDevices),
    LOAD(GetPhysicalDeviceProperties),
    LOAD(GetPhysicalDeviceMemoryProperties),
    .createXlibSurface = lookUp(*instance, "vkCreateXlibSurfaceKHR"),
    .createXcbSurface = lookUp(*instance, "vkCreateXcbSurfaceKHR"),
  });
  return VK_SUCCESS;
}

static VKAPI_ATTR void VKAPI_CALL DestroyInstance(VkInstance instance, const VkAllocationCallbacks *allocator) {
  if (!instance) return;
  Link *link = linkOf(instance);
  PFN_vkDestroyInstance destroy = link->DestroyInstance;
  removeLink(link);
  destroy(instance, allocator);
}

static VKAPI_ATTR VkResult VKAPI_CALL CreateDevice(
  VkPhysicalDevice physical, const VkDeviceCreateInfo *info, const VkAllocationCallbacks *allocator, VkDevice *device
) {
  const VkStructureType type = VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO;
  VkLayerDeviceCreateInfo *chain = loaderInfo(info->pNext, type, VK_LAYER_LINK_INFO);
  VkLayerDeviceCreateInfo *callback = loaderInfo(info->pNext, type, VK_LOADER_DATA_CALLBACK);
  VkLayerDeviceLink *next = chain->u.pLayerInfo;
  chain->u.pLayerInfo = next->pNext;
  Link *parent = linkOf(physical);
  Link link = {
    .isZink = parent->isZink,
    .getDeviceProcAddr = next->pfnNextGetDeviceProcAddr,
    .setLoaderData = callback->u.pfnSetDeviceLoaderData,
  };
  PFN_vkCreateDevice create = (PFN_vkCreateDevice)next->pfnNextGetInstanceProcAddr(parent->instance, "vkCreateDevice");
  VkResult result = create(physical, info, allocator, device);
  if (result != VK_SUCCESS) return result;

  link.device = *device;
  parent->GetPhysicalDeviceMemoryProperties(physical, &link.memory);
  if (getenv("VKGOLD_LAYER_WORK")) startWork(&link, info);
  addLink(*device, link);
  return VK_SUCCESS;
}

static VKAPI_ATTR void VKAPI_CALL DestroyDevice(VkDevice device, const VkAllocationCallbacks *allocator) {
  if (!device) return;
  Link *link = linkOf(device);
  PFN_vkDestroyDevice destroy = NEXT(link, DestroyDevice);
  if (link->calls) stopWork(link);
  removeLink(link);
  destroy(device, allocator);
}

static VKAPI_ATTR VkResult VKAPI_CALL CreateSemaphore(
  VkDevice device, const VkSemaphoreCreateInfo *info, const VkAllocationCallbacks *allocator, VkSemaphore *semaphore
) {
  const VkSemaphoreTypeCreateInfo *type = findInChain(info->pNext, VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO);
  if (type && type->semaphoreType == VK_SEMAPHORE_TYPE_TIMELINE) fclose(openInFolder("timeline", "we"));
  return NEXT(linkOf(device), CreateSemaphore)(device, info, allocator, semaphore);
}

// A function that came from an extension also goes by that name, which ends in KHR.
static bool isNameOf(const Hook *hook, const char *name) {
  size_t length = strlen(hook->name);
  return strncmp(hook->name, name, length) == 0 && (!name[length] || strcmp(name + length, "KHR") == 0);
}

static PFN_vkVoidFunction findHook(const Hook *hooks, const char *name) {
  while (hooks->name && !isNameOf(hooks, name)) hooks++;
  return hooks->function;
}

static PFN_vkVoidFunction findWorkHook(const char *name) {
  static const Hook *const LISTS[] = {COMMAND_HOOKS, IMAGE_HOOKS, PASS_HOOKS, RECORDING_HOOKS, SUBMIT_HOOKS, NULL};
  PFN_vkVoidFunction hook = NULL;
  if (!getenv("VKGOLD_LAYER_WORK")) return NULL;
  for (const Hook *const *list = LISTS; *list && !hook; list++) hook = findHook(*list, name);
  return hook;
}

static VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL GetDeviceProcAddr(VkDevice device, const char *name) {
  static const Hook OWN[] = {HOOK(GetDeviceProcAddr), HOOK(DestroyDevice), HOOK(CreateSemaphore), {0}};
  PFN_vkVoidFunction hook = findHook(OWN, name);
  if (!hook && getenv("VKGOLD_LAYER_FRAMES")) hook = findHook(FRAME_HOOKS, name);
  if (!hook) hook = findWorkHook(name);
  PFN_vkVoidFunction next = linkOf(device)->getDeviceProcAddr(device, name);
  // A function of an extension that is not enabled has to stay absent.
  return next && hook ? hook : next;
}

static VKAPI_ATTR PFN_vkVoidFunction VKAPI_CALL GetInstanceProcAddr(VkInstance instance, const char *name) {
  static const Hook OWN[] = {
    HOOK(GetInstanceProcAddr), HOOK(GetDeviceProcAddr), HOOK(CreateInstance), HOOK(DestroyInstance), HOOK(CreateDevice),
    {0},
  };
  PFN_vkVoidFunction hook = findHook(OWN, name);
  if (hook || !instance) return hook;
  if (getenv("VKGOLD_LAYER_DEVICE")) hook = findHook(DEVICE_FILTER_HOOKS, name);
  // Labels belong to an extension of the instance, so the loader asks for their functions here.
  if (!hook && strstr(name, "DebugUtilsLabel")) hook = findWorkHook(name);
  if (!hook && getenv("VKGOLD_LAYER_FRAMES")) hook = findHook(SURFACE_HOOKS, name);
  PFN_vkVoidFunction next = linkOf(instance)->getInstanceProcAddr(instance, name);
  return next && hook ? hook : next;
}

__attribute__((visibility("default")))
VKAPI_ATTR VkResult VKAPI_CALL vkNegotiateLoaderLayerInterfaceVersion(VkNegotiateLayerInterface *interface) {
  if (interface->loaderLayerInterfaceVersion < 2) return VK_ERROR_INITIALIZATION_FAILED;
  interface->loaderLayerInterfaceVersion = 2;
  interface->pfnGetInstanceProcAddr = GetInstanceProcAddr;
  interface->pfnGetDeviceProcAddr = GetDeviceProcAddr;
  interface->pfnGetPhysicalDeviceProcAddr = NULL;
  return VK_SUCCESS;
}
