// A library that is preloaded into a program, and gives it a time of its own.
//
// That time moves when a frame is presented. It also moves when every thread
// is blocked, and then jumps to the earliest deadline. How long any work takes
// therefore has no effect on what the program reads.
#pragma once
#define _GNU_SOURCE
// Fortified headers define some of the functions that this library replaces.
#undef _FORTIFY_SOURCE
#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#define EXPORT __attribute__((visibility("default")))

// Nanoseconds. The program's times count from its start.
typedef int64_t Time;
#define MICROSECOND INT64_C(1000)
#define MILLISECOND (1000 * MICROSECOND)
#define SECOND (1000 * MILLISECOND)
#define NEVER INT64_MAX

// A thread that is in a wait with a timeout.
typedef struct {
  _Atomic pid_t thread;
  _Atomic Time deadline;
  // The real time of its last sign of life. A killed thread leaves its entry.
  _Atomic Time seenAt;
} Waiter;

enum { MAX_PROCESSES = 256, MAX_WAITERS = 1024 };

// The file that all of the program's processes map.
typedef struct {
  // lib/programs/clock.ts reads and writes these, and knows their order.
  Time step;
  _Atomic Time now;
  // Waiting does not move the time beyond this.
  _Atomic Time horizon;
  // The last horizon at which the program had nothing left to do.
  _Atomic Time restedAt;
  // The X server, whose work counts as the program's.
  _Atomic int64_t server;
  // How many processes have loaded this library.
  _Atomic int64_t loads;
  // Set while a thread seems to spin, so that waiting for it is of no use.
  _Atomic int64_t isRestless;

  _Atomic Time lastPresent;
  // The real time at which the program's time last moved.
  _Atomic Time movedAt;
  _Atomic bool isPresenting;
  _Atomic unsigned waitsEnded;
  // No waiter from this index on has ever been used.
  _Atomic int waiterCount;
  _Atomic pid_t processes[MAX_PROCESSES];
  Waiter waiters[MAX_WAITERS];
} Clock;

// shared.c

// Null until the library has started, and in a process that finds no file.
extern Clock *shared;
void addProcess(pid_t process);
void *findNext(void *_Atomic *cache, const char *name);

// The function that the program would have called without this library.
#define REAL(name) \
  ({ \
    static void *_Atomic cache; \
    (__typeof__(&name))findNext(&cache, #name); \
  })

// callers.c

bool isProgram(void *address);
// Whether the caller of the current function lives in the program's time.
#define IS_CLOCKED (shared && isProgram(__builtin_return_address(0)))

// times.c

pid_t threadId(void);
Time realNow(void);
struct timespec toTimespec(Time time);
// NEVER for a value that is null, invalid or beyond any run.
Time fromTimespec(const struct timespec *value);
// What `clock` reads when the program starts, or NEVER if it stays real.
Time originOf(clockid_t clock);
// Each gives a time of the program, or NEVER if the call is to stay as it is.
Time deadlineAfter(Time duration);
Time deadlineAt(clockid_t clock, const struct timespec *value);

// readings.c

// This is gettimeofday. Its header forbids a null `result`, which Linux allows.
EXPORT int timeOfDay(struct timeval *result, void *zone) __asm__("gettimeofday");

// sleeps.c

// Turns 0 or the number of an error into 0, or -1 with errno.
int withErrno(int error);

// advance.c

// How long a busy thread may hold the time up before it counts as spinning.
#define PATIENCE (5 * SECOND)

// The start of a stretch in which the program's time stands still.
typedef struct {
  Time real, processor;
} Stall;

Stall beginStall(void);
// Whether a stall has lasted this long, not counting a wait for the processor.
bool hasLasted(Stall stall, Time duration);
Time roundUp(Time time);
void advanceTo(Time time);
// Whether this is a main thread or one that presents.
bool isLeader(void);

// idle.c

// Whether every thread of the program but this one is blocked.
bool isIdle(void);

// waiters.c

// Renews `waiter` if it is still this thread's, or else takes a free entry.
Waiter *enlist(Waiter *waiter, Time deadline);
void delist(Waiter *waiter);
// Null if no thread waits.
Waiter *earliestWaiter(void);
bool isWaiting(pid_t thread);

// wait.c

// A wait in the program's time, which is made of short real ones.
typedef struct {
  Time deadline;
  // A sleep waits for nothing but the time.
  bool isSleep;
  // How long the next real wait is to last.
  struct timespec slice;
  Waiter *waiter;
  Stall stall;
  Time pause;
  bool sawIdle;
} Wait;

Wait beginWait(Time deadline, bool isSleep);
// Follows a real wait that has timed out. False once the deadline has come.
bool keepWaiting(Wait *wait);
void endWait(Wait *wait);
// When the next real wait is to end, by the real `clock`.
struct timespec endOfSlice(const Wait *wait, clockid_t clock);

// Declares a wait that ends with its block.
#define SCOPED __attribute__((cleanup(endWait)))
