// A Vulkan program that makes the mistakes which its arguments name, and writes one pixel to the first argument.
// The mistake "dispatch" reads its shader from kernel.spv. With "timeline" it waits for each submit.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vulkan/vulkan.h>

#define INFO(Type, TYPE, ...) &(Vk##Type){VK_STRUCTURE_TYPE_##TYPE, __VA_ARGS__}

static char **words;
static VkDevice device;
static VkBuffer buffer;

static int says(const char *word) {
  for (char **each = words; *each; each++) {
    if (strcmp(*each, word) == 0) return 1;
  }
  return 0;
}

static VkInstance createInstance(void) {
  VkValidationFeatureEnableEXT advice = VK_VALIDATION_FEATURE_ENABLE_BEST_PRACTICES_EXT;
  if (says("printf")) advice = VK_VALIDATION_FEATURE_ENABLE_DEBUG_PRINTF_EXT;
  VkValidationFeatureDisableEXT core = VK_VALIDATION_FEATURE_DISABLE_CORE_CHECKS_EXT;
  VkValidationFeaturesEXT features = {
    VK_STRUCTURE_TYPE_VALIDATION_FEATURES_EXT, NULL, says("advice"), &advice, says("no-core"), &core,
  };
  const char *layer = "VK_LAYER_KHRONOS_validation", *extension = "VK_EXT_validation_features";
  VkApplicationInfo application = {VK_STRUCTURE_TYPE_APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_2};
  VkInstanceCreateInfo info = {VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO, .pApplicationInfo = &application};
  if (says("advice") || says("no-core")) {
    info = (VkInstanceCreateInfo){info.sType, &features, 0, &application, 1, &layer, 1, &extension};
  }
  VkInstance instance;
  if (vkCreateInstance(&info, NULL, &instance)) exit(1);
  return instance;
}

static void createBuffer(void) {
  VkBufferUsageFlags usage = VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;
  if (!says("usage")) usage |= VK_BUFFER_USAGE_TRANSFER_DST_BIT;
  vkCreateBuffer(device, INFO(BufferCreateInfo, BUFFER_CREATE_INFO, .size = 4, .usage = usage), NULL, &buffer);
  VkDeviceMemory memory;
  vkAllocateMemory(device, INFO(MemoryAllocateInfo, MEMORY_ALLOCATE_INFO, .allocationSize = 4096), NULL, &memory);
  vkBindBufferMemory(device, buffer, memory, 0);
}

static VkShaderModule loadShader(const char *file) {
  static uint32_t code[1024];
  size_t size = fread(code, 1, sizeof code, fopen(file, "rb"));
  VkShaderModule module;
  vkCreateShaderModule(device, INFO(ShaderModuleCreateInfo, SHADER_MODULE_CREATE_INFO, NULL, 0, size, code), NULL, &module);
  return module;
}

static VkPipeline createPipeline(VkPipelineLayout layout) {
  VkPipelineShaderStageCreateInfo stage = {
    VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO, .stage = VK_SHADER_STAGE_COMPUTE_BIT, .pName = "main",
  };
  stage.module = loadShader("kernel.spv");
  VkComputePipelineCreateInfo info = {VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO, .stage = stage, .layout = layout};
  VkPipeline pipeline;
  vkCreateComputePipelines(device, VK_NULL_HANDLE, 1, &info, NULL, &pipeline);
  return pipeline;
}

static void dispatch(VkCommandBuffer commands) {
  VkDescriptorType type = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
  VkDescriptorSetLayoutBinding binding = {0, type, 1, VK_SHADER_STAGE_COMPUTE_BIT};
  VkDescriptorSetLayout setLayout;
  vkCreateDescriptorSetLayout(
    device, INFO(DescriptorSetLayoutCreateInfo, DESCRIPTOR_SET_LAYOUT_CREATE_INFO, NULL, 0, 1, &binding), NULL, &setLayout
  );
  VkPipelineLayout layout;
  vkCreatePipelineLayout(
    device, INFO(PipelineLayoutCreateInfo, PIPELINE_LAYOUT_CREATE_INFO, NULL, 0, 1, &setLayout), NULL, &layout
  );
  VkDescriptorPoolSize size = {type, 1};
  VkDescriptorPool pool;
  vkCreateDescriptorPool(
    device, INFO(DescriptorPoolCreateInfo, DESCRIPTOR_POOL_CREATE_INFO, NULL, 0, 1, 1, &size), NULL, &pool
  );
  VkDescriptorSet set;
  vkAllocateDescriptorSets(
    device, INFO(DescriptorSetAllocateInfo, DESCRIPTOR_SET_ALLOCATE_INFO, NULL, pool, 1, &setLayout), &set
  );
  VkDescriptorBufferInfo whole = {buffer, 0, VK_WHOLE_SIZE};
  VkWriteDescriptorSet write = {VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, NULL, set, 0, 0, 1, type, NULL, &whole};
  vkUpdateDescriptorSets(device, 1, &write, 0, NULL);
  vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, createPipeline(layout));
  vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, 1, &set, 0, NULL);
  vkCmdDispatch(commands, 1, 1, 1);
}

