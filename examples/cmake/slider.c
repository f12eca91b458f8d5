// A small windowed program that knows nothing of vkgold. A square slides across at 60 pixels a second, and the program
// sleeps to hold 60 frames a second.
//
//     slider [--night] [--require EXTENSION] [--frames N]
#define GLFW_INCLUDE_VULKAN
#include <GLFW/glfw3.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { WIDTH = 160, HEIGHT = 90, SQUARE = 20, MAX_IMAGES = 16 };
// The exit code by which a test tells CTest that it cannot run here.
enum { SKIPPED = 77 };
static const VkFormat FORMAT = VK_FORMAT_B8G8R8A8_UNORM;
static const VkImageSubresourceRange WHOLE = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1};

static VkDevice device;
static VkQueue queue;
static VkSwapchainKHR swapchain;
static VkImage images[MAX_IMAGES];
static VkImageView views[MAX_IMAGES];
static VkCommandBuffer commands;
static VkFence fence;

static void check(VkResult result) {
  if (result >= 0) return;
  fprintf(stderr, "a Vulkan call failed with %d\n", result);
  exit(1);
}

static void openDevice(VkPhysicalDevice gpu, const char *required) {
  const char *extensions[] = {VK_KHR_SWAPCHAIN_EXTENSION_NAME, required};
  VkPhysicalDeviceVulkan13Features features = {
      VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES, .dynamicRendering = VK_TRUE};
  VkDeviceQueueCreateInfo queues = {
      VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, .queueCount = 1, .pQueuePriorities = &(float){1}};
  VkDeviceCreateInfo info = {
      VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, &features, .queueCreateInfoCount = 1, .pQueueCreateInfos = &queues,
      .enabledExtensionCount = required ? 2 : 1, .ppEnabledExtensionNames = extensions};
  check(vkCreateDevice(gpu, &info, NULL, &device));
  vkGetDeviceQueue(device, 0, 0, &queue);

  VkCommandPool pool;
  VkCommandPoolCreateInfo poolInfo = {
      VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO, .flags = VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT};
  check(vkCreateCommandPool(device, &poolInfo, NULL, &pool));
  VkCommandBufferAllocateInfo one = {
      VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, .commandPool = pool, .commandBufferCount = 1};
  check(vkAllocateCommandBuffers(device, &one, &commands));
  check(vkCreateFence(device, &(VkFenceCreateInfo){VK_STRUCTURE_TYPE_FENCE_CREATE_INFO}, NULL, &fence));
}

static void skipWithout(VkPhysicalDevice gpu, const char *extension) {
  static VkExtensionProperties all[512];
  uint32_t count = 512;
  check(vkEnumerateDeviceExtensionProperties(gpu, NULL, &count, all));
  for (uint32_t i = 0; i < count; i++) {
    if (!strcmp(all[i].extensionName, extension)) return;
  }
  printf("this device lacks %s\n", extension);
  exit(SKIPPED);
}

static void openSwapchain(VkPhysicalDevice gpu, VkSurfaceKHR surface) {
  VkSurfaceCapabilitiesKHR limits;
  check(vkGetPhysicalDeviceSurfaceCapabilitiesKHR(gpu, surface, &limits));
  VkSwapchainCreateInfoKHR info = {
      VK_STRUCTURE_TYPE_SWAPCHAIN_CREATE_INFO_KHR, .surface = surface, .minImageCount = limits.minImageCount,
      .imageFormat = FORMAT, .imageExtent = {WIDTH, HEIGHT}, .imageArrayLayers = 1,
      .imageUsage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT, .preTransform = limits.currentTransform,
      .compositeAlpha = VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR, .presentMode = VK_PRESENT_MODE_FIFO_KHR};
  check(vkCreateSwapchainKHR(device, &info, NULL, &swapchain));

  uint32_t count;
  check(vkGetSwapchainImagesKHR(device, swapchain, &count, NULL));
  check(count <= MAX_IMAGES ? vkGetSwapchainImagesKHR(device, swapchain, &count, images) : VK_ERROR_TOO_MANY_OBJECTS);
  for (uint32_t i = 0; i < count; i++) {
    VkImageViewCreateInfo view = {
        VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO, .image = images[i], .viewType = VK_IMAGE_VIEW_TYPE_2D,
        .format = FORMAT, .subresourceRange = WHOLE};
    check(vkCreateImageView(device, &view, NULL, &views[i]));
  }
}

