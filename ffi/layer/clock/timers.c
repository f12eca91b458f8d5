// Timers that are files, as many event loops use. A thread waits for them in
// the program's time, and then makes the real one expire.
#include "clock.h"
#include <poll.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/timerfd.h>

// This is TFD_IOC_SET_TICKS, whose header clashes with those of the C library.
#define SET_TICKS _IOW('T', 0, uint64_t)

// Timers are indexed by their file descriptor.
enum { MAX_FILES = 4096 };

typedef struct {
  bool isClocked, isArmed;
  clockid_t clock;
  Time deadline, interval;
  uint64_t unread;
} Timer;

static Timer timers[MAX_FILES];
static int timerCount;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
// The process in which the thread runs. A forked child needs its own.
static pid_t servedProcess;

// Makes the real timer readable, and adds to the count that a read will give.
static void addExpirations(int file, Timer *timer, uint64_t count) {
  struct pollfd readable = {.fd = file, .events = POLLIN};
  bool wasRead = REAL(poll)(&readable, 1, 0) == 0;
  timer->unread = wasRead ? count : timer->unread + count;
  if (ioctl(file, SET_TICKS, &timer->unread) == 0) return;
  // A kernel without that request can only give a count of one.
  const struct itimerspec longAgo = {.it_value = {0, 1}};
  REAL(timerfd_settime)(file, TFD_TIMER_ABSTIME, &longAgo, NULL);
}

static void expire(int file, Timer *timer) {
  bool isOpen = REAL(timerfd_gettime)(file, &(struct itimerspec){0}) == 0;
  timer->isArmed = isOpen && timer->interval > 0;
  Time late = shared->now - timer->deadline;
  Time count = timer->isArmed ? late / timer->interval + 1 : 1;
  timer->deadline += count * timer->interval;
  if (isOpen) addExpirations(file, timer, count);
}

// Returns the earliest deadline of those that are left.
static Time expireDueTimers(void) {
  Time next = NEVER;
  for (int file = 0; file < timerCount; file++) {
    Timer *timer = &timers[file];
    if (timer->isArmed && timer->deadline <= shared->now) expire(file, timer);
    if (timer->isArmed && timer->deadline < next) next = timer->deadline;
  }
  return next;
}

static void *serve(void *unused) {
  pthread_mutex_lock(&lock);
  for (;;) {
    Time next = expireDueTimers();
    if (next == NEVER) {
      pthread_cond_wait(&changed, &lock);
    } else {
      struct timespec end = toTimespec(originOf(CLOCK_MONOTONIC) + next);
      pthread_cond_clockwait(&changed, &lock, CLOCK_MONOTONIC, &end);
    }
  }
  return unused;
}

static void startThread(void) {
  if (servedProcess == getpid()) return;
  servedProcess = getpid();
  // The program's signals are not meant for this thread.
  sigset_t all, before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  pthread_t thread;
  if (pthread_create(&thread, NULL, serve, NULL) == 0) pthread_detach(thread);
  pthread_sigmask(SIG_SETMASK, &before, NULL);
}

// Null for a timer that keeps the real time. `lock` must be held.
static Timer *timerOf(int file) {
  bool isKnown = file >= 0 && file < timerCount && timers[file].isClocked;
  return isKnown ? &timers[file] : NULL;
}

static struct itimerspec settingOf(const Timer *timer) {
  Time left = timer->deadline - shared->now;
  return (struct itimerspec){
    .it_interval = toTimespec(timer->interval),
    .it_value = toTimespec(timer->isArmed && left > 0 ? left : 0),
  };
}

static void set(Timer *timer, int flags, const struct itimerspec *setting) {
  Time value = fromTimespec(&setting->it_value);
  Time interval = fromTimespec(&setting->it_interval);
  timer->isArmed = value != 0 && value != NEVER;
  timer->interval = interval == NEVER ? 0 : interval;
  timer->deadline = flags & TFD_TIMER_ABSTIME
    ? deadlineAt(timer->clock, &setting->it_value)
    : deadlineAfter(value);
  startThread();
  pthread_cond_signal(&changed);
}

EXPORT int timerfd_create(int clock, int flags) {
  int file = REAL(timerfd_create)(clock, flags);
  if (file < 0 || file >= MAX_FILES) return file;
  bool isClocked = IS_CLOCKED && originOf(clock) != NEVER;
  pthread_mutex_lock(&lock);
  timers[file] = (Timer){.isClocked = isClocked, .clock = clock};
  if (file >= timerCount) timerCount = file + 1;
  pthread_mutex_unlock(&lock);
  return file;
}

EXPORT int timerfd_settime(
  int file, int flags, const struct itimerspec *setting, struct itimerspec *old
) {
  const struct itimerspec disarmed = {0};
  pthread_mutex_lock(&lock);
  Timer *timer = timerOf(file);
  int result = REAL(timerfd_settime)(file, flags, timer ? &disarmed : setting, old);
  if (timer && result == 0) {
    if (old) *old = settingOf(timer);
    set(timer, flags, setting);
  }
  pthread_mutex_unlock(&lock);
  return result;
}

EXPORT int timerfd_gettime(int file, struct itimerspec *setting) {
  int result = REAL(timerfd_gettime)(file, setting);
  pthread_mutex_lock(&lock);
  Timer *timer = timerOf(file);
  if (timer && result == 0) *setting = settingOf(timer);
  pthread_mutex_unlock(&lock);
  return result;
}
