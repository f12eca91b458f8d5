// The table of threads that wait for a time, in all of the program's processes.
#include "clock.h"

// A waiter renews its entry after each slice, which is much shorter than this.
#define LEASE (500 * MILLISECOND)

static bool isLive(Waiter *waiter, Time now) {
  return waiter->thread != 0 && now - waiter->seenAt < LEASE;
}

static Waiter *takeEntry(pid_t thread, Time now) {
  for (int i = 0; i < MAX_WAITERS; i++) {
    Waiter *waiter = &shared->waiters[i];
    Time seenAt = waiter->seenAt;
    if (now - seenAt < LEASE) continue;
    if (!atomic_compare_exchange_strong(&waiter->seenAt, &seenAt, now)) continue;
    waiter->deadline = NEVER;
    waiter->thread = thread;
    int count = shared->waiterCount;
    while (count <= i) {
      atomic_compare_exchange_weak(&shared->waiterCount, &count, i + 1);
    }
    return waiter;
  }
  return NULL;
}

Waiter *enlist(Waiter *waiter, Time deadline) {
  pid_t thread = threadId();
  Time now = realNow();
  if (!waiter || waiter->thread != thread) waiter = takeEntry(thread, now);
  if (!waiter) return NULL;
  waiter->seenAt = now;
  waiter->deadline = deadline;
  return waiter;
}

void delist(Waiter *waiter) {
  shared->waitsEnded++;
  if (!waiter || waiter->thread != threadId()) return;
  waiter->thread = 0;
  waiter->seenAt = 0;
}

Waiter *earliestWaiter(void) {
  Time now = realNow(), earliest = NEVER;
  Waiter *first = NULL;
  for (int i = 0; i < shared->waiterCount; i++) {
    Waiter *waiter = &shared->waiters[i];
    Time deadline = waiter->deadline;
    if (!isLive(waiter, now) || deadline >= earliest) continue;
    first = waiter;
    earliest = deadline;
  }
  return first;
}

bool isWaiting(pid_t thread) {
  Time now = realNow();
  for (int i = 0; i < shared->waiterCount; i++) {
    Waiter *waiter = &shared->waiters[i];
    if (waiter->thread == thread && isLive(waiter, now)) return true;
  }
  return false;
}