static void changeLayout(VkImage image, VkImageLayout from, VkImageLayout to) {
  VkImageMemoryBarrier barrier = {
      VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER, .srcAccessMask = VK_ACCESS_MEMORY_WRITE_BIT,
      .dstAccessMask = VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT, .oldLayout = from, .newLayout = to,
      .image = image, .subresourceRange = WHOLE};
  VkPipelineStageFlags all = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
  vkCmdPipelineBarrier(commands, all, all, 0, 0, NULL, 0, NULL, 1, &barrier);
}

static void record(uint32_t index, VkClearValue sky, int x) {
  VkRenderingAttachmentInfo target = {
      VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO, .imageView = views[index],
      .imageLayout = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL, .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
      .clearValue = sky};
  VkRenderingInfo pass = {
      VK_STRUCTURE_TYPE_RENDERING_INFO, .renderArea.extent = {WIDTH, HEIGHT}, .layerCount = 1,
      .colorAttachmentCount = 1, .pColorAttachments = &target};
  VkClearAttachment yellow = {VK_IMAGE_ASPECT_COLOR_BIT, .clearValue.color.float32 = {1, 0.8, 0, 1}};
  VkClearRect square = {{{x, (HEIGHT - SQUARE) / 2}, {SQUARE, SQUARE}}, .layerCount = 1};

  check(vkBeginCommandBuffer(commands, &(VkCommandBufferBeginInfo){VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO}));
  changeLayout(images[index], VK_IMAGE_LAYOUT_UNDEFINED, target.imageLayout);
  vkCmdBeginRendering(commands, &pass);
  vkCmdClearAttachments(commands, 1, &yellow, 1, &square);
  vkCmdEndRendering(commands);
  changeLayout(images[index], target.imageLayout, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR);
  check(vkEndCommandBuffer(commands));
}

static void awaitFence(void) {
  check(vkWaitForFences(device, 1, &fence, VK_TRUE, UINT64_MAX));
  check(vkResetFences(device, 1, &fence));
}

static void show(VkClearValue sky, int x) {
  uint32_t index;
  check(vkAcquireNextImageKHR(device, swapchain, UINT64_MAX, VK_NULL_HANDLE, fence, &index));
  awaitFence();
  record(index, sky, x);
  VkSubmitInfo submit = {VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &commands};
  check(vkQueueSubmit(queue, 1, &submit, fence));
  awaitFence();
  VkPresentInfoKHR present = {
      VK_STRUCTURE_TYPE_PRESENT_INFO_KHR, .swapchainCount = 1, .pSwapchains = &swapchain, .pImageIndices = &index};
  check(vkQueuePresentKHR(queue, &present));
}

int main(int argc, char **argv) {
  VkClearValue sky = {.color.float32 = {0.4, 0.6, 1, 1}};
  const char *required = NULL;
  long frames = -1;
  for (int i = 1; i < argc; i++) {
    if (!strcmp(argv[i], "--night")) sky = (VkClearValue){.color.float32 = {0, 0, 0.2, 1}};
    else if (!strcmp(argv[i], "--require")) required = argv[++i];
    else if (!strcmp(argv[i], "--frames") && argv[++i]) frames = atol(argv[i]);
  }

  check(glfwInit() ? VK_SUCCESS : VK_ERROR_INITIALIZATION_FAILED);
  glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
  glfwWindowHint(GLFW_RESIZABLE, GLFW_FALSE);
  GLFWwindow *window = glfwCreateWindow(WIDTH, HEIGHT, "slider", NULL, NULL);

  VkApplicationInfo application = {VK_STRUCTURE_TYPE_APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_3};
  VkInstanceCreateInfo info = {VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO, .pApplicationInfo = &application};
  info.ppEnabledExtensionNames = glfwGetRequiredInstanceExtensions(&info.enabledExtensionCount);
  VkInstance instance;
  VkSurfaceKHR surface;
  VkPhysicalDevice gpu;
  check(vkCreateInstance(&info, NULL, &instance));
  check(glfwCreateWindowSurface(instance, window, NULL, &surface));
  check(vkEnumeratePhysicalDevices(instance, &(uint32_t){1}, &gpu));
  if (required) skipWithout(gpu, required);
  openDevice(gpu, required);
  openSwapchain(gpu, surface);

  double start = glfwGetTime();
  for (long frame = 1; frame != frames + 1 && !glfwWindowShouldClose(window); frame++) {
    glfwPollEvents();
    show(sky, (int)((glfwGetTime() - start) * 60 + 0.5) % (WIDTH - SQUARE));
    double spare = start + frame / 60.0 - glfwGetTime();
    if (spare > 0) nanosleep(&(struct timespec){.tv_nsec = spare * 1e9}, NULL);
  }
  return 0;
}
