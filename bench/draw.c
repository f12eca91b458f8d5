// Records vkCmdDraw in a loop, and prints the seconds that one call takes. draw.ts does the same.
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <vulkan/vulkan.h>

#define CHECK(call) if ((call) != VK_SUCCESS) { fprintf(stderr, "%s failed\n", #call); exit(1); }

enum { ROUNDS = 50, DRAWS = 20000 };

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec * 1e-9;
}

int main(void) {
  // Otherwise each round would give its memory back, and the next would time page faults.
  mallopt(M_TRIM_THRESHOLD, 1 << 30);
  VkInstance instance;
  CHECK(vkCreateInstance(&(VkInstanceCreateInfo){.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO}, NULL, &instance));
  VkPhysicalDevice physical;
  if (vkEnumeratePhysicalDevices(instance, &(uint32_t){1}, &physical) < 0) return 1;

  VkDeviceQueueCreateInfo queue = {
    .sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, .queueCount = 1, .pQueuePriorities = &(float){1}};
  VkDeviceCreateInfo deviceInfo = {
    .sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, .queueCreateInfoCount = 1, .pQueueCreateInfos = &queue};
  VkDevice device;
  CHECK(vkCreateDevice(physical, &deviceInfo, NULL, &device));

  VkCommandPoolCreateInfo poolInfo = {.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO};
  VkCommandPool pool;
  CHECK(vkCreateCommandPool(device, &poolInfo, NULL, &pool));
  VkCommandBufferAllocateInfo bufferInfo = {
    .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, .commandPool = pool, .commandBufferCount = 1};
  VkCommandBuffer commands;
  CHECK(vkAllocateCommandBuffers(device, &bufferInfo, &commands));

  double best = 1e9;
  for (int round = 0; round < ROUNDS; round++) {
    CHECK(vkBeginCommandBuffer(commands, &(VkCommandBufferBeginInfo){.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO}));
    double start = now();
    for (uint32_t i = 0; i < DRAWS; i++) vkCmdDraw(commands, 3, 1, i, 0);
    double seconds = now() - start;
    if (seconds < best) best = seconds;
    CHECK(vkResetCommandPool(device, pool, 0));
  }
  vkDestroyCommandPool(device, pool, NULL);
  vkDestroyDevice(device, NULL);
  vkDestroyInstance(instance, NULL);
  printf("%g\n", best / DRAWS);
}
