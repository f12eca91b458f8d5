// Moves the time on, and lets the layer do so at each present.
#include "clock.h"

// Readings leave a few nanoseconds that differ from run to run. Rounding each
// deadline up to this keeps them from adding up.
#define GRAIN (10 * MICROSECOND)
#define LONGEST_PAUSE (2 * MILLISECOND)
// How many times longer work may take on a machine that is busy with more.
#define LARGEST_SLOWDOWN 4

static _Thread_local bool hasPresented;

bool isLeader(void) {
  return hasPresented || threadId() == getpid();
}

Time roundUp(Time time) {
  return (time / GRAIN + 1) * GRAIN;
}

void advanceTo(Time time) {
  Time now = shared->now;
  while (now < time) {
    if (atomic_compare_exchange_weak(&shared->now, &now, time)) break;
  }
  shared->movedAt = realNow();
}

Stall beginStall(void) {
  struct timespec used;
  REAL(clock_gettime)(CLOCK_PROCESS_CPUTIME_ID, &used);
  return (Stall){realNow(), fromTimespec(&used)};
}

bool hasLasted(Stall stall, Time duration) {
  Time real = realNow() - stall.real;
  if (real <= duration) return false;
  // The busy thread may be in another process, whose work is not counted here.
  if (real > LARGEST_SLOWDOWN * duration) return true;
  return beginStall().processor - stall.processor > duration;
}

// Lets the other threads finish what they have to do at this instant.
static void settle(void) {
  Stall stall = beginStall();
  Time pause = 20 * MICROSECOND;
  while (!isIdle()) {
    if (hasLasted(stall, PATIENCE)) shared->isRestless = true;
    if (shared->isRestless) return;
    struct timespec duration = toTimespec(pause);
    REAL(nanosleep)(&duration, NULL);
    if (pause < LONGEST_PAUSE) pause *= 2;
  }
  shared->isRestless = false;
}

static Time timeOfNextFrame(void) {
  Time now = roundUp(shared->now), last = shared->lastPresent;
  Time next = (last ? last : now) + shared->step;
  // A program that has slept for longer than a step sets its own pace.
  return next > now ? next : now;
}

// Stops at each deadline on the way, so that timers fire in their order.
static void step(void) {
  settle();
  Time end = timeOfNextFrame();
  while (!shared->isRestless) {
    Waiter *first = earliestWaiter();
    Time deadline = first ? first->deadline : NEVER;
    if (deadline > end) break;
    advanceTo(deadline);
    settle();
  }
  advanceTo(end);
  shared->lastPresent = end;
}

// No wait moves the time until the present ends. False if there is no clock.
EXPORT bool vkgoldBeginPresent(void) {
  if (!shared) return false;
  hasPresented = true;
  shared->isPresenting = true;
  return true;
}

EXPORT void vkgoldEndPresent(bool wasShown) {
  if (wasShown) step();
  shared->isPresenting = false;
}
