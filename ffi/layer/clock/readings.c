// The functions that tell the time.
#include "clock.h"
#include <sys/timeb.h>
#include <sys/times.h>

// A thread that reads the time this often in one instant is waiting for it.
#define SPIN_READINGS 20000

// Each reading is later than the last, since programs divide by differences.
static Time readClock(void) {
  static _Thread_local Time instant;
  static _Thread_local long readings;
  static _Thread_local bool isSpinning;
  Time movedAt = shared->movedAt;
  if (instant != movedAt) {
    instant = movedAt;
    readings = 0;
    isSpinning = false;
  }
  if (++readings == SPIN_READINGS) isSpinning = isLeader();
  return shared->now += isSpinning ? MICROSECOND : 1;
}

static struct timespec readAs(clockid_t clock) {
  return toTimespec(originOf(clock) + readClock());
}

EXPORT int clock_gettime(clockid_t clock, struct timespec *result) {
  if (!IS_CLOCKED || originOf(clock) == NEVER) {
    return REAL(clock_gettime)(clock, result);
  }
  *result = readAs(clock);
  return 0;
}

EXPORT int timespec_get(struct timespec *result, int base) {
  if (!IS_CLOCKED || base != TIME_UTC) return REAL(timespec_get)(result, base);
  *result = readAs(CLOCK_REALTIME);
  return base;
}

int timeOfDay(struct timeval *result, void *zone) {
  int status = REAL(gettimeofday)(result ? result : &(struct timeval){0}, zone);
  if (!result || !IS_CLOCKED) return status;
  struct timespec now = readAs(CLOCK_REALTIME);
  *result = (struct timeval){now.tv_sec, now.tv_nsec / MICROSECOND};
  return status;
}

EXPORT time_t time(time_t *result) {
  if (!IS_CLOCKED) return REAL(time)(result);
  time_t now = readAs(CLOCK_REALTIME).tv_sec;
  if (result) *result = now;
  return now;
}

EXPORT int ftime(struct timeb *result) {
  struct timespec now;
  if (IS_CLOCKED) now = readAs(CLOCK_REALTIME);
  else REAL(clock_gettime)(CLOCK_REALTIME, &now);
  *result = (struct timeb){now.tv_sec, now.tv_nsec / MILLISECOND};
  return 0;
}

// The processor times in `used` stay real.
EXPORT clock_t times(struct tms *used) {
  clock_t ticks = REAL(times)(used);
  if (!IS_CLOCKED) return ticks;
  Time uptime = originOf(CLOCK_MONOTONIC) + readClock();
  return uptime / (SECOND / sysconf(_SC_CLK_TCK));
}

EXPORT clock_t clock(void) {
  return IS_CLOCKED ? readClock() / (SECOND / CLOCKS_PER_SEC) : REAL(clock)();
}
