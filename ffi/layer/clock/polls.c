// The functions that wait for files, on which event loops are built.
#include "clock.h"
#include <poll.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/select.h>

#define AFTER(duration) (IS_CLOCKED ? deadlineAfter(duration) : NEVER)

static int pollUntil(
  struct pollfd *files, nfds_t count, Time deadline, const sigset_t *mask
) {
  SCOPED Wait wait = beginWait(deadline, count == 0);
  int ready;
  do ready = REAL(ppoll)(files, count, &wait.slice, mask);
  while (ready == 0 && keepWaiting(&wait));
  return ready;
}

EXPORT int poll(struct pollfd *files, nfds_t count, int timeout) {
  Time deadline = AFTER(timeout * MILLISECOND);
  if (deadline == NEVER) return REAL(poll)(files, count, timeout);
  return pollUntil(files, count, deadline, NULL);
}

EXPORT int ppoll(
  struct pollfd *files, nfds_t count, const struct timespec *timeout,
  const sigset_t *mask
) {
  Time deadline = AFTER(fromTimespec(timeout));
  if (deadline == NEVER) return REAL(ppoll)(files, count, timeout, mask);
  return pollUntil(files, count, deadline, mask);
}

// Code that is built with _FORTIFY_SOURCE calls these two instead.
EXPORT int __poll_chk(
  struct pollfd *files, nfds_t count, int timeout, size_t size
) {
  Time deadline = size / sizeof *files < count ? NEVER : AFTER(timeout * MILLISECOND);
  if (deadline == NEVER) return REAL(__poll_chk)(files, count, timeout, size);
  return pollUntil(files, count, deadline, NULL);
}

EXPORT int __ppoll_chk(
  struct pollfd *files, nfds_t count, const struct timespec *timeout,
  const sigset_t *mask, size_t size
) {
  Time deadline = size / sizeof *files < count ? NEVER : AFTER(fromTimespec(timeout));
  if (deadline != NEVER) return pollUntil(files, count, deadline, mask);
  return REAL(__ppoll_chk)(files, count, timeout, mask, size);
}

static int selectUntil(
  int count, fd_set *sets[3], Time deadline, const sigset_t *mask
) {
  // A slice that times out empties the sets, which may be of any length.
  size_t size = (count + NFDBITS - 1) / NFDBITS * sizeof(fd_mask);
  char asked[3][size + 1];
  for (int i = 0; i < 3; i++) {
    if (sets[i]) memcpy(asked[i], sets[i], size);
  }
  SCOPED Wait wait = beginWait(deadline, count == 0);
  for (;;) {
    int ready = REAL(pselect)(count, sets[0], sets[1], sets[2], &wait.slice, mask);
    if (ready != 0 || !keepWaiting(&wait)) return ready;
    for (int i = 0; i < 3; i++) {
      if (sets[i]) memcpy(sets[i], asked[i], size);
    }
  }
}

EXPORT int select(
  int count, fd_set *reads, fd_set *writes, fd_set *errors,
  struct timeval *timeout
) {
  struct timespec duration = {0};
  if (timeout) {
    duration.tv_sec = timeout->tv_sec + timeout->tv_usec / 1000000;
    duration.tv_nsec = timeout->tv_usec % 1000000 * MICROSECOND;
  }
  Time deadline = count < 0 ? NEVER : AFTER(fromTimespec(&duration));
  if (deadline == NEVER) return REAL(select)(count, reads, writes, errors, timeout);
  int ready = selectUntil(count, (fd_set *[]){reads, writes, errors}, deadline, NULL);
  // Linux tells the caller how much of its timeout is left.
  Time left = deadline - shared->now;
  duration = toTimespec(left > 0 ? left : 0);
  *timeout = (struct timeval){duration.tv_sec, duration.tv_nsec / MICROSECOND};
  return ready;
}

EXPORT int pselect(
  int count, fd_set *reads, fd_set *writes, fd_set *errors,
  const struct timespec *timeout, const sigset_t *mask
) {
  Time deadline = count < 0 ? NEVER : AFTER(fromTimespec(timeout));
  if (deadline == NEVER) {
    return REAL(pselect)(count, reads, writes, errors, timeout, mask);
  }
  return selectUntil(count, (fd_set *[]){reads, writes, errors}, deadline, mask);
}

// Slices are shorter than epoll's milliseconds, so they poll its own file.
static int epollUntil(
  int epoll, struct epoll_event *events, int count, Time deadline,
  const sigset_t *mask
) {
  SCOPED Wait wait = beginWait(deadline, false);
  struct pollfd file = {.fd = epoll, .events = POLLIN};
  for (;;) {
    int ready = REAL(epoll_pwait)(epoll, events, count, 0, mask);
    if (ready != 0) return ready;
    ready = REAL(ppoll)(&file, 1, &wait.slice, mask);
    if (ready < 0 || (ready == 0 && !keepWaiting(&wait))) return ready;
  }
}

EXPORT int epoll_wait(
  int epoll, struct epoll_event *events, int count, int timeout
) {
  Time deadline = AFTER(timeout * MILLISECOND);
  if (deadline == NEVER) return REAL(epoll_wait)(epoll, events, count, timeout);
  return epollUntil(epoll, events, count, deadline, NULL);
}

EXPORT int epoll_pwait(
  int epoll, struct epoll_event *events, int count, int timeout,
  const sigset_t *mask
) {
  Time deadline = AFTER(timeout * MILLISECOND);
  if (deadline != NEVER) return epollUntil(epoll, events, count, deadline, mask);
  return REAL(epoll_pwait)(epoll, events, count, timeout, mask);
}

EXPORT int epoll_pwait2(
  int epoll, struct epoll_event *events, int count,
  const struct timespec *timeout, const sigset_t *mask
) {
  Time deadline = AFTER(fromTimespec(timeout));
  if (deadline != NEVER) return epollUntil(epoll, events, count, deadline, mask);
  return REAL(epoll_pwait2)(epoll, events, count, timeout, mask);
}