static void submitAndWait(VkQueue queue, VkSubmitInfo submit) {
  VkSemaphoreTypeCreateInfo type = {VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO, NULL, VK_SEMAPHORE_TYPE_TIMELINE};
  VkSemaphore done;
  vkCreateSemaphore(device, INFO(SemaphoreCreateInfo, SEMAPHORE_CREATE_INFO, &type), NULL, &done);
  uint64_t value = 1;
  submit.pNext = INFO(TimelineSemaphoreSubmitInfo, TIMELINE_SEMAPHORE_SUBMIT_INFO, NULL, 0, NULL, 1, &value);
  submit.signalSemaphoreCount = 1;
  submit.pSignalSemaphores = &done;
  vkQueueSubmit(queue, 1, &submit, VK_NULL_HANDLE);
  vkWaitSemaphores(device, INFO(SemaphoreWaitInfo, SEMAPHORE_WAIT_INFO, NULL, 0, 1, &done, &value), UINT64_MAX);
}

static void fillAndSubmit(void) {
  VkCommandPool pool;
  vkCreateCommandPool(device, INFO(CommandPoolCreateInfo, COMMAND_POOL_CREATE_INFO), NULL, &pool);
  VkCommandBuffer commands;
  vkAllocateCommandBuffers(
    device, INFO(CommandBufferAllocateInfo, COMMAND_BUFFER_ALLOCATE_INFO, NULL, pool, 0, 1), &commands
  );
  vkBeginCommandBuffer(commands, INFO(CommandBufferBeginInfo, COMMAND_BUFFER_BEGIN_INFO));
  vkCmdFillBuffer(commands, buffer, 0, 4, 1);
  if (says("refill")) vkCmdFillBuffer(commands, buffer, 0, 4, 2);
  if (says("dispatch")) dispatch(commands);
  vkEndCommandBuffer(commands);
  VkQueue queue;
  vkGetDeviceQueue(device, 0, 0, &queue);
  VkSubmitInfo submit = {VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &commands};
  if (says("timeline")) submitAndWait(queue, submit);
  else vkQueueSubmit(queue, 1, &submit, VK_NULL_HANDLE);
}

static void createSampler(float bias) {
  VkSampler sampler;
  vkCreateSampler(device, INFO(SamplerCreateInfo, SAMPLER_CREATE_INFO, .mipLodBias = bias), NULL, &sampler);
}

int main(int count, char **arguments) {
  words = arguments + 2;
  VkPhysicalDevice physical;
  vkEnumeratePhysicalDevices(createInstance(), &(uint32_t){1}, &physical);
  VkDeviceQueueCreateInfo queue = {VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, NULL, 0, 0, 1, &(float){1}};
  void *features = INFO(
    PhysicalDeviceVulkan12Features, PHYSICAL_DEVICE_VULKAN_1_2_FEATURES,
    .timelineSemaphore = VK_TRUE, .scalarBlockLayout = says("scalar")
  );
  VkDeviceCreateInfo info = {VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, features, 0, 1, &queue};
  if (vkCreateDevice(physical, &info, NULL, &device)) return 1;

  // This shader needs "scalar". The layer saves its cache of valid shaders when the device is destroyed.
  if (says("packed")) {
    vkDestroyShaderModule(device, loadShader("packed.spv"), NULL);
    vkDestroyDevice(device, NULL);
    return 0;
  }

  // These fill a megabyte of the log. The last one breaks the same rule with another value.
  for (int i = 0; says("flood") && i < 2000; i++) createSampler(777);
  if (says("flood")) createSampler(555);

  createBuffer();
  fillAndSubmit();
  if (says("resubmit")) fillAndSubmit();
  vkDeviceWaitIdle(device);
  FILE *picture = fopen(arguments[1], "w");
  fputs("P3 1 1 255 1 2 3\n", picture);
  // With debug printf, newer layers abort in an ordinary exit that leaves the device open.
  _Exit(fclose(picture));
}
