// A faceted lighthouse as OBJ and MTL: quads, polygons, several materials and no normals.
import { type Files, range, TURN } from "./craft.ts";

const SIDES = 12;

const MATERIALS = {
  rock: "Kd 0.16 0.16 0.17\nNs 20",
  grass: "Kd 0.13 0.3 0.07\nNs 20",
  white: "Kd 0.85 0.83 0.78\nNs 200",
  red: "Kd 0.62 0.04 0.03\nNs 350",
  iron: "Kd 0.04 0.045 0.055\nNs 400",
  lamp: "Kd 0.3 0.25 0.1\nKe 1 0.7 0.22",
};

/** From the ground up: a ring's radius and height, and the material between it and the ring before. */
const RINGS: [radius: number, y: number, material: keyof typeof MATERIALS][] = [
  [0.34, 0, "rock"],
  [0.31, 0.06, "rock"],
  [0.25, 0.11, "rock"],
  [0.15, 0.125, "grass"],
  [0.15, 0.16, "iron"],
  [0.135, 0.16, "iron"],
  [0.124, 0.27, "white"],
  [0.113, 0.38, "red"],
  [0.102, 0.49, "white"],
  [0.091, 0.6, "red"],
  [0.082, 0.69, "white"],
  [0.125, 0.73, "white"],
  [0.125, 0.755, "iron"],
  [0.07, 0.755, "iron"],
  [0.07, 0.78, "iron"],
  [0.062, 0.78, "iron"],
  [0.062, 0.865, "lamp"],
  [0.095, 0.865, "iron"],
  [0.012, 0.95, "red"],
  [0.002, 1, "iron"],
];

export function lighthouse(): Files {
  const vertices = RINGS.flatMap(([radius, y, material], ring) =>
    range(SIDES).map((side) => {
      const reach = radius * (material === "rock" ? 1 + 0.1 * Math.sin(side * 2.4 + ring * 1.7) : 1);
      const angle = side / SIDES * TURN;
      return `v ${
        [reach * Math.sin(angle), y, reach * Math.cos(angle)].map((value) => Number(value.toFixed(4))).join(" ")
      }`;
    })
  );
  const vertex = (ring: number, side: number): number => ring * SIDES + side % SIDES + 1;
  const faces = RINGS.flatMap(([, , material], ring) => [
    `usemtl ${material}`,
    ...ring === 0
      ? [`f ${range(SIDES).map((side) => vertex(0, side)).reverse().join(" ")}`]
      : range(SIDES).map((side) =>
        `f ${vertex(ring - 1, side)} ${vertex(ring - 1, side + 1)} ${vertex(ring, side + 1)} ${vertex(ring, side)}`
      ),
  ]);
  return {
    "lighthouse.obj": ["mtllib lighthouse.mtl", ...vertices, ...faces, ""].join("\n"),
    "lighthouse.mtl": Object.entries(MATERIALS).map(([name, lines]) => `newmtl ${name}\n${lines}\n`).join("\n"),
  };
}
