// Keeps a list of events beside each command buffer. It counts for a frame only when the buffer is submitted.
#include "work.h"
#include <inttypes.h>

// A buffer for one submit is taken to be recorded at most this many frames before that.
enum { FRAMES_IN_FLIGHT = 8 };

// Rises whenever a recording is freed, which outdates what each thread has cached.
static _Atomic unsigned generation;

Recording *recordingOf(VkCommandBuffer handle) {
  // A thread records many commands into one buffer, and then takes no lock.
  static _Thread_local struct {
    VkCommandBuffer handle;
    unsigned generation;
    Recording *recording;
  } last;
  if (last.handle == handle && last.generation == generation) return last.recording;
  last.handle = handle;
  last.generation = generation;
  last.recording = recall(COMMAND_BUFFER, NULL, (uintptr_t)handle);
  if (!last.recording) fail("the program uses a command buffer that it has freed");
  return last.recording;
}

Text *eventsOf(Recording *recording) {
  Tally *tally = &recording->tally;
  if (tally->kind) {
    print(
      &recording->events,
      "{\"event\":\"commands\",\"kind\":\"%s\",\"count\":%" PRIu64 ",\"size\":%" PRIu64 ",\"instances\":%" PRIu64 "}\n",
      tally->kind, tally->count, tally->size, tally->instances
    );
  }
  *tally = (Tally){0};
  return &recording->events;
}

void addCopy(Recording *recording, Copy *copy) {
  recording->copies = reallocate(recording->copies, (recording->copyCount + 1) * sizeof copy);
  recording->copies[recording->copyCount++] = shareCopy(copy);
}

static void clear(Recording *recording) {
  while (recording->copyCount > 0) releaseCopy(recording->copies[--recording->copyCount]);
  recording->events.length = 0;
  recording->tally = (Tally){0};
  recording->barriers = 0;
}

static void release(Recording *recording) {
  generation++;
  clear(recording);
  free(recording->events.bytes);
  free(recording->copies);
  free(recording->pass);
}

// `owner` has a link, and a pool unless all of the link's are meant.
static bool releaseIfOwned(void *data, const void *context) {
  Recording *recording = data;
  const Recording *owner = context;
  bool isOwned = recording->link == owner->link && (!owner->pool || recording->pool == owner->pool);
  if (isOwned) release(recording);
  return isOwned;
}

void forgetRecordingsOf(Link *link) {
  forgetEach(COMMAND_BUFFER, releaseIfOwned, &(Recording){.link = link});
}

static VKAPI_ATTR VkResult VKAPI_CALL AllocateCommandBuffers(
  VkDevice device, const VkCommandBufferAllocateInfo *info, VkCommandBuffer *handles
) {
  Link *link = linkOf(device);
  VkResult result = link->calls->AllocateCommandBuffers(device, info, handles);
  for (uint32_t i = 0; result == VK_SUCCESS && i < info->commandBufferCount; i++) {
    Recording *recording = allocate(1, sizeof *recording);
    *recording = (Recording){.handle = handles[i], .pool = info->commandPool, .link = link, .next = link->calls};
    remember(COMMAND_BUFFER, NULL, (uintptr_t)handles[i], recording);
  }
  return result;
}

static VKAPI_ATTR void VKAPI_CALL FreeCommandBuffers(
  VkDevice device, VkCommandPool pool, uint32_t count, const VkCommandBuffer *handles
) {
  for (uint32_t i = 0; i < count; i++) {
    if (!handles[i]) continue;
    release(recordingOf(handles[i]));
    forget(COMMAND_BUFFER, NULL, (uintptr_t)handles[i]);
  }
  linkOf(device)->calls->FreeCommandBuffers(device, pool, count, handles);
}

static VKAPI_ATTR void VKAPI_CALL DestroyCommandPool(
  VkDevice device, VkCommandPool pool, const VkAllocationCallbacks *allocator
) {
  Link *link = linkOf(device);
  if (pool) forgetEach(COMMAND_BUFFER, releaseIfOwned, &(Recording){.link = link, .pool = pool});
  NEXT(link, DestroyCommandPool)(device, pool, allocator);
}

// A reset needs no hook, since the buffer must begin again before it is submitted.
static VKAPI_ATTR VkResult VKAPI_CALL BeginCommandBuffer(
  VkCommandBuffer commands, const VkCommandBufferBeginInfo *info
) {
  Recording *recording = recordingOf(commands);
  clear(recording);
  // Any other buffer may be submitted in any later frame.
  bool isForOneSubmit = info->flags & VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT;
  recording->copiesAttachments = !isForOneSubmit || isCaptureWithin(FRAMES_IN_FLIGHT);
  return recording->next->BeginCommandBuffer(commands, info);
}

static VKAPI_ATTR VkResult VKAPI_CALL EndCommandBuffer(VkCommandBuffer commands) {
  Recording *recording = recordingOf(commands);
  eventsOf(recording);
  return recording->next->EndCommandBuffer(commands);
}

static VKAPI_ATTR void VKAPI_CALL CmdExecuteCommands(
  VkCommandBuffer commands, uint32_t count, const VkCommandBuffer *secondaries
) {
  Recording *recording = recordingOf(commands);
  for (uint32_t i = 0; i < count; i++) {
    const Recording *secondary = recordingOf(secondaries[i]);
    append(eventsOf(recording), secondary->events.bytes, secondary->events.length);
    recording->barriers += secondary->barriers;
    for (uint32_t j = 0; j < secondary->copyCount; j++) addCopy(recording, secondary->copies[j]);
  }
  recording->next->CmdExecuteCommands(commands, count, secondaries);
}

static VKAPI_ATTR void VKAPI_CALL CmdBeginDebugUtilsLabelEXT(
  VkCommandBuffer commands, const VkDebugUtilsLabelEXT *label
) {
  Recording *recording = recordingOf(commands);
  printLabel(eventsOf(recording), "label", label->pLabelName);
  // A driver need not have these functions, since the loader offers their extension.
  if (recording->next->CmdBeginDebugUtilsLabelEXT) recording->next->CmdBeginDebugUtilsLabelEXT(commands, label);
}

static VKAPI_ATTR void VKAPI_CALL CmdEndDebugUtilsLabelEXT(VkCommandBuffer commands) {
  Recording *recording = recordingOf(commands);
  print(eventsOf(recording), "{\"event\":\"labelEnd\"}\n");
  if (recording->next->CmdEndDebugUtilsLabelEXT) recording->next->CmdEndDebugUtilsLabelEXT(commands);
}

const Hook RECORDING_HOOKS[] = {
  HOOK(AllocateCommandBuffers), HOOK(FreeCommandBuffers), HOOK(DestroyCommandPool),
  HOOK(BeginCommandBuffer), HOOK(EndCommandBuffer), HOOK(CmdExecuteCommands),
  HOOK(CmdBeginDebugUtilsLabelEXT), HOOK(CmdEndDebugUtilsLabelEXT), {0},
};
