// Talks to lib/programs/presents.ts, through the files in VKGOLD_LAYER_FOLDER.
#include "frames.h"
#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MAX_PATH = 4096 };

static void pathOf(const char *name, char *path) {
  snprintf(path, MAX_PATH, "%s/%s", getenv("VKGOLD_LAYER_FOLDER"), name);
}

long sizeInFolder(const char *name) {
  char path[MAX_PATH];
  pathOf(name, path);
  struct stat status;
  return stat(path, &status) == 0 ? status.st_size : 0;
}

FILE *openInFolder(const char *name, const char *mode) {
  char path[MAX_PATH];
  pathOf(name, path);
  FILE *file;
  do file = fopen(path, mode);
  while (!file && errno == EINTR);
  if (!file) fail("cannot write to its temporary folder");
  return file;
}

// The loader loads the layer when the program makes an instance.
__attribute__((constructor)) static void announce(void) {
  if (getenv("VKGOLD_LAYER_FRAMES")) fclose(openInFolder("loaded", "we"));
}

long wantedFrame(void) {
  FILE *file = openInFolder("wanted", "re");
  long number;
  if (fscanf(file, "%ld", &number) != 1) fail("cannot read which frame is wanted");
  fclose(file);
  return number;
}

void reportFrame(long number, uint32_t window, bool hasClock) {
  // The program is killed here after its last frame.
  fflush(stdout);
  FILE *replies = openInFolder("replies", "re");
  FILE *reports = openInFolder("reports", "we");
  fprintf(reports, "%ld %u %d %d\n", number, window, (int)getpid(), hasClock);
  if (fclose(reports) != 0) fail("cannot report a frame");

  char reply;
  ssize_t count;
  do count = read(fileno(replies), &reply, 1);
  while (count < 0 && errno == EINTR);
  if (count != 1) fail("vkgold has gone");
  fclose(replies);
}
