/** The sources of the library that gives a program a time of its own; see clock.h. @module */
import advance from "./advance.c" with { type: "text" };
import callers from "./callers.c" with { type: "text" };
import header from "./clock.h" with { type: "text" };
import conditions from "./conditions.c" with { type: "text" };
import idle from "./idle.c" with { type: "text" };
import locks from "./locks.c" with { type: "text" };
import polls from "./polls.c" with { type: "text" };
import readings from "./readings.c" with { type: "text" };
import shared from "./shared.c" with { type: "text" };
import sleeps from "./sleeps.c" with { type: "text" };
import syscalls from "./syscalls.c" with { type: "text" };
import timers from "./timers.c" with { type: "text" };
import times from "./times.c" with { type: "text" };
import wait from "./wait.c" with { type: "text" };
import waiters from "./waiters.c" with { type: "text" };

export const CLOCK_SOURCES: Record<string, string> = {
  "advance.c": advance,
  "callers.c": callers,
  "clock.h": header,
  "conditions.c": conditions,
  "idle.c": idle,
  "locks.c": locks,
  "polls.c": polls,
  "readings.c": readings,
  "shared.c": shared,
  "sleeps.c": sleeps,
  "syscalls.c": syscalls,
  "timers.c": timers,
  "times.c": times,
  "wait.c": wait,
  "waiters.c": waiters,
};
