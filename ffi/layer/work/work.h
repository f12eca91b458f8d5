// What the files that record a frame's work share. The record is one JSON object a line, which
// lib/programs/work/events.ts reads.
#pragma once
#include "../layer.h"

#ifndef VK_VERSION_1_3
#error "the Vulkan headers are older than 1.3"
#endif

// The commands that commands.c counts.
#define COUNTED_CALLS(X) \
  X(CmdDraw) X(CmdDrawIndexed) X(CmdDrawMultiEXT) X(CmdDrawMultiIndexedEXT) \
  X(CmdDrawIndirect) X(CmdDrawIndexedIndirect) X(CmdDrawIndirectByteCountEXT) \
  X(CmdDrawIndirectCount) X(CmdDrawIndexedIndirectCount) MESH_CALLS(X) \
  X(CmdDispatch) X(CmdDispatchBase) X(CmdDispatchIndirect) \
  X(CmdTraceRaysKHR) X(CmdTraceRaysIndirectKHR) \
  X(CmdBuildAccelerationStructuresKHR) X(CmdCopyAccelerationStructureKHR) \
  X(CmdCopyBuffer) X(CmdCopyImage) X(CmdCopyBufferToImage) X(CmdCopyImageToBuffer) \
  X(CmdCopyBuffer2) X(CmdCopyImage2) X(CmdCopyBufferToImage2) X(CmdCopyImageToBuffer2) \
  X(CmdUpdateBuffer) X(CmdCopyQueryPoolResults) \
  X(CmdBlitImage) X(CmdBlitImage2) X(CmdResolveImage) X(CmdResolveImage2) \
  X(CmdFillBuffer) X(CmdClearColorImage) X(CmdClearDepthStencilImage) X(CmdClearAttachments) \
  X(CmdPipelineBarrier) X(CmdPipelineBarrier2) X(CmdWaitEvents) X(CmdWaitEvents2)

// The next layer's functions that are looked up once for a device: those that also go by an extension's name, and those
// that are called so often that a look-up each time would show.
#define CALLS(X) \
  COUNTED_CALLS(X) \
  X(CmdBeginRenderPass) X(CmdBeginRenderPass2) X(CmdBeginRendering) \
  X(CmdEndRenderPass) X(CmdEndRenderPass2) X(CmdEndRendering) \
  X(CmdBeginDebugUtilsLabelEXT) X(CmdEndDebugUtilsLabelEXT) X(CmdExecuteCommands) \
  X(QueueBeginDebugUtilsLabelEXT) X(QueueEndDebugUtilsLabelEXT) X(QueueSubmit) X(QueueSubmit2) \
  X(AllocateCommandBuffers) X(FreeCommandBuffers) X(BeginCommandBuffer) X(EndCommandBuffer) \
  X(AllocateMemory) X(CreateRenderPass2) X(GetDeviceImageMemoryRequirements)

// The headers of Ubuntu 22.04 lack these commands.
#ifdef VK_EXT_mesh_shader
#define MESH_CALLS(X) \
  X(CmdDrawMeshTasksEXT) X(CmdDrawMeshTasksIndirectEXT) X(CmdDrawMeshTasksIndirectCountEXT) \
  X(CmdTraceRaysIndirect2KHR)
#else
#define MESH_CALLS(X)
#endif

typedef struct Calls {
#define DECLARE(name) PFN_vk##name name;
  CALLS(DECLARE)
} Calls;

// ---- objects.c: what the layer knows of the program's objects, by their handles.

typedef enum { IMAGE, VIEW, RENDER_PASS, FRAMEBUFFER, COMMAND_BUFFER } Kind;

// The table takes `data`, which `allocate` made. A command buffer is unique without its link, and has none here.
void remember(Kind kind, Link *link, uint64_t handle, void *data);
// Null if the object is unknown.
void *recall(Kind kind, Link *link, uint64_t handle);
void forget(Kind kind, Link *link, uint64_t handle);
// Forgets each object of a kind for which `isGone` is true. That may also release what the object holds.
void forgetEach(Kind kind, bool (*isGone)(void *data, const void *context), const void *context);
void forgetObjectsOf(Link *link);

