// One renderer for all the tests of a file, and the arithmetic that their expectations share.
import assert from "node:assert/strict";
import { Device } from "../../../lib/gpu/mod.ts";
import { deviceOptionsFor, loadScene, Renderer } from "../../../lib/render/mod.ts";
import { tempFolder } from "../../support/mod.ts";

export const device = Device.open({ ...deviceOptionsFor(), validation: true });
export const renderer = new Renderer(device);

// Closing the device fails the run if anything has leaked.
addEventListener("unload", () => {
  renderer[Symbol.dispose]();
  device[Symbol.dispose]();
});

/** Nothing that would get between a test and its arithmetic. */
const BARE = {
  version: 1,
  size: 16,
  samples: 1,
  tonemap: "none",
  environment: "none",
  lights: [],
  background: "#000000",
};

/** The outputs of a scene by name; the main picture is `screen`. */
export async function draw(content, { files = {}, ...options } = {}) {
  using folder = tempFolder({ ...files, "a.scene.json": JSON.stringify({ ...BARE, ...content }) });
  const outputs = await renderer.render(await loadScene(folder.at("a.scene.json"), options), options);
  return Object.fromEntries(outputs.map(({ name, value }) => [name || "screen", value]));
}

/** The linear light that a scene sends to its camera, as a picture of floats. */
export async function lightOf(content, options) {
  const targets = { light: { format: "rgba32f", output: "array" } };
  const { light } = await draw({ ...content, targets, passes: [{ type: "scene", target: "light" }] }, options);
  return { height: light.shape[0], width: light.shape[1], data: light.data };
}

export const pixelAt = ({ width, data }, x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 4)];

export function assertNear(actual, expected, tolerance, label = "") {
  const [actuals, expecteds] = [[actual].flat(), [expected].flat()];
  const isNear = expecteds.every((each, i) => Math.abs(actuals[i] - each) <= tolerance);
  assert.ok(isNear, `${label} ${actual} is not within ${tolerance} of ${expected}`);
}

export const srgbLevel = (linear) => 255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055);

/** Looks down on a square of this side, with +X to the right and +Z towards the bottom. */
export const fromAbove = (height) => ({ type: "orthographic", position: [0, 10, 0], up: [0, 0, -1], height });

/** A flat sheet of colour at a height, for a camera above. */
export const sheet = (y, color, more = {}, material = {}) => ({
  mesh: { type: "plane", size: 10 },
  position: [0, y, 0],
  material: { type: "unlit", color, ...material },
  ...more,
});

export const fragment = (body, declarations = "") =>
  `#version 450\n${declarations}\nlayout(location = 0) out vec4 result;\nvoid main() { ${body} }\n`;

/** A Radiance picture whose pixels are `colorAt(u, v)`, in whole numbers below 256. */
export function hdr(width, height, colorAt) {
  const header = new TextEncoder().encode(`#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y ${height} +X ${width}\n`);
  const pixels = Array.from({ length: width * height }, (_, i) => {
    const color = colorAt((i % width + 0.5) / width, (Math.floor(i / width) + 0.5) / height);
    const exponent = Math.floor(Math.log2(Math.max(...color, 1))) + 1;
    return [...color.map((each) => each * 2 ** (8 - exponent)), 128 + exponent];
  });
  return Uint8Array.from([...header, ...pixels.flat()]);
}
