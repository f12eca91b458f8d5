/**
 * Records `vkCmdDraw` in a loop, and prints the seconds that one call takes. draw.c does the same. Neither binds a
 * pipeline: lavapipe only queues the command, and nothing is submitted. @module
 */
import { print } from "../cli/text/terminal.ts";
import * as vk from "../ffi/vulkan/mod.ts";

const ROUNDS = 50;
const DRAWS = 20_000;

using instance = vk.createInstance();
const [physical] = instance.enumeratePhysicalDevices();
const device = physical.createDevice({ queueCreateInfos: [{ queuePriorities: [1] }] });
const commandPool = device.createCommandPool({});
const [commands] = device.allocateCommandBuffers({ commandPool });

function timeRound(): number {
  commands.begin({});
  const start = performance.now();
  for (let i = 0; i < DRAWS; i++) commands.draw(3, 1, i, 0);
  const seconds = (performance.now() - start) / 1000;
  device.resetCommandPool(commandPool);
  return seconds;
}

print(String(Math.min(...Array.from({ length: ROUNDS }, timeRound)) / DRAWS));
