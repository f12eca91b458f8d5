// Round trips of saxpy in plain Vulkan: upload x, record, submit, wait, read y. Prints the seconds that one takes.
// Usage: vulkan SAXPY.spv ELEMENTS ROUNDS record|replay
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <vulkan/vulkan.h>

#define CHECK(call) if ((call) < 0) fprintf(stderr, "failed: %s\n", #call), exit(1)
#define INFO(Type, TYPE, ...) (&(Vk##Type){.sType = VK_STRUCTURE_TYPE_##TYPE, __VA_ARGS__})

static VkPhysicalDevice physical;
static VkDevice device;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

static void open_device(void) {
  VkInstance instance;
  VkApplicationInfo *application = INFO(ApplicationInfo, APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_3);
  CHECK(vkCreateInstance(INFO(InstanceCreateInfo, INSTANCE_CREATE_INFO, .pApplicationInfo = application), 0,
    &instance));
  CHECK(vkEnumeratePhysicalDevices(instance, &(uint32_t){1}, &physical));
  VkDeviceQueueCreateInfo *queue =
    INFO(DeviceQueueCreateInfo, DEVICE_QUEUE_CREATE_INFO, .queueCount = 1, .pQueuePriorities = &(float){1});
  CHECK(vkCreateDevice(
    physical, INFO(DeviceCreateInfo, DEVICE_CREATE_INFO, .queueCreateInfoCount = 1, .pQueueCreateInfos = queue), 0,
      &device));
}

static float *bind_mapped_buffer(VkDescriptorSet set, uint32_t binding, size_t size) {
  VkBuffer buffer;
  CHECK(vkCreateBuffer(
    device, INFO(BufferCreateInfo, BUFFER_CREATE_INFO, .size = size, .usage = VK_BUFFER_USAGE_STORAGE_BUFFER_BIT), 0,
      &buffer));
  VkMemoryRequirements needs;
  vkGetBufferMemoryRequirements(device, buffer, &needs);
  VkPhysicalDeviceMemoryProperties offered;
  vkGetPhysicalDeviceMemoryProperties(physical, &offered);
  uint32_t type = 0;
  while (!(needs.memoryTypeBits >> type & 1) ||
    !(offered.memoryTypes[type].propertyFlags & VK_MEMORY_PROPERTY_HOST_COHERENT_BIT)) {
    type++;
  }
  VkDeviceMemory memory;
  void *mapped;
  CHECK(vkAllocateMemory(
    device, INFO(MemoryAllocateInfo, MEMORY_ALLOCATE_INFO, .allocationSize = needs.size, .memoryTypeIndex = type), 0,
      &memory));
  CHECK(vkBindBufferMemory(device, buffer, memory, 0));
  CHECK(vkMapMemory(device, memory, 0, size, 0, &mapped));
  vkUpdateDescriptorSets(device, 1,
    INFO(WriteDescriptorSet, WRITE_DESCRIPTOR_SET, .dstSet = set, .dstBinding = binding, .descriptorCount = 1,
      .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, .pBufferInfo = &(VkDescriptorBufferInfo){buffer, 0, size}),
    0, 0);
  return memset(mapped, 0, size);
}

static VkDescriptorSet create_set(VkPipelineLayout *layout) {
  VkDescriptorSetLayoutBinding bindings[] = {
    {0, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, 1, VK_SHADER_STAGE_COMPUTE_BIT},
    {1, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, 1, VK_SHADER_STAGE_COMPUTE_BIT},
  };
  VkDescriptorSetLayout set_layout;
  VkDescriptorPool pool;
  VkDescriptorSet set;
  CHECK(vkCreateDescriptorSetLayout(device,
    INFO(DescriptorSetLayoutCreateInfo, DESCRIPTOR_SET_LAYOUT_CREATE_INFO, .bindingCount = 2, .pBindings = bindings),
      0, &set_layout));
  CHECK(vkCreatePipelineLayout(device,
    INFO(PipelineLayoutCreateInfo, PIPELINE_LAYOUT_CREATE_INFO, .setLayoutCount = 1, .pSetLayouts = &set_layout,
      .pushConstantRangeCount = 1, .pPushConstantRanges = &(VkPushConstantRange){VK_SHADER_STAGE_COMPUTE_BIT, 0, 4}),
    0, layout));
  CHECK(vkCreateDescriptorPool(device,
    INFO(DescriptorPoolCreateInfo, DESCRIPTOR_POOL_CREATE_INFO, .maxSets = 1, .poolSizeCount = 1,
      .pPoolSizes = &(VkDescriptorPoolSize){VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, 2}),
    0, &pool));
  CHECK(vkAllocateDescriptorSets(device,
    INFO(DescriptorSetAllocateInfo, DESCRIPTOR_SET_ALLOCATE_INFO, .descriptorPool = pool, .descriptorSetCount = 1,
      .pSetLayouts = &set_layout),
    &set));
  return set;
}

