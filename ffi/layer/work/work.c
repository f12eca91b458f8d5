// Gathers the events and pixels of the frame that is being drawn, and saves those of a captured frame.
// Without frames the whole run is one. Its events are saved as they come, since a program may end at any moment.
#include "work.h"
#include <fcntl.h>
#include <unistd.h>

// A frame keeps no more pixels than this, which matters for a long run without frames.
static const size_t MAX_BYTES = (size_t)2 << 30;
static const char *const WHOLE_RUN = "run";

typedef struct {
  Text events;
  // The newest come first.
  Pixels *pixels;
  size_t byteCount;
} Frame;

// Guards both frames and the log.
static pthread_mutex_t gathering = PTHREAD_MUTEX_INITIALIZER;
static Frame current, presented;
static int runLog = -1;

static bool isWholeRun, keepsPixels;
static _Atomic long framesToGo;

bool wantsPasses(void) {
  return keepsPixels;
}

bool isCaptureWithin(long frames) {
  return framesToGo <= frames;
}

static int openBeside(const char *name, const char *ending, int flags) {
  char path[4096];
  snprintf(path, sizeof path, "%s/%s.%s", getenv("VKGOLD_LAYER_FOLDER"), name, ending);
  int file = open(path, O_WRONLY | O_CREAT | O_CLOEXEC | flags, 0600);
  if (file < 0) fail("cannot write to its temporary folder");
  return file;
}

static void writeAll(int file, const char *bytes, size_t size) {
  while (size > 0) {
    ssize_t written = write(file, bytes, size);
    if (written < 0) fail("cannot write a frame's work");
    bytes += written;
    size -= written;
  }
}

static void saveBeside(const char *name, const char *ending, const void *bytes, size_t size) {
  int file = openBeside(name, ending, O_TRUNC);
  writeAll(file, bytes, size);
  close(file);
}

// Waits for the submits so far, and takes their pixels out of the copies, which the next submit would overwrite.
static void collect(void) {
  for (Pixels *pixels = current.pixels; pixels && pixels->copy; pixels = pixels->next) {
    Copy *copy = pixels->copy;
    Link *link = copy->link;
    if (pixels->fence) {
      MUST(NEXT(link, WaitForFences)(link->device, 1, &pixels->fence, VK_TRUE, UINT64_MAX));
      NEXT(link, DestroyFence)(link->device, pixels->fence, NULL);
    }
    pixels->size = copy->host.size;
    if (isWholeRun) saveBeside(WHOLE_RUN, pixels->ending, copy->host.bytes, pixels->size);
    else pixels->bytes = memcpy(allocate(1, pixels->size), copy->host.bytes, pixels->size);
    copy->isPending = false;
    pixels->copy = NULL;
    releaseCopy(copy);
  }
}

static void collectNow(void) {
  pthread_mutex_lock(&gathering);
  collect();
  pthread_mutex_unlock(&gathering);
}

Text *lockEvents(void) {
  pthread_mutex_lock(&gathering);
  if (isWholeRun && runLog < 0) runLog = openBeside(WHOLE_RUN, "work", O_APPEND);
  return &current.events;
}

void unlockEvents(void) {
  if (isWholeRun) {
    writeAll(runLog, current.events.bytes, current.events.length);
    current.events.length = 0;
  }
  pthread_mutex_unlock(&gathering);
}

