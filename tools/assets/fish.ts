// A clownfish that swims along +X on a spine of joints: a skin, vertex colours and a looping animation.
import type { Material, Node, Primitive } from "@gltf-transform/core";
import { mat4, quatn } from "wgpu-matrix";
import type { Geometry } from "../../lib/scene/model/geometry.ts";
import type { Vec3 } from "../../lib/scene/model/material.ts";
import { type Patch, surface } from "../../lib/scene/model/shapes.ts";
import { curve, type Files, mix, perVertex, ramp, range, sheet, TURN, Workpiece } from "./craft.ts";

const [ORANGE, YELLOW, WHITE, BLACK]: Vec3[] = [[0.9, 0.16, 0.01], [1, 0.36, 0.02], [0.9, 0.9, 0.86], [
  0.012,
  0.01,
  0.01,
]];
const [NOSE, TAIL, SPINE_Y] = [0.5, -0.33, 0.3];
const [JOINTS, FIRST_JOINT_X, BONE] = [6, 0.25, 0.14];
const [SECONDS, KEYS] = [2, 24];

const halfHeight = curve(0.14, 0.182, 0.19, 0.172, 0.135, 0.085, 0.058, 0.056);
/** Half the body's height at `x`, rounded off at both ends. */
function girth(x: number): number {
  const along = Math.min(Math.max((NOSE - x) / (NOSE - TAIL), 0), 1);
  const rounded = (distance: number): number => Math.sqrt(1 - Math.max(1 - distance, 0) ** 2);
  return halfHeight(along) * rounded(along / 0.2) * rounded((1 - along) / 0.06);
}

/** The stripes bend back above and below the spine, and the rings of vertices with them. */
const sweep = (y: number): number => 0.9 * (y - SPINE_Y) ** 2;

const body = sheet(24, 80, (u, v) => {
  // Rings crowd at the nose, where the outline turns most.
  const x = NOSE - (NOSE - TAIL) * v * ramp(-0.12, 0.1, v);
  const y = SPINE_Y - girth(x) * Math.cos(u * TURN);
  return [x - sweep(y), y, -0.5 * girth(x) * Math.sin(u * TURN)];
});

function bodyColor([x, y]: Vec3): Vec3 {
  const bent = x + sweep(y);
  const pastStripe = Math.min(
    Math.abs(bent - 0.29) - 0.035,
    Math.abs(bent - 0.03) - 0.04,
    Math.abs(bent + 0.235) - 0.018,
  );
  const skin = mix(YELLOW, ORANGE, ramp(-0.15, 0.08, y - SPINE_Y));
  return mix(WHITE, mix(BLACK, skin, ramp(0.012, 0.024, pastStripe)), ramp(-0.005, 0.005, pastStripe));
}

/** A fin along the back (1) or the belly (-1). Like every fin, it has its root at v = 0. */
const ridge = (from: number, to: number, size: number, side: number): Patch =>
  sheet(16, 6, (u, v) => {
    const [x, reach] = [from + (to - from) * u, v * size * Math.sin(Math.PI * (0.02 + 0.96 * u)) ** 0.5];
    return [x - 0.6 * reach, SPINE_Y + side * (0.9 * girth(x) + reach), 0.002 * v * Math.sin(u * 4 * TURN)];
  });

/** A rounded fin that points backward from `root`, and leans out sideways by `lean`. */
const fan = ([x, y, z]: Vec3, size: number, lean: number): Patch =>
  sheet(16, 6, (u, v) => {
    const angle = (u - 0.5) * 1.4;
    const reach = size * (0.25 + 0.75 * v * (1 - 0.25 * (2 * u - 1) ** 4));
    const back = reach * Math.cos(angle);
    return [x - back, y + reach * Math.sin(angle), z + lean * back + 0.002 * v * Math.sin(u * 4 * TURN)];
  });

