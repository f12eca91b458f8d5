// The library that gives a program a time of its own, without Vulkan.
import assert from "node:assert/strict";
import { join } from "node:path";
import { installClock, LIBRARIES } from "../../../ffi/layer/mod.ts";
import { Clock } from "../../../lib/programs/clock.ts";
import { succeed, tempFolder } from "../../support/mod.ts";

const TIMELINE = join(import.meta.dirname, "timeline.c");
const START = Date.UTC(2030, 0, 1, 12) / 1000;

/** In milliseconds, at 50 frames a second. */
const EXPECTED = {
  time: START,
  gettimeofday: START,
  SYS_gettimeofday: START,
  ftime: START,
  times: 100,
  sleep: 100_000,
  usleep: 250,
  nanosleep: 1000,
  clock_nanosleep: 1000,
  SYS_nanosleep: 1000,
  SYS_clock_nanosleep: 1000,
  sigtimedwait: 1000,
  spin: 20,
  poll: 1000,
  ppoll: 1000,
  epoll_wait: 1000,
  select: 400,
  left: 600,
  sem_timedwait: 1000,
  futex: 1000,
  futex_bitset: 1000,
  cond_timeout: 1000,
  cond_signal: 300,
  join: 300,
  work: 2,
  timerfd: 1500,
  expirations: Math.floor(1700 / 500),
  presents: 200,
  ticks: Math.floor(200 / 7),
};

const parse = (out) =>
  Object.fromEntries(out.trim().split("\n").map((line) => [line.split(" ")[0], +line.split(" ")[1]]));

/** Writes a library's sources into `folder`, and gives its C files. */
function writeSources(folder, { sources }) {
  return Object.entries(sources).map(([name, text]) => folder.write(name, text)).filter((file) => file.endsWith(".c"));
}

Deno.test("every kind of wait passes in the program's time", async () => {
  using folder = tempFolder();
  await succeed("cc", [TIMELINE, "-pthread", "-o", folder.at("timeline")]);
  const env = { LD_PRELOAD: await installClock(folder.path), VKGOLD_CLOCK: new Clock(folder.path, 50).file };
  assert.deepEqual(parse(await succeed(folder.at("timeline"), [], { env })), EXPECTED);
});

Deno.test("our C compiles without a warning", async () => {
  for (const library of Object.values(LIBRARIES)) {
    using folder = tempFolder();
    // Vulkan's structures are meant to be left partly zero.
    const flags = ["-fsyntax-only", "-Wall", "-Wextra", "-Wno-missing-field-initializers", "-Werror"];
    await succeed("cc", [...flags, ...writeSources(folder, library)]);
  }
});

for (const sanitizer of Deno.env.get("VKGOLD_SANITIZERS")?.split(",") ?? []) {
  Deno.test(`the clock is clean under the ${sanitizer} sanitizer`, async () => {
    using folder = tempFolder();
    const sources = [TIMELINE, ...writeSources(folder, LIBRARIES.clock)];
    await succeed("cc", [`-fsanitize=${sanitizer}`, "-g", "-O1", "-pthread", ...sources, "-o", folder.at("timeline")]);
    const env = { VKGOLD_CLOCK: new Clock(folder.path, 50).file };
    // ThreadSanitizer needs fixed addresses on recent kernels.
    assert.deepEqual(parse(await succeed("setarch", ["-R", folder.at("timeline")], { env })), EXPECTED);
  });
}
