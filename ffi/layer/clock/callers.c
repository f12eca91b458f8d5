// Tells the program's calls from those of its graphics driver. A driver keeps
// the real time, since it hands deadlines to the kernel in ways of its own.
#include "clock.h"
#include <dlfcn.h>
#include <link.h>
#include <string.h>

static const char *const DRIVERS[] = {
  "/libvulkan_", "_dri.so", "/libgallium", "/libGLX_", "/libEGL_",
  "/libnvidia-", "/amdvlk", NULL,
};

static const char *libraryAt(void *address) {
#if __GLIBC_PREREQ(2, 35)
  // Unlike dladdr, this takes no lock and searches no symbols.
  struct dl_find_object found;
  if (_dl_find_object(address, &found) != 0) return NULL;
  return found.dlfo_link_map->l_name;
#else
  Dl_info found;
  return dladdr(address, &found) ? found.dli_fname : NULL;
#endif
}

bool isProgram(void *address) {
  const char *library = libraryAt(address);
  for (int i = 0; library && DRIVERS[i]; i++) {
    if (strstr(library, DRIVERS[i])) return false;
  }
  return true;
}
