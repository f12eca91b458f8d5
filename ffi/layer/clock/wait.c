// Decides when a wait with a timeout ends. Between short real waits, the thread
// with the earliest deadline looks whether the program is idle, and if it is,
// moves the time there.
#include "clock.h"

#define SHORTEST_SLICE (20 * MICROSECOND)
#define LONGEST_SLICE (20 * MILLISECOND)
// The longest time between two looks of the earliest waiter.
#define LONGEST_PAUSE (2 * MILLISECOND)
// What a thread waits for may come from outside the program, as from D-Bus. It
// gets this fraction of its timeout in real time to do so.
#define GRACE_DIVISOR 50

static Time lesser(Time a, Time b) {
  return a < b ? a : b;
}

static Time greater(Time a, Time b) {
  return a > b ? a : b;
}

static bool isFirst(const Wait *wait) {
  return !shared->isPresenting && earliestWaiter() == wait->waiter;
}

// Distant deadlines get long slices, so that their threads seldom seem busy.
static void planSlice(Wait *wait) {
  Time left = wait->deadline - shared->now;
  Time slice = lesser(greater(left / 8, 200 * MICROSECOND), LONGEST_SLICE);
  if (isFirst(wait)) {
    slice = wait->pause;
    wait->pause = lesser(2 * slice, LONGEST_PAUSE);
  }
  wait->slice = toTimespec(left <= 0 || wait->sawIdle ? 0 : slice);
}

Wait beginWait(Time deadline, bool isSleep) {
  Wait wait = {
    .deadline = deadline > shared->now ? roundUp(deadline) : deadline,
    .isSleep = isSleep,
    .stall = beginStall(),
    .pause = SHORTEST_SLICE,
  };
  wait.waiter = enlist(NULL, wait.deadline);
  planSlice(&wait);
  return wait;
}

// How long the time may stand still while a thread is busy.
// Other threads wait longer, since their timers fire during any long load.
static Time patience(void) {
  if (!isLeader()) return 4 * PATIENCE;
  return shared->isRestless ? 0 : PATIENCE;
}

static bool isHeldAt(Time goal) {
  return shared->isPresenting || shared->restedAt == goal;
}

// Whether the time may move on to `goal`.
static bool mayAdvance(Wait *wait, Time goal) {
  bool sawIdle = wait->sawIdle;
  wait->sawIdle = false;
  if (isHeldAt(goal)) return false;
  if (sawIdle && isFirst(wait)) {
    shared->isRestless = false;
    return true;
  }

  Time left = greater(goal - shared->now, 0);
  Time waited = realNow() - wait->stall.real;
  if (waited > left && hasLasted(wait->stall, patience())) {
    shared->isRestless = true;
    return true;
  }
  Time grace = wait->isSleep && isLeader() ? 0 : left / GRACE_DIVISOR;
  // One more slice follows, in case this thread's own event came meanwhile.
  wait->sawIdle = waited >= grace && isFirst(wait) && isIdle();
  return false;
}

bool keepWaiting(Wait *wait) {
  if (shared->now >= wait->deadline) return false;
  int error = errno;
  Time goal = lesser(wait->deadline, shared->horizon);
  // While vkgold holds the program, no thread is to blame for the delay.
  bool wasStopped = wait->waiter && !isWaiting(threadId());
  bool hasMoved = shared->movedAt > wait->stall.real;
  if (wasStopped || isHeldAt(goal) || hasMoved) wait->stall = beginStall();
  wait->waiter = enlist(wait->waiter, wait->deadline);
  if (mayAdvance(wait, goal)) {
    advanceTo(goal);
    if (goal < wait->deadline) shared->restedAt = goal;
  }
  planSlice(wait);
  errno = error;
  return shared->now < wait->deadline;
}

void endWait(Wait *wait) {
  delist(wait->waiter);
}

struct timespec endOfSlice(const Wait *wait, clockid_t clock) {
  struct timespec now;
  REAL(clock_gettime)(clock, &now);
  return toTimespec(fromTimespec(&now) + fromTimespec(&wait->slice));
}
