// Gathers the events and pixels of the frame that is being drawn, and saves those of a captured frame.
// Without frames the whole run is one. Its events are saved as they come, since a program may end at any moment.
#include "../frames.h"
#include "work.h"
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
static FILE *runLog;

static bool isWholeRun, keepsPixels;
static _Atomic long framesToGo;

bool wantsPasses(void) {
  return keepsPixels;
}

bool isCaptureWithin(long frames) {
  return framesToGo <= frames;
}

static FILE *openBeside(const char *name, const char *ending, const char *mode) {
  char fullName[128];
  snprintf(fullName, sizeof fullName, "%s.%s", name, ending);
  FILE *file = openInFolder(fullName, mode);
  // Each write then goes out whole, so the events of two processes do not mix.
  setbuf(file, NULL);
  return file;
}

static void writeAll(FILE *file, const void *bytes, size_t size) {
  if (size > 0 && fwrite(bytes, size, 1, file) != 1) fail("cannot write a frame's work");
}

static void saveBeside(const char *name, const char *ending, const void *bytes, size_t size) {
  FILE *file = openBeside(name, ending, "we");
  writeAll(file, bytes, size);
  fclose(file);
}

// Waits for a submit and those before it, and takes their pixels out of the copies.
static void collect(Pixels *submit) {
  for (Pixels *pixels = submit; pixels && pixels->copy; pixels = pixels->next) {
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

// The submit that has left its pixels in a pending copy.
static Pixels *submitOf(const Copy *copy) {
  Pixels *submit = NULL;
  for (Pixels *pixels = current.pixels;; pixels = pixels->next) {
    if (pixels->fence) submit = pixels;
    if (pixels->copy == copy) return submit;
  }
}

static void collectAtExit(void) {
  pthread_mutex_lock(&gathering);
  collect(current.pixels);
  pthread_mutex_unlock(&gathering);
}

Text *lockEvents(void) {
  pthread_mutex_lock(&gathering);
  if (isWholeRun && !runLog) runLog = openBeside(WHOLE_RUN, "work", "ae");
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
  // This submit would overwrite the pixels of an earlier one. Those between the two are not waited for, since they may
  // need a signal that the program has yet to give.
  if (copy->isPending) collect(submitOf(copy));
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

  // The count starts again whenever the loader reloads the layer, so the log's length is part of the name too.
  long logLength = isWholeRun ? lseek(fileno(runLog), 0, SEEK_END) : 0;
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
  if (isWholeRun && !collectsAtExit) collectsAtExit = atexit(collectAtExit) == 0;

  // The first of a submit's pixels holds its fence, so `collect` waits before it reads any of them.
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
  collect(current.pixels);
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
  collect(current.pixels);
  if (runLog) fclose(runLog);
  runLog = NULL;
  pthread_mutex_unlock(&gathering);
  forgetRecordingsOf(link);
  forgetObjectsOf(link);
  free(link->calls);
}
