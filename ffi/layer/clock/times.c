// Converts between the program's time and the values of the C library.
#include "clock.h"

// Noon on 1 January 2030, UTC. Programs distrust files that seem to come from
// the future, so the date lies after that of any file.
#define START_DATE (INT64_C(1893499200) * SECOND)
// Small, for programs that keep the time in a float.
#define START_UPTIME (100 * SECOND)
// The year 2096. Twice as much still fits into a Time.
#define MAX_SECONDS INT64_C(4000000000)

pid_t threadId(void) {
  return REAL(syscall)(SYS_gettid);
}

Time realNow(void) {
  struct timespec now;
  REAL(clock_gettime)(CLOCK_MONOTONIC, &now);
  return fromTimespec(&now);
}

struct timespec toTimespec(Time time) {
  return (struct timespec){time / SECOND, time % SECOND};
}

Time fromTimespec(const struct timespec *value) {
  if (!value || value->tv_sec < 0 || value->tv_sec > MAX_SECONDS) return NEVER;
  if (value->tv_nsec < 0 || value->tv_nsec >= SECOND) return NEVER;
  return value->tv_sec * SECOND + value->tv_nsec;
}

Time originOf(clockid_t clock) {
  switch (clock) {
    case CLOCK_REALTIME:
    case CLOCK_REALTIME_COARSE:
    case CLOCK_TAI:
      return START_DATE;
    case CLOCK_MONOTONIC:
    case CLOCK_MONOTONIC_COARSE:
    case CLOCK_MONOTONIC_RAW:
    case CLOCK_BOOTTIME:
      return START_UPTIME;
    case CLOCK_PROCESS_CPUTIME_ID:
      return 0;
    default:
      return NEVER;
  }
}

Time deadlineAfter(Time duration) {
  if (duration <= 0 || duration == NEVER) return NEVER;
  return shared->now + duration;
}

Time deadlineAt(clockid_t clock, const struct timespec *value) {
  Time origin = originOf(clock), time = fromTimespec(value);
  return origin == NEVER || time == NEVER ? NEVER : time - origin;
}