const eye = (side: number): Patch =>
  sheet(12, 10, (u, v) => {
    const ring = 0.028 * Math.sin(v * Math.PI);
    return [
      0.405 + side * ring * Math.sin(u * TURN),
      SPINE_Y + 0.035 - ring * Math.cos(u * TURN),
      side * (0.065 + 0.02 * Math.cos(v * Math.PI)),
    ];
  });

/** Each vertex follows the two joints that it lies between. */
function skinned(
  work: Workpiece,
  geometry: Geometry,
  material: Material,
  color: (position: Vec3, u: number, v: number) => Vec3,
): Primitive {
  const bones = (x: number): number => Math.min(Math.max((FIRST_JOINT_X - x) / BONE, 0), JOINTS - 1.001);
  const joints = perVertex(geometry, ([x]) => [Math.floor(bones(x)), Math.ceil(bones(x)), 0, 0]);
  return work.primitive(geometry, material)
    .setAttribute("COLOR_0", work.accessor("VEC3", perVertex(geometry, color)))
    .setAttribute("JOINTS_0", work.accessor("VEC4", Uint8Array.from(joints)))
    .setAttribute(
      "WEIGHTS_0",
      work.accessor("VEC4", perVertex(geometry, ([x]) => [1 - bones(x) % 1, bones(x) % 1, 0, 0])),
    );
}

/** A wave runs down the spine and grows toward the tail. */
function swim(work: Workpiece, joints: Node[]): void {
  const { document } = work;
  const animation = document.createAnimation("swim");
  const times = work.accessor("SCALAR", range(KEYS + 1).map((key) => key / KEYS * SECONDS));
  joints.forEach((joint, i) => {
    const angle = (key: number): number => (0.2 + 0.06 * i) * Math.sin(key / KEYS * TURN - 0.75 * i);
    const turns = range(KEYS + 1).flatMap((key) => quatn.fromAxisAngle([0, 1, 0], angle(key)));
    const sampler = document.createAnimationSampler().setInput(times).setOutput(work.accessor("VEC4", turns));
    animation.addSampler(sampler).addChannel(
      document.createAnimationChannel().setSampler(sampler).setTargetNode(joint).setTargetPath("rotation"),
    );
  });
}

export async function fish(): Promise<Files> {
  const work = new Workpiece();
  const { document } = work;
  const fins = surface(
    ridge(0.27, 0.03, 0.065, 1),
    ridge(0.04, -0.19, 0.09, 1),
    ridge(0.23, 0.12, 0.09, -1),
    ridge(-0.02, -0.18, 0.08, -1),
    fan([-0.24, SPINE_Y, 0], 0.26, 0),
    ...[1, -1].map((side) => fan([0.24, SPINE_Y - 0.05, side * 0.07], 0.14, side * 0.6)),
  );
  const mesh = document.createMesh("fish")
    .addPrimitive(skinned(work, surface(body), work.material("scales", [1, 1, 1], 0.4), bodyColor))
    .addPrimitive(
      skinned(
        work,
        fins,
        work.material("fins", [1, 1, 1], 0.55).setDoubleSided(true),
        (_, _u, v) => v > 0.8 ? BLACK : mix(ORANGE, YELLOW, v),
      ),
    )
    .addPrimitive(
      skinned(
        work,
        surface(eye(1), eye(-1)),
        work.material("eyes", [1, 1, 1], 0.15),
        (_, _u, v) => v < 0.25 ? BLACK : WHITE,
      ),
    );

  const joints = range(JOINTS).map((i) =>
    document.createNode(`spine${i}`).setTranslation(i > 0 ? [-BONE, 0, 0] : [FIRST_JOINT_X, SPINE_Y, 0])
  );
  const skin = document.createSkin();
  joints.forEach((joint, i) => {
    skin.addJoint(joint);
    (joints[i - 1] ?? work.scene).addChild(joint);
  });
  skin.setInverseBindMatrices(
    work.accessor("MAT4", joints.flatMap((joint) => [...mat4.inverse(joint.getWorldMatrix())])),
  );
  swim(work, joints);
  work.scene.addChild(document.createNode("fish").setMesh(mesh).setSkin(skin));
  return { "fish.glb": await work.toGlb() };
}
