// A water lily that closes and opens: two morph targets and a cubic animation of their weights.
import type { Primitive } from "@gltf-transform/core";
import type { Geometry } from "../../lib/scene/model/geometry.ts";
import { type Patch, surface } from "../../lib/scene/model/shapes.ts";
import { type Files, mix, perVertex, range, sheet, TURN, Workpiece } from "./craft.ts";

/** A ring of petals. Each leaves the middle at `rise` radians above the ground, and bends up by `curl` more. */
interface Whorl {
  count: number;
  length: number;
  open: [rise: number, curl: number];
  closed: [rise: number, curl: number];
}

const OUTER: Whorl[] = [
  { count: 8, length: 0.46, open: [0.03, 0.45], closed: [0.45, 1.9] },
  { count: 8, length: 0.44, open: [0.25, 0.65], closed: [0.6, 1.7] },
];
const INNER: Whorl[] = [{ count: 8, length: 0.39, open: [0.55, 0.8], closed: [0.8, 1.35] }];

function petal(length: number, [rise, curl]: [number, number], heading: number): Patch {
  return sheet(6, 9, (u, v) => {
    const [slope, bendRadius] = [rise + curl * v, length / curl];
    const side = (0.5 - u) * 0.4 * length * Math.sin(Math.PI * (0.04 + 0.96 * v) ** 1.2) ** 0.8;
    const cup = 4 * side * side;
    const out = 0.02 + bendRadius * (Math.sin(slope) - Math.sin(rise)) - cup * Math.sin(slope);
    const up = 0.025 + bendRadius * (Math.cos(rise) - Math.cos(slope)) + cup * Math.cos(slope);
    return [out * Math.sin(heading) - side * Math.cos(heading), up, out * Math.cos(heading) + side * Math.sin(heading)];
  });
}

/** Each whorl stands in the gaps of the one before. */
function petals(outer: "open" | "closed", inner: "open" | "closed"): Geometry {
  const whorls = [...OUTER, ...INNER];
  return surface(
    ...whorls.flatMap((whorl, ring) =>
      range(whorl.count).map((i) =>
        petal(whorl.length, whorl[INNER.includes(whorl) ? inner : outer], (i + ring / 2) / whorl.count * TURN)
      )
    ),
  );
}

const pad = sheet(40, 3, (u, v) => {
  const angle = 0.9 + u * (TURN - 0.3);
  return [0.55 * v * Math.sin(angle), 0.012 + 0.01 * v ** 3 * Math.sin(7 * angle), 0.55 * v * Math.cos(angle)];
});

const heart = sheet(36, 8, (u, v) => {
  const radius = 0.06 * Math.sin(v * Math.PI) * (1 + 0.12 * Math.cos(12 * u * TURN));
  return [radius * Math.sin(u * TURN), 0.1 + 0.055 * Math.cos(v * Math.PI), radius * Math.cos(u * TURN)];
});

/** Every primitive of a mesh needs the same number of targets, so the petals are a mesh of their own. */
function blossom(work: Workpiece): Primitive {
  const open = petals("open", "open");
  const colors = perVertex(open, (_, _u, v) => mix([0.95, 0.88, 0.8], [0.85, 0.1, 0.33], v ** 1.5));
  const primitive = work.primitive(open, work.material("petals", [1, 1, 1], 0.6).setDoubleSided(true))
    .setAttribute("COLOR_0", work.accessor("VEC3", colors));
  for (const [name, shape] of Object.entries({ outer: petals("closed", "open"), inner: petals("open", "closed") })) {
    const offsets = (key: "positions" | "normals"): Float32Array =>
      shape[key]!.map((value, i) => value - open[key]![i]);
    primitive.addTarget(
      work.document.createPrimitiveTarget(name)
        .setAttribute("POSITION", work.accessor("VEC3", offsets("positions")))
        .setAttribute("NORMAL", work.accessor("VEC3", offsets("normals"))),
    );
  }
  return primitive;
}

export async function flower(): Promise<Files> {
  const work = new Workpiece();
  const { document } = work;
  const still = document.createMesh("pad")
    .addPrimitive(work.primitive(surface(pad), work.material("pad", [0.04, 0.22, 0.05], 0.45).setDoubleSided(true)))
    .addPrimitive(work.primitive(surface(heart), work.material("heart", [0.95, 0.55, 0.03], 0.7)));
  const node = document.createNode("blossom").setMesh(document.createMesh("blossom").addPrimitive(blossom(work)));
  work.scene.addChild(node).addChild(document.createNode("pad").setMesh(still));

  // A key is an in-tangent, a value and an out-tangent, each for the outer and the inner petals. The outer ones lead.
  const keys = [[0, 0, 1, 1, 0, 0], [-0.7, -0.7, 0.4, 0.7, -0.7, -0.7], [0, 0, 0, 0, 0, 0], [
    0.7,
    0.7,
    0.4,
    0.7,
    0.7,
    0.7,
  ], [0, 0, 1, 1, 0, 0]];
  const sampler = document.createAnimationSampler().setInterpolation("CUBICSPLINE")
    .setInput(work.accessor("SCALAR", range(keys.length))).setOutput(work.accessor("SCALAR", keys.flat()));
  document.createAnimation("bloom").addSampler(sampler)
    .addChannel(document.createAnimationChannel().setSampler(sampler).setTargetNode(node).setTargetPath("weights"));
  return { "flower.glb": await work.toGlb() };
}
