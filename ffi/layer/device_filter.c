// Hides every physical device but the one in VKGOLD_LAYER_DEVICE, so that the program cannot prefer another.
#include "layer.h"

// Null if the program's instance does not have it.
static VkPhysicalDevice chosenDevice(VkInstance instance) {
  Link *link = linkOf(instance);
  uint32_t count = 0;
  link->EnumeratePhysicalDevices(instance, &count, NULL);
  VkPhysicalDevice *devices = allocate(count, sizeof *devices), chosen = NULL;
  if (link->EnumeratePhysicalDevices(instance, &count, devices) < 0) count = 0;
  for (uint32_t i = 0; i < count && !chosen; i++) {
    VkPhysicalDeviceProperties properties;
    link->GetPhysicalDeviceProperties(devices[i], &properties);
    char id[40];
    snprintf(id, sizeof id, "%u:%u:%u", properties.vendorID, properties.deviceID, properties.driverVersion);
    if (strcmp(id, getenv("VKGOLD_LAYER_DEVICE")) == 0) chosen = devices[i];
  }
  free(devices);
  return chosen;
}

static VKAPI_ATTR VkResult VKAPI_CALL EnumeratePhysicalDevices(
  VkInstance instance, uint32_t *count, VkPhysicalDevice *devices
) {
  VkPhysicalDevice chosen = chosenDevice(instance);
  if (!chosen) fail("the program's instance does not have the device of this run");
  if (devices && *count == 0) return VK_INCOMPLETE;
  *count = 1;
  if (devices) devices[0] = chosen;
  return VK_SUCCESS;
}

static VKAPI_ATTR VkResult VKAPI_CALL EnumeratePhysicalDeviceGroups(
  VkInstance instance, uint32_t *count, VkPhysicalDeviceGroupProperties *groups
) {
  VkResult result = EnumeratePhysicalDevices(instance, count, groups ? groups->physicalDevices : NULL);
  if (groups && result == VK_SUCCESS) {
    groups->physicalDeviceCount = 1;
    groups->subsetAllocation = VK_FALSE;
  }
  return result;
}

const Hook DEVICE_FILTER_HOOKS[] = {
  HOOK(EnumeratePhysicalDevices),
  HOOK(EnumeratePhysicalDeviceGroups),
  {0},
};