void expectPixels(Pixels **submitted, Copy *copy) {
  static unsigned count;
  if (copy->isPending) collect();
  // A copy that runs twice in one submit keeps only its last pixels. The reader finds no file for the others.
  for (Pixels **place = submitted; *place; place = &(*place)->next) {
    Pixels *earlier = *place;
    if (earlier->copy != copy) continue;
    *place = earlier->next;
    current.byteCount -= copy->host.size;
    releaseCopy(copy);
    free(earlier);
    break;
  }

  // The log's length keeps names apart after the loader has unloaded the layer, and with it the count.
  long logLength = isWholeRun ? lseek(runLog, 0, SEEK_END) : 0;
  Pixels values = {.next = *submitted};
  snprintf(values.ending, sizeof values.ending, "%d-%ld-%u", getpid(), logLength, count++);
  print(&current.events, "{\"event\":\"pixels\",\"ending\":\"%s\"}\n", values.ending);
  if (current.byteCount + copy->host.size > MAX_BYTES) return;
  current.byteCount += copy->host.size;
  values.copy = shareCopy(copy);
  *submitted = memcpy(allocate(1, sizeof values), &values, sizeof values);
}

void awaitPixels(Link *link, VkQueue queue, Pixels *submitted) {
  // A handler that is registered this late runs before those that shut the driver down.
  static bool collectsAtExit;
  if (isWholeRun && !collectsAtExit) collectsAtExit = atexit(collectNow) == 0;

  // The newest has the fence, so `collect` waits for it before it reads the rest.
  VkFenceCreateInfo info = {.sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO};
  MUST(NEXT(link, CreateFence)(link->device, &info, NULL, &submitted->fence));
  MUST(link->calls->QueueSubmit(queue, 0, NULL, submitted->fence));
  Pixels **end = &submitted;
  for (; *end; end = &(*end)->next) (*end)->copy->isPending = true;
  *end = current.pixels;
  current.pixels = submitted;
}

void endFrame(void) {
  if (!getenv("VKGOLD_LAYER_WORK")) return;
  pthread_mutex_lock(&gathering);
  collect();
  for (Pixels *pixels = presented.pixels, *next; pixels; pixels = next) {
    next = pixels->next;
    free(pixels->bytes);
    free(pixels);
  }
  free(presented.events.bytes);
  presented = current;
  current = (Frame){0};
  framesToGo = framesBeforeCapture();
  pthread_mutex_unlock(&gathering);
}

void saveWork(const char *name) {
  if (!getenv("VKGOLD_LAYER_WORK")) return;
  pthread_mutex_lock(&gathering);
  for (Pixels *pixels = presented.pixels; pixels; pixels = pixels->next) {
    saveBeside(name, pixels->ending, pixels->bytes, pixels->size);
  }
  saveBeside(name, "work", presented.events.bytes, presented.events.length);
  pthread_mutex_unlock(&gathering);
}

static bool asksForSeparateLayouts(const VkDeviceCreateInfo *info) {
  const VkPhysicalDeviceVulkan12Features *core =
    findInChain(info->pNext, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES);
  const VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures *own =
    findInChain(info->pNext, VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_SEPARATE_DEPTH_STENCIL_LAYOUTS_FEATURES);
  return (core && core->separateDepthStencilLayouts) || (own && own->separateDepthStencilLayouts);
}

static void readSettings(void) {
  isWholeRun = !getenv("VKGOLD_LAYER_FRAMES");
  keepsPixels = strcmp(getenv("VKGOLD_LAYER_WORK"), "passes") == 0;
  framesToGo = isWholeRun ? 0 : framesBeforeCapture();
}

void startWork(Link *link, const VkDeviceCreateInfo *info) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, readSettings);
  link->hasSeparateLayouts = asksForSeparateLayouts(info);
  Calls *calls = link->calls = allocate(1, sizeof *calls);
  // An extension's name is there only if it is enabled, whereas a core name may be there without its version.
#define LOAD(name) \
  calls->name = (PFN_vk##name)link->getDeviceProcAddr(link->device, "vk" #name "KHR"); \
  if (!calls->name) calls->name = NEXT(link, name);
  CALLS(LOAD)
}

void stopWork(Link *link) {
  pthread_mutex_lock(&gathering);
  collect();
  if (runLog >= 0) close(runLog);
  runLog = -1;
  pthread_mutex_unlock(&gathering);
  forgetRecordingsOf(link);
  forgetObjectsOf(link);
  free(link->calls);
}
