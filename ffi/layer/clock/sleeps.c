// The functions that sleep.
#include "clock.h"
#include <signal.h>
#include <threads.h>

// Returns 0 or the number of an error, as clock_nanosleep does.
static int sleepUntil(Time deadline, struct timespec *left) {
  SCOPED Wait wait = beginWait(deadline, true);
  int error;
  do error = REAL(clock_nanosleep)(CLOCK_MONOTONIC, 0, &wait.slice, NULL);
  while (error == 0 && keepWaiting(&wait));
  Time rest = deadline - shared->now;
  if (error && left) *left = toTimespec(rest > 0 ? rest : 0);
  return error;
}

int withErrno(int error) {
  if (error) errno = error;
  return error ? -1 : 0;
}

EXPORT int clock_nanosleep(
  clockid_t clock, int flags, const struct timespec *time, struct timespec *left
) {
  bool isAbsolute = flags & TIMER_ABSTIME;
  Time deadline = NEVER;
  if (IS_CLOCKED && isAbsolute) deadline = deadlineAt(clock, time);
  if (IS_CLOCKED && !isAbsolute) deadline = deadlineAfter(fromTimespec(time));
  if (deadline == NEVER) return REAL(clock_nanosleep)(clock, flags, time, left);
  return sleepUntil(deadline, isAbsolute ? NULL : left);
}

EXPORT int nanosleep(const struct timespec *duration, struct timespec *left) {
  Time deadline = IS_CLOCKED ? deadlineAfter(fromTimespec(duration)) : NEVER;
  if (deadline == NEVER) return REAL(nanosleep)(duration, left);
  return withErrno(sleepUntil(deadline, left));
}

EXPORT int thrd_sleep(const struct timespec *duration, struct timespec *left) {
  Time deadline = IS_CLOCKED ? deadlineAfter(fromTimespec(duration)) : NEVER;
  if (deadline == NEVER) return REAL(thrd_sleep)(duration, left);
  return sleepUntil(deadline, left) ? -1 : 0;
}

EXPORT int usleep(useconds_t duration) {
  Time deadline = IS_CLOCKED ? deadlineAfter(duration * MICROSECOND) : NEVER;
  if (deadline == NEVER) return REAL(usleep)(duration);
  return withErrno(sleepUntil(deadline, NULL));
}

EXPORT unsigned sleep(unsigned seconds) {
  Time deadline = IS_CLOCKED ? deadlineAfter(seconds * SECOND) : NEVER;
  if (deadline == NEVER) return REAL(sleep)(seconds);
  struct timespec left = {0};
  withErrno(sleepUntil(deadline, &left));
  return left.tv_sec;
}

EXPORT int sigtimedwait(
  const sigset_t *signals, siginfo_t *info, const struct timespec *timeout
) {
  Time deadline = IS_CLOCKED ? deadlineAfter(fromTimespec(timeout)) : NEVER;
  if (deadline == NEVER) return REAL(sigtimedwait)(signals, info, timeout);
  SCOPED Wait wait = beginWait(deadline, false);
  int signal;
  do signal = REAL(sigtimedwait)(signals, info, &wait.slice);
  while (signal < 0 && errno == EAGAIN && keepWaiting(&wait));
  return signal;
}