// ---- text.c

typedef struct {
  char *bytes;
  size_t length, capacity;
} Text;

void append(Text *text, const char *bytes, size_t length);
__attribute__((format(printf, 2, 3))) void print(Text *text, const char *format, ...);
// An event with the program's own text.
void printLabel(Text *text, const char *event, const char *label);

// ---- images.c

// An image, or the part of it that a view shows.
typedef struct {
  VkImage image;
  VkFormat format, imageFormat;
  VkExtent2D size;
  uint32_t samples, level, layer;
  // The layers or slices of the image, from `layer` on.
  uint32_t layerCount;
  bool isVolume, isReadable;
} View;

// Without an image if the view is unknown.
View viewOf(Link *link, VkImageView handle);
// The usage that the layer gives an image in place of the program's.
VkImageUsageFlags readableUsage(VkImageUsageFlags usage);

// ---- passes.c

// An attachment that a pass draws to.
typedef struct {
  VkImageAspectFlagBits aspect;
  View view;
  // Where its pixels are after the pass: in the attachment itself, or in the one that it is resolved to.
  View result;
  VkImageLayout layout;
  bool isStored;
} Target;

enum { MAX_TARGETS = 32 };

typedef struct {
  VkRect2D area;
  uint32_t layers, viewMask, targetCount;
  bool suspends;
  Target targets[MAX_TARGETS];
} Pass;

// ---- attachments.c

// A buffer that a command buffer copies an attachment into, each time it runs.
typedef struct Copy {
  _Atomic int owners;
  Link *link;
  HostBuffer host;
  // Whether the current frame has yet to take the pixels of a submit out of it.
  bool isPending;
  // For a multisampled attachment that the program does not resolve.
  VkImage resolved;
  VkDeviceMemory resolvedMemory;
} Copy;

Copy *shareCopy(Copy *copy);
void releaseCopy(Copy *copy);

// ---- recordings.c

// Commands of one kind in a row. `size` is their vertices, records, workgroups or rays.
typedef struct {
  const char *kind;
  uint64_t count, size, instances;
} Tally;

// What a command buffer holds. Vulkan lets only one thread record it at a time, so it needs no lock.
typedef struct {
  VkCommandBuffer handle;
  VkCommandPool pool;
  Link *link;
  const Calls *next;
  Text events;
  Tally tally;
  uint32_t barriers, copyCount;
  Copy **copies;
  bool copiesAttachments;
  // The pass that is being recorded.
  Pass *pass;
} Recording;

Recording *recordingOf(VkCommandBuffer handle);
// The events so far, ready for another.
Text *eventsOf(Recording *recording);
void addCopy(Recording *recording, Copy *copy);
void forgetRecordingsOf(Link *link);

// Records the copies of what the pass that just ended has stored. It is in attachments.c.
void copyAttachments(Recording *recording);

// ---- work.c

// What one submit leaves in a copy.
typedef struct Pixels {
  struct Pixels *next;
  // The end of its file's name.
  char ending[48];
  // These two are set until the pixels are taken out, and the next two from then on.
  Copy *copy;
  VkFence fence;
  void *bytes;
  size_t size;
} Pixels;

// The events of the current frame. The two functions for pixels also need this lock.
Text *lockEvents(void);
void unlockEvents(void);
// Before a submit: adds to its list the pixels that it will leave in `copy`.
void expectPixels(Pixels **submitted, Copy *copy);
// After the submit: hands that list to the current frame.
void awaitPixels(Link *link, VkQueue queue, Pixels *submitted);

// Whether VKGOLD_LAYER_WORK asks for the attachments' pixels too.
bool wantsPasses(void);
// Whether a frame that may be captured is at most this many presents away.
bool isCaptureWithin(long frames);

extern const Hook COMMAND_HOOKS[], IMAGE_HOOKS[], PASS_HOOKS[], RECORDING_HOOKS[], SUBMIT_HOOKS[];
