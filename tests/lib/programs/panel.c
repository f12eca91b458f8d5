// Windows of one colour each, in the manner that the first argument names. It prints the input that it gets.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>
#include <vulkan/vulkan.h>

// GLFW's headers need not be installed.
int glfwInit(void);
void glfwWindowHint(int, int), glfwPollEvents(void), glfwWaitEvents(void), glfwWaitEventsTimeout(double);
void glfwSetWindowPos(void *, int, int), glfwHideWindow(void *), glfwMakeContextCurrent(void *), glfwSwapBuffers(void *);
void *glfwCreateWindow(int, int, const char *, void *, void *), *glfwGetProcAddress(const char *);
void glfwSetKeyCallback(void *, void *), glfwSetCharCallback(void *, void *), glfwSetScrollCallback(void *, void *);
void glfwSetMouseButtonCallback(void *, void *), glfwSetCursorPosCallback(void *, void *);
const char **glfwGetRequiredInstanceExtensions(uint32_t *);
VkResult glfwCreateWindowSurface(VkInstance, void *, const void *, VkSurfaceKHR *);
double glfwGetTime(void);
enum { CLIENT_API = 0x22001, FOCUSED = 0x20001, ESCAPE = 256 };

#define TYPE(name) .sType = VK_STRUCTURE_TYPE_##name

typedef struct {
  void *window;
  VkSwapchainKHR swapchain;
  VkImage images[16];
} Panel;

static VkInstance instance;
static VkDevice device;
static VkQueue queue;
static VkCommandBuffer commands;
static VkFence fence;
static int presented, lastKey, clicks;

static void onKey(void *window, int key, int code, int action, int modifiers) {
  printf("%d key %d %s\n", presented, key, (const char *[]){"up", "down", "repeat"}[action]);
  lastKey = key;
}

static void onCharacter(void *window, unsigned character) {
  printf("%d text %c\n", presented, character);
}

static void onButton(void *window, int button, int action, int modifiers) {
  printf("%d button %d %s\n", presented, button, action ? "down" : "up");
  clicks += action;
}

static void onMove(void *window, double x, double y) {
  printf("%d move %.0f,%.0f\n", presented, x, y);
}

static void onScroll(void *window, double x, double y) {
  printf("%d scroll %.0f\n", presented, y);
}

static void openDevice(void) {
  VkInstanceCreateInfo info = {TYPE(INSTANCE_CREATE_INFO)};
  info.ppEnabledExtensionNames = glfwGetRequiredInstanceExtensions(&info.enabledExtensionCount);
  if (vkCreateInstance(&info, NULL, &instance)) exit(1);
  VkPhysicalDevice physical;
  vkEnumeratePhysicalDevices(instance, &(uint32_t){1}, &physical);
  VkDeviceQueueCreateInfo queues = {TYPE(DEVICE_QUEUE_CREATE_INFO), .queueCount = 1, .pQueuePriorities = &(float){1}};
  const char *extension = "VK_KHR_swapchain";
  VkDeviceCreateInfo wanted = {TYPE(DEVICE_CREATE_INFO), NULL, 0, 1, &queues, 0, NULL, 1, &extension};
  if (vkCreateDevice(physical, &wanted, NULL, &device)) exit(1);
  vkGetDeviceQueue(device, 0, 0, &queue);
  VkCommandPool pool;
  VkCommandPoolCreateInfo poolInfo = {TYPE(COMMAND_POOL_CREATE_INFO), NULL, VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT};
  vkCreateCommandPool(device, &poolInfo, NULL, &pool);
  vkAllocateCommandBuffers(device, &(VkCommandBufferAllocateInfo){TYPE(COMMAND_BUFFER_ALLOCATE_INFO), NULL, pool, 0, 1}, &commands);
  vkCreateFence(device, &(VkFenceCreateInfo){TYPE(FENCE_CREATE_INFO)}, NULL, &fence);
}

static Panel openPanel(int x, int y, uint32_t width, uint32_t height) {
  Panel panel = {glfwCreateWindow(width, height, "panel", NULL, NULL)};
  glfwSetWindowPos(panel.window, x, y);
  glfwSetKeyCallback(panel.window, onKey);
  glfwSetCharCallback(panel.window, onCharacter);
  glfwSetMouseButtonCallback(panel.window, onButton);
  glfwSetCursorPosCallback(panel.window, onMove);
  glfwSetScrollCallback(panel.window, onScroll);
  VkSwapchainCreateInfoKHR info = {
    TYPE(SWAPCHAIN_CREATE_INFO_KHR), .minImageCount = 3, .imageFormat = VK_FORMAT_B8G8R8A8_UNORM,
    .imageExtent = {width, height}, .imageArrayLayers = 1, .imageUsage = VK_IMAGE_USAGE_TRANSFER_DST_BIT,
    .preTransform = 1, .compositeAlpha = 1, .presentMode = VK_PRESENT_MODE_FIFO_KHR,
  };
  glfwCreateWindowSurface(instance, panel.window, NULL, &info.surface);
  if (vkCreateSwapchainKHR(device, &info, NULL, &panel.swapchain)) exit(1);
  uint32_t count;
  vkGetSwapchainImagesKHR(device, panel.swapchain, &count, NULL);
  vkGetSwapchainImagesKHR(device, panel.swapchain, &count, panel.images);
  return panel;
}

