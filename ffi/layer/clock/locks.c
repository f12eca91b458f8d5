// The functions that wait for a lock, a semaphore or a thread until a deadline.
// The kernel would take that deadline for a real time.
#include "clock.h"
#include <mqueue.h>
#include <semaphore.h>
#include <threads.h>

// The body of such a function. `call` waits until `end`, and `timedOut` tells
// from its `result` whether that time has come.
#define RETURN_BY(clock, time, call, timedOut) \
  Time deadline = IS_CLOCKED ? deadlineAt(clock, time) : NEVER; \
  const struct timespec *end = time; \
  if (deadline == NEVER) return call; \
  SCOPED Wait wait = beginWait(deadline, false); \
  for (;;) { \
    struct timespec sliceEnd = endOfSlice(&wait, clock); \
    end = &sliceEnd; \
    long result = call; \
    if (!(timedOut) || !keepWaiting(&wait)) return result; \
  }

#define IN_RESULT (result == ETIMEDOUT)
#define IN_ERRNO (result < 0 && errno == ETIMEDOUT)

// A lock has one function for the time of day, and one that is given a clock.
#define LOCK(Type, timed, clocked, timedOut) \
  EXPORT int timed(Type *lock, const struct timespec *time) { \
    RETURN_BY(CLOCK_REALTIME, time, REAL(timed)(lock, end), timedOut) \
  } \
  EXPORT int clocked(Type *lock, clockid_t clock, const struct timespec *time) { \
    RETURN_BY(clock, time, REAL(clocked)(lock, clock, end), timedOut) \
  }

LOCK(sem_t, sem_timedwait, sem_clockwait, IN_ERRNO)
LOCK(pthread_mutex_t, pthread_mutex_timedlock, pthread_mutex_clocklock, IN_RESULT)
LOCK(pthread_rwlock_t, pthread_rwlock_timedrdlock, pthread_rwlock_clockrdlock, IN_RESULT)
LOCK(pthread_rwlock_t, pthread_rwlock_timedwrlock, pthread_rwlock_clockwrlock, IN_RESULT)

EXPORT int mtx_timedlock(mtx_t *lock, const struct timespec *time) {
  RETURN_BY(
    CLOCK_REALTIME, time, REAL(mtx_timedlock)(lock, end),
    result == thrd_timedout
  )
}

EXPORT int pthread_timedjoin_np(
  pthread_t thread, void **value, const struct timespec *time
) {
  RETURN_BY(
    CLOCK_REALTIME, time, REAL(pthread_timedjoin_np)(thread, value, end),
    IN_RESULT
  )
}

EXPORT int pthread_clockjoin_np(
  pthread_t thread, void **value, clockid_t clock, const struct timespec *time
) {
  RETURN_BY(
    clock, time, REAL(pthread_clockjoin_np)(thread, value, clock, end),
    IN_RESULT
  )
}

EXPORT int mq_timedsend(
  mqd_t queue, const char *message, size_t size, unsigned priority,
  const struct timespec *time
) {
  RETURN_BY(
    CLOCK_REALTIME, time,
    REAL(mq_timedsend)(queue, message, size, priority, end), IN_ERRNO
  )
}

EXPORT ssize_t mq_timedreceive(
  mqd_t queue, char *message, size_t size, unsigned *priority,
  const struct timespec *time
) {
  RETURN_BY(
    CLOCK_REALTIME, time,
    REAL(mq_timedreceive)(queue, message, size, priority, end), IN_ERRNO
  )
}
