// Finds out from /proc whether any thread of the program has work to do.
// A wait may come from inside an allocator, so nothing here allocates.
#include "clock.h"
#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// One look at all the threads.
typedef struct {
  pid_t self;
  bool isBusy;
  // Changes whenever one of them has run.
  unsigned long activity;
} Look;

// The C library's own wrappers would let the thread be cancelled here.
static int openAt(int folder, const char *path) {
  return REAL(syscall)(SYS_openat, folder, path, O_RDONLY | O_CLOEXEC);
}

static void readAbout(
  int threads, pid_t thread, const char *name, char *text, size_t size
) {
  char path[32];
  snprintf(path, sizeof path, "%d/%s", thread, name);
  int file = openAt(threads, path);
  long length = file < 0 ? 0 : REAL(syscall)(SYS_read, file, text, size - 1);
  text[length < 0 ? 0 : length] = '\0';
  if (file >= 0) REAL(syscall)(SYS_close, file);
}

static const char *valueOf(const char *status, const char *label) {
  const char *line = strstr(status, label);
  return line ? line + strlen(label) : "";
}

static void lookAtThread(Look *look, int threads, pid_t thread) {
  char text[4096];
  // A child that is still starting, or is static, has not added itself.
  readAbout(threads, thread, "children", text, sizeof text);
  char *rest = text;
  for (pid_t child; (child = strtol(rest, &rest, 10));) addProcess(child);
  if (thread == look->self) return;

  readAbout(threads, thread, "status", text, sizeof text);
  char state = *valueOf(text, "\nState:\t");
  if (state == 'R' || state == 'D') look->isBusy = true;
  // A waiter wakes between its slices, which is no work of the program.
  if (isWaiting(thread)) return;
  look->activity += thread + atol(valueOf(text, "\nvoluntary_ctxt_switches:"));
}

// False if the process is gone.
static bool lookAtProcess(Look *look, pid_t process) {
  char path[32];
  snprintf(path, sizeof path, "/proc/%d/task", process);
  int threads = openAt(AT_FDCWD, path);
  if (threads < 0) return errno != ENOENT;
  _Alignas(struct dirent64) char list[1024];
  long length;
  while (!look->isBusy && (length = getdents64(threads, list, sizeof list)) > 0) {
    for (long at = 0; at < length && !look->isBusy;) {
      struct dirent64 *entry = (struct dirent64 *)(list + at);
      pid_t thread = atoi(entry->d_name);
      if (thread) lookAtThread(look, threads, thread);
      at += entry->d_reclen;
    }
  }
  REAL(syscall)(SYS_close, threads);
  return true;
}

static Look lookAtProgram(void) {
  Look look = {.self = threadId(), .activity = shared->waitsEnded};
  // A thread whose deadline has come is about to run.
  Waiter *first = earliestWaiter();
  look.isBusy = first && first->deadline <= shared->now;
  if (shared->server) lookAtProcess(&look, shared->server);
  for (int i = 0; i < MAX_PROCESSES && !look.isBusy; i++) {
    pid_t process = shared->processes[i];
    if (!process || lookAtProcess(&look, process)) continue;
    atomic_compare_exchange_strong(&shared->processes[i], &process, 0);
  }
  return look;
}

// One look is not enough, since a thread may wake one that was already seen,
// and then block before its own turn.
bool isIdle(void) {
  Look first = lookAtProgram();
  if (first.isBusy) return false;
  Look second = lookAtProgram();
  return !second.isBusy && second.activity == first.activity;
}