static void waitForFence(void) {
  vkWaitForFences(device, 1, &fence, VK_TRUE, UINT64_MAX);
  vkResetFences(device, 1, &fence);
}

static void changeLayout(VkImage image, VkImageLayout from, VkImageLayout to) {
  const VkAccessFlags write = VK_ACCESS_MEMORY_WRITE_BIT;
  VkImageMemoryBarrier barrier = {TYPE(IMAGE_MEMORY_BARRIER), NULL, write, write, from, to, 0, 0, image, {1, 0, 1, 0, 1}};
  const VkPipelineStageFlags all = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
  vkCmdPipelineBarrier(commands, all, all, 0, 0, NULL, 0, NULL, 1, &barrier);
}

static void show(Panel *panel, int red, int green, int blue) {
  uint32_t index;
  vkAcquireNextImageKHR(device, panel->swapchain, UINT64_MAX, VK_NULL_HANDLE, fence, &index);
  waitForFence();
  VkImage image = panel->images[index];
  const VkImageLayout target = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
  VkClearColorValue colour = {{red / 255.f, green / 255.f, blue / 255.f, 1}};
  vkBeginCommandBuffer(commands, &(VkCommandBufferBeginInfo){TYPE(COMMAND_BUFFER_BEGIN_INFO)});
  changeLayout(image, VK_IMAGE_LAYOUT_UNDEFINED, target);
  vkCmdClearColorImage(commands, image, target, &colour, 1, &(VkImageSubresourceRange){1, 0, 1, 0, 1});
  changeLayout(image, target, VK_IMAGE_LAYOUT_PRESENT_SRC_KHR);
  vkEndCommandBuffer(commands);
  vkQueueSubmit(queue, 1, &(VkSubmitInfo){TYPE(SUBMIT_INFO), .commandBufferCount = 1, .pCommandBuffers = &commands}, fence);
  waitForFence();
  vkQueuePresentKHR(queue, &(VkPresentInfoKHR){TYPE(PRESENT_INFO_KHR), NULL, 0, NULL, 1, &panel->swapchain, &index});
  presented++;
}

// Red counts hundredths of a second.
static void drawWithOpenGL(void) {
  void *window = glfwCreateWindow(40, 30, "panel", NULL, NULL);
  if (!window) exit(1);
  glfwMakeContextCurrent(window);
  void (*clearColor)(float, float, float, float) = glfwGetProcAddress("glClearColor");
  void (*clear)(unsigned) = glfwGetProcAddress("glClear");
  for (double start = glfwGetTime();; glfwPollEvents()) {
    clearColor((glfwGetTime() - start) * 100 / 255, 0, 1, 1);
    clear(0x4000);
    glfwSwapBuffers(window);
  }
}

// Red counts hundredths of a second, up to a limit. Green counts frames, and blue is the day of the year.
static void animate(Panel *panel, int limit) {
  for (double start = glfwGetTime();; glfwPollEvents()) {
    int red = (glfwGetTime() - start) * 100 + 0.5;
    if (red >= limit) show(panel, limit, 0, 0);
    else show(panel, red, presented % 256, gmtime(&(time_t){time(NULL)})->tm_yday + 1);
  }
}

// It loads, and then draws only after an event. A click opens a menu, and Escape closes it.
static void waitForEvents(Panel *panel) {
  for (int i = 0; i < 3; i++) show(panel, 9, 9, 9), usleep(20000);
  show(panel, 0, 200, 0);
  // It wakes for a timer, as a toolkit does, but draws nothing then.
  while (clicks == 0) glfwWaitEventsTimeout(0.1);
  glfwWindowHint(FOCUSED, 0);
  Panel menu = openPanel(930, 525, 20, 15);
  show(&menu, 0, 0, 200);
  show(panel, 200, 0, 0);
  while (lastKey != ESCAPE) glfwWaitEvents();
  glfwHideWindow(menu.window);
  for (;;) glfwWaitEvents();
}

// It shows a second window once, between two frames of the first.
static void flash(Panel *panel) {
  show(panel, 200, 0, 0);
  Panel second = openPanel(980, 530, 20, 30);
  show(&second, 0, 0, 200);
}

int main(int count, char **arguments) {
  const char *manner = arguments[1];
  if (count > 2 && !freopen(arguments[2], "w", stdout)) return 1;
  if (!glfwInit()) return 1;
  if (strcmp(manner, "opengl") == 0) drawWithOpenGL();
  glfwWindowHint(CLIENT_API, 0);
  openDevice();
  // It covers the middle of the screen, where X puts the pointer.
  Panel panel = openPanel(940, 530, 40, 30);
  if (strcmp(manner, "events") == 0) waitForEvents(&panel);
  if (strcmp(manner, "second") == 0) flash(&panel);
  for (int i = 0; strcmp(manner, "naps") == 0; i++) show(&panel, i < 5 ? i : 5, 0, 0), usleep(1000);
  if (strcmp(manner, "once") == 0) return show(&panel, 1, 2, 3), 0;
  animate(&panel, strcmp(manner, "settles") == 0 ? 50 : 1 << 30);
}