static VkPipeline create_pipeline(const char *file, VkPipelineLayout layout) {
  static uint32_t code[4096];
  size_t size = fread(code, 1, sizeof code, fopen(file, "rb"));
  VkPipelineShaderStageCreateInfo *stage = INFO(
    PipelineShaderStageCreateInfo, PIPELINE_SHADER_STAGE_CREATE_INFO, .stage = VK_SHADER_STAGE_COMPUTE_BIT,
      .pName = "main");
  VkPipeline pipeline;
  CHECK(vkCreateShaderModule(
    device, INFO(ShaderModuleCreateInfo, SHADER_MODULE_CREATE_INFO, .codeSize = size, .pCode = code), 0,
      &stage->module));
  CHECK(vkCreateComputePipelines(
    device, 0, 1, INFO(ComputePipelineCreateInfo, COMPUTE_PIPELINE_CREATE_INFO, .stage = *stage, .layout = layout),
      0, &pipeline));
  return pipeline;
}

int main(int argc, char **argv) {
  if (argc != 5) return 2;
  int elements = atoi(argv[2]), rounds = atoi(argv[3]), replay = strcmp(argv[4], "replay") == 0;
  size_t size = elements * sizeof(float);
  open_device();
  VkPipelineLayout layout;
  VkDescriptorSet set = create_set(&layout);
  VkPipeline pipeline = create_pipeline(argv[1], layout);
  float *x = bind_mapped_buffer(set, 0, size), *y = bind_mapped_buffer(set, 1, size);
  float *input = malloc(size), *output = malloc(size), a = 2;
  for (int i = 0; i < elements; i++) input[i] = 1;

  VkQueue queue;
  VkCommandPool pool;
  VkCommandBuffer commands;
  VkFence fence;
  vkGetDeviceQueue(device, 0, 0, &queue);
  CHECK(vkCreateCommandPool(device, INFO(CommandPoolCreateInfo, COMMAND_POOL_CREATE_INFO), 0, &pool));
  CHECK(vkAllocateCommandBuffers(device,
    INFO(CommandBufferAllocateInfo, COMMAND_BUFFER_ALLOCATE_INFO, .commandPool = pool, .commandBufferCount = 1),
      &commands));
  CHECK(vkCreateFence(device, INFO(FenceCreateInfo, FENCE_CREATE_INFO), 0, &fence));

  double start = 0;
  for (int round = 0; round < 2 * rounds; round++) {
    // The first half warms up.
    if (round == rounds) start = now();
    memcpy(x, input, size);
    if (round == 0 || !replay) {
      CHECK(vkResetCommandPool(device, pool, 0));
      CHECK(vkBeginCommandBuffer(commands, INFO(CommandBufferBeginInfo, COMMAND_BUFFER_BEGIN_INFO)));
      vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline);
      vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, 1, &set, 0, 0);
      vkCmdPushConstants(commands, layout, VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof a, &a);
      vkCmdDispatch(commands, (elements + 63) / 64, 1, 1);
      vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, VK_PIPELINE_STAGE_HOST_BIT, 0, 1,
        INFO(MemoryBarrier, MEMORY_BARRIER, .srcAccessMask = VK_ACCESS_SHADER_WRITE_BIT,
          .dstAccessMask = VK_ACCESS_HOST_READ_BIT),
        0, 0, 0, 0);
      CHECK(vkEndCommandBuffer(commands));
    }
    CHECK(vkQueueSubmit(queue, 1, INFO(SubmitInfo, SUBMIT_INFO, .commandBufferCount = 1,
      .pCommandBuffers = &commands), fence));
    CHECK(vkWaitForFences(device, 1, &fence, VK_TRUE, UINT64_MAX));
    CHECK(vkResetFences(device, 1, &fence));
    memcpy(output, y, size);
  }
  printf("%.9f\n", (now() - start) / rounds);
  return output[elements - 1] != 4 * rounds;
}
