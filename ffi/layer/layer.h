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
} Swapchain;

// An instance or a device, with the way to the next layer's functions.
typedef struct Link {
  struct Link *next;
  // The loader's dispatch table, which an instance shares with its physical devices, and a device with its queues.
  void *key;
  VkInstance instance;
  PFN_vkGetInstanceProcAddr getInstanceProcAddr;
  PFN_vkDestroyInstance DestroyInstance;
  PFN_vkEnumeratePhysicalDevices EnumeratePhysicalDevices;
  PFN_vkGetPhysicalDeviceProperties GetPhysicalDeviceProperties;
  PFN_vkGetPhysicalDeviceMemoryProperties GetPhysicalDeviceMemoryProperties;

  VkDevice device;
  PFN_vkGetDeviceProcAddr getDeviceProcAddr;
  PFN_vkSetDeviceLoaderData setLoaderData;
  VkPhysicalDeviceMemoryProperties memory;
  Queue *queues;
  Swapchain *swapchains;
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

typedef struct {
  const char *name;
  PFN_vkVoidFunction function;
} Hook;

#define HOOK(name) {"vk" #name, (PFN_vkVoidFunction)name}

// Each ends with an empty hook.
extern const Hook DEVICE_FILTER_HOOKS[], FRAME_HOOKS[];
