// Calls that go through `syscall`. That is how std::future, GLib and Rust wait.
#include "clock.h"
#include <linux/futex.h>
#include <stdarg.h>

enum { ADDRESS, OPERATION, VALUE, TIMEOUT, ADDRESS_2, MASK, ARGUMENT_COUNT };

static long waitOnFutex(const long *given, Time deadline, unsigned mask) {
  long operation = FUTEX_WAIT_BITSET | (given[OPERATION] & FUTEX_PRIVATE_FLAG);
  SCOPED Wait wait = beginWait(deadline, false);
  for (;;) {
    struct timespec end = endOfSlice(&wait, CLOCK_MONOTONIC);
    long result = REAL(syscall)(
      SYS_futex, given[ADDRESS], operation, given[VALUE], &end, NULL, mask
    );
    if (result == 0 || errno != ETIMEDOUT || !keepWaiting(&wait)) return result;
  }
}

static Time deadlineOfFutex(const long *given) {
  const struct timespec *timeout = (const struct timespec *)given[TIMEOUT];
  bool isTimeOfDay = given[OPERATION] & FUTEX_CLOCK_REALTIME;
  switch ((int)given[OPERATION] & FUTEX_CMD_MASK) {
    case FUTEX_WAIT:
      return deadlineAfter(fromTimespec(timeout));
    case FUTEX_WAIT_BITSET:
      return deadlineAt(isTimeOfDay ? CLOCK_REALTIME : CLOCK_MONOTONIC, timeout);
    default:
      return NEVER;
  }
}

// Makes the call through the function of its name, if this library has one.
static bool callByName(long number, const long *given, long *result) {
  void *first = (void *)given[0], *second = (void *)given[1];
  switch (number) {
    case SYS_clock_gettime:
      *result = clock_gettime(given[0], second);
      return true;
    case SYS_gettimeofday:
      *result = timeOfDay(first, second);
      return true;
#ifdef SYS_time
    case SYS_time:
      *result = time(first);
      return true;
#endif
    case SYS_nanosleep:
      *result = nanosleep(first, second);
      return true;
    case SYS_clock_nanosleep:
      *result = withErrno(
        clock_nanosleep(given[0], given[1], (void *)given[2], (void *)given[3])
      );
      return true;
    default:
      return false;
  }
}

// Like the C library's, it reads six arguments however many were given.
__attribute__((no_sanitize("address")))
EXPORT long syscall(long number, ...) {
  long given[ARGUMENT_COUNT];
  va_list list;
  va_start(list, number);
  for (int i = 0; i < ARGUMENT_COUNT; i++) given[i] = va_arg(list, long);
  va_end(list);

  bool isClocked = IS_CLOCKED;
  long result;
  if (isClocked && callByName(number, given, &result)) return result;
  bool isFutex = isClocked && number == SYS_futex;
  Time deadline = isFutex ? deadlineOfFutex(given) : NEVER;
  if (deadline != NEVER) {
    bool hasMask = ((int)given[OPERATION] & FUTEX_CMD_MASK) == FUTEX_WAIT_BITSET;
    unsigned mask = hasMask ? given[MASK] : FUTEX_BITSET_MATCH_ANY;
    return waitOnFutex(given, deadline, mask);
  }
  return REAL(syscall)(
    number, given[0], given[1], given[2], given[3], given[4], given[5]
  );
}
