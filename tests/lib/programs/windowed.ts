// Presents as many frames as its argument says. Frame n has the pixels (x, y, n), and is nearly transparent.
import { Glfw, Window } from "../../../ffi/glfw/mod.ts";
import { Adapter } from "../../../lib/gpu/mod.ts";
import { Swapchain, SWAPCHAIN_EXTENSION } from "../../../lib/live/window/swapchain.ts";

const [width, height] = [37, 21];
using glfw = new Glfw();
const needs = { instanceExtensions: glfw.instanceExtensions(), extensions: [SWAPCHAIN_EXTENSION] };
using adapter = Adapter.open({ ...needs, validation: false });
using shown = new Window(glfw, "test", [width, height]);
using surface = shown.createSurface(adapter.instance);
await using swapchain = new Swapchain(adapter, surface);
for (let frame = 1; frame <= Number(Deno.args[0]);) {
  const channels = (pixel) => [pixel % width, Math.floor(pixel / width), frame, 7];
  const data = new Uint8Array(4 * width * height).map((_, i) => channels(i >> 2)[i % 4]);
  if (await swapchain.present({ width, height, data }, { width, height })) frame++;
}
