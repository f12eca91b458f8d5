// Waits in every way that the clock knows, and prints the milliseconds that each took in the program's time.
#define _GNU_SOURCE
#include <assert.h>
#include <errno.h>
#include <linux/futex.h>
#include <poll.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <sys/epoll.h>
#include <sys/select.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <sys/timeb.h>
#include <sys/timerfd.h>
#include <sys/times.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

__attribute__((weak)) bool vkgoldBeginPresent(void);
__attribute__((weak)) void vkgoldEndPresent(bool wasShown);

static const struct timespec SECOND = {1, 0};
static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t condition = PTHREAD_COND_INITIALIZER;
static bool isSignalled;
static atomic_int ticks;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static struct timespec *inASecond(clockid_t clock) {
  static struct timespec time;
  clock_gettime(clock, &time);
  time.tv_sec++;
  return &time;
}

static void present(int count) {
  while (count--) {
    vkgoldBeginPresent();
    vkgoldEndPresent(true);
  }
}

static pthread_t start(void *(*work)(void *)) {
  pthread_t thread;
  assert(pthread_create(&thread, NULL, work, NULL) == 0);
  return thread;
}

static void *signalLater(void *unused) {
  usleep(300000);
  pthread_mutex_lock(&mutex);
  isSignalled = true;
  pthread_mutex_unlock(&mutex);
  pthread_cond_signal(&condition);
  return unused;
}

static void *work(void *unused) {
  for (volatile long i = 0; i < 5000000; i++) continue;
  ticks = -1;
  return unused;
}

static void *tick(void *unused) {
  while (ticks < 33) {
    usleep(7000);
    ticks++;
  }
  return unused;
}

#define TIME(name, ...) \
  do { \
    double began = now(); \
    __VA_ARGS__; \
    printf("%s %.0f\n", name, now() - began); \
    fflush(stdout); \
  } while (0)

int main(void) {
  struct timeval day;
  gettimeofday(&day, NULL);
  printf("time %ld\ngettimeofday %ld\n", (long)time(NULL), (long)day.tv_sec);
  syscall(SYS_gettimeofday, &day, NULL);
  struct timeb old;
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
  ftime(&old);
  printf("SYS_gettimeofday %ld\nftime %ld\n", (long)day.tv_sec, (long)old.time);
  printf("times %ld\n", times(&(struct tms){0}) / sysconf(_SC_CLK_TCK));
  double first = now();
  assert(now() > first);

  TIME("sleep", sleep(100));
  TIME("usleep", usleep(250000));
  TIME("nanosleep", nanosleep(&SECOND, NULL));
  TIME("clock_nanosleep", clock_nanosleep(CLOCK_REALTIME, TIMER_ABSTIME, inASecond(CLOCK_REALTIME), NULL));
  TIME("SYS_nanosleep", syscall(SYS_nanosleep, &SECOND, NULL));
  TIME("SYS_clock_nanosleep", syscall(SYS_clock_nanosleep, CLOCK_MONOTONIC, TIMER_ABSTIME, inASecond(CLOCK_MONOTONIC), NULL));
  sigset_t none;
  sigemptyset(&none);
  TIME("sigtimedwait", assert(sigtimedwait(&none, NULL, &SECOND) < 0 && errno == EAGAIN));
  TIME("spin", for (double end = now() + 20; now() < end;) continue);

  int ends[2];
  assert(pipe(ends) == 0);
  struct pollfd file = {.fd = ends[0], .events = POLLIN};
  TIME("poll", assert(poll(&file, 1, 1000) == 0));
  TIME("ppoll", assert(ppoll(&file, 1, &SECOND, NULL) == 0));
  int epoll = epoll_create1(0);
  struct epoll_event event = {.events = EPOLLIN};
  epoll_ctl(epoll, EPOLL_CTL_ADD, ends[0], &event);
  TIME("epoll_wait", assert(epoll_wait(epoll, &event, 1, 1000) == 0));

  // The child's sleep ends first, so its byte ends the parent's wait.
  if (fork() == 0) {
    usleep(400000);
    _exit(write(ends[1], "x", 1) != 1);
  }
  fd_set files;
  FD_ZERO(&files);
  FD_SET(ends[0], &files);
  struct timeval left = {1, 0};
  TIME("select", assert(select(ends[0] + 1, &files, NULL, NULL, &left) == 1));
  printf("left %.0f\n", left.tv_usec / 1e3);
  wait(NULL);

  sem_t semaphore;
  sem_init(&semaphore, 0, 0);
  TIME("sem_timedwait", assert(sem_timedwait(&semaphore, inASecond(CLOCK_REALTIME)) < 0 && errno == ETIMEDOUT));
  int word = 0;
  TIME("futex", syscall(SYS_futex, &word, FUTEX_WAIT_PRIVATE, 0, &SECOND));
  TIME("futex_bitset", syscall(SYS_futex, &word, FUTEX_WAIT_BITSET_PRIVATE, 0, inASecond(CLOCK_MONOTONIC), NULL, ~0));

  pthread_mutex_lock(&mutex);
  TIME("cond_timeout", assert(pthread_cond_timedwait(&condition, &mutex, inASecond(CLOCK_REALTIME)) == ETIMEDOUT));
  pthread_t thread = start(signalLater);
  TIME("cond_signal", assert(pthread_cond_clockwait(&condition, &mutex, CLOCK_MONOTONIC, inASecond(CLOCK_MONOTONIC)) == 0));
  assert(isSignalled);
  pthread_mutex_unlock(&mutex);
  pthread_join(thread, NULL);

  // Only the other thread has a deadline here.
  TIME("join", pthread_join(start(signalLater), NULL));
  // Work takes no time, however long it really lasts.
  TIME("work", thread = start(work); do usleep(2000); while (ticks == 0));
  pthread_join(thread, NULL);

  int timer = timerfd_create(CLOCK_MONOTONIC, 0);
  uint64_t count;
  timerfd_settime(timer, 0, &(struct itimerspec){.it_value = SECOND, .it_interval = {0, 500000000}}, NULL);
  TIME("timerfd", assert(read(timer, &count, 8) == 8 && read(timer, &count, 8) == 8));
  usleep(1700000);
  assert(read(timer, &count, 8) == 8);
  printf("expirations %d\n", (int)count);
  close(timer);

  ticks = 0;
  thread = start(tick);
  TIME("presents", present(10));
  printf("ticks %d\n", ticks);
  pthread_join(thread, NULL);
}
