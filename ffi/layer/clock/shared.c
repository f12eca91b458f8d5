// Joins a process to the clock that VKGOLD_CLOCK names.
#include "clock.h"
#include <dlfcn.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

_Static_assert(sizeof(Clock) <= 65536, "clock.ts makes a file of this size");

Clock *shared;

void *findNext(void *_Atomic *cache, const char *name) {
  void *function = *cache;
  if (function) return function;
  // Without a version, older C libraries give the conditions of LinuxThreads.
  bool isCondition = strncmp(name, "pthread_cond_", 13) == 0;
  if (isCondition) function = dlvsym(RTLD_NEXT, name, "GLIBC_2.3.2");
  if (!function) function = dlsym(RTLD_NEXT, name);
  return *cache = function;
}

void addProcess(pid_t process) {
  for (int i = 0; i < MAX_PROCESSES; i++) {
    if (shared->processes[i] == process) return;
  }
  for (int i = 0; i < MAX_PROCESSES; i++) {
    _Atomic pid_t *place = &shared->processes[i];
    pid_t old = *place;
    bool isFree = old == 0 || kill(old, 0) != 0;
    if (isFree && atomic_compare_exchange_strong(place, &old, process)) return;
  }
}

static void addThisProcess(void) {
  int error = errno;
  addProcess(getpid());
  errno = error;
}

static Clock *mapClock(void) {
  const char *path = getenv("VKGOLD_CLOCK");
  int file = path ? open(path, O_RDWR | O_CLOEXEC) : -1;
  if (file < 0) return NULL;
  int access = PROT_READ | PROT_WRITE;
  Clock *clock = mmap(NULL, sizeof *clock, access, MAP_SHARED, file, 0);
  close(file);
  return clock == MAP_FAILED ? NULL : clock;
}

// The library is linked so that this runs before the constructors of other
// libraries, which may note the time. getenv does not work yet at that point.
__attribute__((constructor))
static void start(int count, char **arguments, char **variables) {
  (void)count, (void)arguments;
  if (!environ) environ = variables;
  shared = mapClock();
  if (!shared) return;
  shared->loads++;
  addThisProcess();
  pthread_atfork(NULL, NULL, addThisProcess);
}
