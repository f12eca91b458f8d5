// Images for scene files: floor tiles that repeat, and a sky to light and surround a scene.
import { vec3n } from "wgpu-matrix";
import type { Vec3 } from "../../lib/scene/model/material.ts";
import { type Files, mix, paint, paintNormals, ramp, range, TURN } from "./craft.ts";

const [TILES, TILE_PIXELS] = [4, 64];

export async function tiles(): Promise<Files> {
  const size = TILES * TILE_PIXELS;
  const inset = (u: number, v: number): number =>
    Math.min(...[u, v].map((t) => Math.abs(t * TILES - Math.round(t * TILES))));
  const color = (u: number, v: number): Vec3 => {
    const [column, row] = [Math.floor(u * TILES), Math.floor(v * TILES)];
    const glaze: Vec3 = (column + row) % 2 ? [0.74, 0.42, 0.3] : [0.88, 0.83, 0.73];
    const fired = mix(glaze, [0.5, 0.36, 0.28], 0.08 + 0.08 * Math.sin(column * 4.1 + row * 7.3));
    return mix([0.36, 0.34, 0.32], fired, ramp(0.015, 0.035, inset(u, v)));
  };
  return {
    "tiles.png": await paint(size, size, color),
    "tiles_normal.png": await paintNormals(size, size, (u, v) => 2 * ramp(0.01, 0.09, inset(u, v))),
  };
}

const SUN = vec3n.normalize([0.6, 0.45, 0.66]);

/** Linear light from a direction: a blue sky with clouds, a sun, and two ranges of hills. */
function radiance(direction: Vec3, heading: number): Vec3 {
  const [x, y, z] = direction;
  const nearSun = vec3n.dot(direction, SUN);
  const air = mix([1, 0.85, 0.7], [0.12, 0.3, 0.8], ramp(-0.25, 0.55, y));
  const [east, south] = [x, z].map((value) => value / (Math.abs(y) + 0.2));
  const billows = Math.sin(2.1 * east + Math.sin(3 * south)) * Math.sin(1.7 * south + 1) +
    0.35 * Math.sin(5 * east - 4 * south);
  const clouded = mix(air, [1.2, 1.15, 1.1], 0.8 * ramp(0.25, 1.1, billows) * ramp(0.08, 0.3, y));
  const sky = mix(
    mix(clouded, [3, 2.4, 1.6], ramp(0.9, 1.1, nearSun) ** 2),
    [120, 105, 80],
    ramp(0.9978, 0.999, nearSun),
  );

  const hill = (height: number, phase: number): number =>
    ramp(
      0.006,
      -0.006,
      y - height * (1 + 0.5 * Math.sin(3 * heading + phase) + 0.25 * Math.sin(8 * heading + 2 * phase)),
    );
  const ground = mix([0.16, 0.22, 0.12], [0.17, 0.14, 0.09], ramp(0, -0.5, y));
  return mix(mix(sky, [0.3, 0.38, 0.5], hill(0.09, 1)), ground, hill(0.035, 4));
}

/** Three mantissas and their shared exponent. */
function toRgbe(color: Vec3): number[] {
  const exponent = Math.floor(Math.log2(Math.max(...color))) + 1;
  return [...color.map((channel) => Math.floor(channel * 2 ** (8 - exponent))), exponent + 128];
}

/** One channel of a row in Radiance's run-length code. */
function encodeRuns(values: number[]): number[] {
  const code: number[] = [];
  for (let at = 0, literal = -1; at < values.length;) {
    let run = 1;
    while (run < 127 && values[at + run] === values[at]) run++;
    if (run > 2) {
      code.push(128 + run, values[at]);
      [at, literal] = [at + run, -1];
    } else {
      if (literal < 0 || code[literal] === 128) literal = code.push(0) - 1;
      code[literal]++;
      code.push(values[at++]);
    }
  }
  return code;
}

export function sky(): Files {
  const [width, height] = [512, 256];
  const rows = range(height).flatMap((row) => {
    const fromTop = (row + 0.5) / height * Math.PI;
    const pixels = range(width).map((column) => {
      const heading = ((column + 0.5) / width - 0.5) * TURN;
      return toRgbe(
        radiance(
          [Math.sin(fromTop) * Math.cos(heading), Math.cos(fromTop), Math.sin(fromTop) * Math.sin(heading)],
          heading,
        ),
      );
    });
    return [
      2,
      2,
      width >> 8,
      width & 255,
      ...range(4).flatMap((channel) => encodeRuns(pixels.map((pixel) => pixel[channel]))),
    ];
  });
  const header = new TextEncoder().encode(`#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y ${height} +X ${width}\n`);
  return { "sky.hdr": Uint8Array.from([...header, ...rows]) };
}
