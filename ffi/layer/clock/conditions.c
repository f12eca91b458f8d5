// Timed waits on condition variables. A real wait in slices would miss a signal
// that comes between two of them, so these wait on a flag that signals set.
#include "clock.h"
#include <linux/futex.h>
#include <threads.h>

// Bits of `__wrefs`, where glibc keeps a condition's attributes.
enum { IS_PROCESS_SHARED = 1, IS_MONOTONIC = 2 };
enum { MAX_LISTENERS = 256 };

typedef struct {
  void *_Atomic condition;
  _Atomic int isSignalled;
  pthread_mutex_t *mutex;
} Listener;

static Listener listeners[MAX_LISTENERS];
static _Atomic int listenerCount;

static unsigned attributesOf(pthread_cond_t *condition) {
  return __atomic_load_n(&condition->__data.__wrefs, __ATOMIC_RELAXED);
}

static Listener *listenTo(void *condition, pthread_mutex_t *mutex) {
  for (Listener *each = listeners; each < listeners + MAX_LISTENERS; each++) {
    void *none = NULL;
    if (!atomic_compare_exchange_strong(&each->condition, &none, condition)) continue;
    each->isSignalled = false;
    each->mutex = mutex;
    listenerCount++;
    return each;
  }
  return NULL;
}

// A thread that is cancelled also has to get its mutex back.
static void stopListening(void *argument) {
  Listener *listener = argument;
  pthread_mutex_t *mutex = listener->mutex;
  listenerCount--;
  listener->condition = NULL;
  pthread_mutex_lock(mutex);
}

// A signal wakes them all, which the standard allows.
static void wakeListeners(void *condition) {
  if (listenerCount == 0) return;
  for (Listener *each = listeners; each < listeners + MAX_LISTENERS; each++) {
    if (each->condition != condition) continue;
    each->isSignalled = true;
    REAL(syscall)(SYS_futex, &each->isSignalled, FUTEX_WAKE_PRIVATE, 1);
  }
}

static int awaitSignal(Listener *listener, Time deadline) {
  int error = errno;
  _Atomic int *flag = &listener->isSignalled;
  SCOPED Wait wait = beginWait(deadline, false);
  do {
    pthread_testcancel();
    REAL(syscall)(SYS_futex, flag, FUTEX_WAIT_PRIVATE, false, &wait.slice);
  } while (!*flag && keepWaiting(&wait));
  errno = error;
  return *flag ? 0 : ETIMEDOUT;
}

// Signals of another process set no flag. One real slice, which is reported as
// a spurious wake-up, makes the caller look at its own state instead.
static int waitOneSlice(
  pthread_cond_t *condition, pthread_mutex_t *mutex, Time deadline
) {
  Time slice = MILLISECOND;
  struct timespec end = toTimespec(realNow() + slice);
  int error = REAL(pthread_cond_clockwait)(condition, mutex, CLOCK_MONOTONIC, &end);
  if (error != ETIMEDOUT) return error;
  pthread_mutex_unlock(mutex);
  Time left = deadline - shared->now;
  if (left > 0) usleep((left < slice ? left : slice) / MICROSECOND + 1);
  pthread_mutex_lock(mutex);
  return left > 0 ? 0 : ETIMEDOUT;
}

static int waitUnlocked(Listener *listener, Time deadline) {
  int result;
  pthread_mutex_unlock(listener->mutex);
  pthread_cleanup_push(stopListening, listener);
  result = awaitSignal(listener, deadline);
  pthread_cleanup_pop(true);
  return result;
}

static int waitUntil(
  pthread_cond_t *condition, pthread_mutex_t *mutex, Time deadline
) {
  bool isPrivate = !(attributesOf(condition) & IS_PROCESS_SHARED);
  Listener *listener = isPrivate ? listenTo(condition, mutex) : NULL;
  if (listener) return waitUnlocked(listener, deadline);
  return waitOneSlice(condition, mutex, deadline);
}

EXPORT int pthread_cond_clockwait(
  pthread_cond_t *condition, pthread_mutex_t *mutex, clockid_t clock,
  const struct timespec *time
) {
  Time deadline = IS_CLOCKED ? deadlineAt(clock, time) : NEVER;
  if (deadline != NEVER) return waitUntil(condition, mutex, deadline);
  return REAL(pthread_cond_clockwait)(condition, mutex, clock, time);
}

EXPORT int pthread_cond_timedwait(
  pthread_cond_t *condition, pthread_mutex_t *mutex, const struct timespec *time
) {
  bool isMonotonic = attributesOf(condition) & IS_MONOTONIC;
  clockid_t clock = isMonotonic ? CLOCK_MONOTONIC : CLOCK_REALTIME;
  Time deadline = IS_CLOCKED ? deadlineAt(clock, time) : NEVER;
  if (deadline != NEVER) return waitUntil(condition, mutex, deadline);
  return REAL(pthread_cond_timedwait)(condition, mutex, time);
}

EXPORT int pthread_cond_signal(pthread_cond_t *condition) {
  wakeListeners(condition);
  return REAL(pthread_cond_signal)(condition);
}

EXPORT int pthread_cond_broadcast(pthread_cond_t *condition) {
  wakeListeners(condition);
  return REAL(pthread_cond_broadcast)(condition);
}

// In glibc, the types of C11 are those of POSIX under other names.
EXPORT int cnd_timedwait(
  cnd_t *condition, mtx_t *mutex, const struct timespec *time
) {
  Time deadline = IS_CLOCKED ? deadlineAt(CLOCK_REALTIME, time) : NEVER;
  if (deadline == NEVER) return REAL(cnd_timedwait)(condition, mutex, time);
  int error = waitUntil((void *)condition, (void *)mutex, deadline);
  return error ? thrd_timedout : thrd_success;
}

EXPORT int cnd_signal(cnd_t *condition) {
  wakeListeners(condition);
  return REAL(cnd_signal)(condition);
}

EXPORT int cnd_broadcast(cnd_t *condition) {
  wakeListeners(condition);
  return REAL(cnd_broadcast)(condition);
}
