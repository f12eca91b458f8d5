// Counts the presented frames, hands those that are wanted to vkgold, and steps the clock.
#include "frames.h"
#include <errno.h>
#include <unistd.h>

// These are null unless the library of clock/ is preloaded.
#define OF_CLOCK __attribute__((weak, visibility("default")))
OF_CLOCK bool vkgoldBeginPresent(void);
OF_CLOCK void vkgoldEndPresent(bool wasShown);

// Held for a whole present, so that frames have one order.
static pthread_mutex_t presenting = PTHREAD_MUTEX_INITIALIZER;

// A file holds the count, since the loader unloads the layer with each instance.
// Its lock does for processes what `presenting` does for threads.
static FILE *openCounter(void) {
  FILE *counter = openInFolder("presented", "ae");
  while (lockf(fileno(counter), F_LOCK, 0) != 0 && errno == EINTR) continue;
  fseek(counter, 0, SEEK_END);
  return counter;
}

// Each frame adds a letter, which says whether it was drawn with OpenGL or Vulkan.
static void count(FILE *counter, const Link *link) {
  fputc(link->isZink ? 'g' : 'v', counter);
  if (fflush(counter) != 0) fail("cannot count a frame");
  endFrame();
}

long framesBeforeCapture(void) {
  long frames = wantedFrame() - sizeInFolder("presented") - 1;
  return frames > 0 ? frames : 0;
}

static void save(const Header *frame, long number) {
  char name[24];
  snprintf(name, sizeof name, "%ld", number);
  FILE *file = openInFolder(name, "we");
  bool isWritten = fwrite(frame, sizeof *frame + byteCount(frame), 1, file) == 1;
  if (fclose(file) != 0 || !isWritten) fail("cannot write a frame");
  if (number >= wantedFrame()) saveWork(name);
}

static bool isReported(long number) {
  return strcmp(getenv("VKGOLD_LAYER_FRAMES"), "each") == 0 || number >= wantedFrame();
}

VKAPI_ATTR VkResult VKAPI_CALL QueuePresentKHR(VkQueue queue, const VkPresentInfoKHR *info) {
  Link *link = linkOf(queue);
  VkPresentInfoKHR present = *info;
  pthread_mutex_lock(&presenting);
  FILE *counter = openCounter();
  bool hasClock = vkgoldBeginPresent && vkgoldBeginPresent();
  long first = ftell(counter) + 1;

  Header **frames = allocate(info->swapchainCount, sizeof *frames);
  for (uint32_t i = 0; i < info->swapchainCount; i++) {
    if (isReported(first + i)) frames[i] = capture(link, queue, &present, i);
  }
  VkResult result = NEXT(link, QueuePresentKHR)(queue, &present);
  // A present that fails, as for an outdated swapchain, shows nothing and does not count.
  bool wasShown = result >= 0;
  for (uint32_t i = 0; wasShown && i < info->swapchainCount; i++) {
    count(counter, link);
    if (!frames[i] || !isReported(first + i)) continue;
    save(frames[i], first + i);
    reportFrame(first + i, swapchainOf(link, info->pSwapchains[i]).window, hasClock);
  }
  for (uint32_t i = 0; i < info->swapchainCount; i++) free(frames[i]);
  free(frames);

  if (hasClock) vkgoldEndPresent(wasShown);
  fclose(counter);
  pthread_mutex_unlock(&presenting);
  return result;
}
