// What the files that capture presented frames share.
#pragma once
#include "layer.h"

// The start of a frame's file. Its texels follow, row by row.
typedef struct {
  uint32_t format, width, height, texelSize;
} Header;

// swapchains.c

uint32_t familyOf(Link *link, VkQueue handle);
Swapchain swapchainOf(Link *link, VkSwapchainKHR handle);

// capture.c

size_t byteCount(const Header *frame);
// The image that `present` shows on its swapchain `index`, as the content of its file. The caller frees it.
Header *capture(Link *link, VkQueue queue, VkPresentInfoKHR *present, uint32_t index);

// director.c

FILE *openInFolder(const char *name, const char *mode);
// 0 if there is no such file. Opening and closing one would give up its lock.
long sizeInFolder(const char *name);
// The number of the next frame that vkgold wants to see.
long wantedFrame(void);
// Tells vkgold that a frame is in its file, and waits until the program may go on.
void reportFrame(long number, uint32_t window, bool hasClock);

// frames.c

VKAPI_ATTR VkResult VKAPI_CALL QueuePresentKHR(VkQueue queue, const VkPresentInfoKHR *info);
